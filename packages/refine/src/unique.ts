import type { Step } from '@unmarshal/core'
import { addRule, LargeKeyMap, requireCalled } from '@unmarshal/core/extend'
import { fingerprint } from './fingerprint.ts'

/** Yields the index of each key that repeats an earlier one, with the index of its first occurrence. */
function* repeatsIn(keys: readonly unknown[]): Generator<{ index: number; first: number }> {
  const scalars = new LargeKeyMap<unknown, number>()
  const composites = new LargeKeyMap<unknown, number>()
  const identities = new Map<unknown, number>()
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index]
    const [seen, id] = typeof key === 'object' ? [composites, fingerprint(key, identities)] : [scalars, key]
    const first = seen.get(id)
    if (first === undefined) seen.set(id, index)
    else yield { index, first }
  }
}

/**
 * An array without two items of the same content, or of the same key: a field's name, or a function.
 * Every repeat is an issue.
 *
 * @example
 * c.pipe(c.array(c.struct({ id: c.int })), unique('id')).is([{ id: 1 }, { id: 1 }]) // => false
 */
export const unique = <Item>(
  key?: NoInfer<keyof Item> | ((item: Item) => unknown),
  message?: string,
): Step<readonly Item[]> => {
  requireCalled('unique', key)
  const keyOf = typeof key === 'function' ? key : (item: Item) => (key === undefined ? item : item?.[key])
  // `issues` is called right after a failed `test`. Keeping the keys until then spares the user's function a second call.
  let failedKeys: readonly unknown[] = []
  return addRule<readonly Item[]>({
    name: 'unique',
    pure: typeof key !== 'function',
    hasOwnWording: message !== undefined,
    test(items) {
      const keys = items.map((item) => keyOf(item))
      const [repeat] = repeatsIn(keys)
      failedKeys = repeat ? keys : []
      return !repeat
    },
    *issues() {
      const keys = failedKeys
      failedKeys = []
      for (const repeat of repeatsIn(keys))
        yield {
          code: 'unique',
          message: message ?? `expected unique items, got a repeat of item ${repeat.first}`,
          params: repeat,
          path: [repeat.index, ...(typeof key === 'string' ? [key] : [])],
        }
    },
    jsonSchema: (type) => (type === 'array' && key === undefined ? { uniqueItems: true } : undefined),
  })
}
