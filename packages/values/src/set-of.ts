import { array, type Codec, type CodecLike, type InputOf, map, type WiderIf } from '@unmarshal/core'
import { addRule, LargeKeyMap, type Rule, show } from '@unmarshal/core/extend'
import { hasTag } from './tag.ts'

/** Yields the index of each item that a Set would drop, with the index of its first occurrence. */
function* repeatsIn(items: readonly unknown[]): Generator<{ index: number; first: number }> {
  const seen = new LargeKeyMap<unknown, number>()
  for (let index = 0; index < items.length; index++) {
    const first = seen.get(items[index])
    if (first === undefined) seen.set(items[index], index)
    else yield { index, first }
  }
}

const NO_REPEAT: Rule<readonly unknown[]> = {
  name: 'setOf',
  pure: true,
  test: (items) => repeatsIn(items).next().done,
  *issues(items) {
    for (const repeat of repeatsIn(items))
      yield {
        code: 'unique',
        message: `expected no item twice, got ${show(items[repeat.index])} again`,
        path: [repeat.index],
        params: repeat,
      }
  },
  // Equal objects are different members of a Set.
  jsonSchema: () => ({}),
}

/**
 * An array, as a `Set`. Every item that the set would drop as a repeat is an issue.
 *
 * @example
 * c.decodeOrThrow(setOf(c.int), [1, 2]) // => new Set([1, 2])
 */
export const setOf = <C extends CodecLike>(
  item: C,
): Codec<Set<C['_A']>, C['_O'][], WiderIf<C, InputOf<C>[]>> =>
  map<readonly unknown[], Set<unknown>>({
    is: (value) => hasTag(value, 'Set'),
    decode: (items) => new Set(items),
    encode: (items) => [...items],
  })(addRule(NO_REPEAT)(array(item as CodecLike))) as never
