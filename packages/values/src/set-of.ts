import { array, type Codec, type CodecLike, type InputOf, map, type WiderIf } from '@unmarshal/core'
import { addRule, type Rule, show } from '@unmarshal/core/extend'
import { hasTag } from './tag.ts'

/** The index of the first item that a Set would drop, or -1. */
const repeatIn = (items: readonly unknown[]): number => {
  const seen = new Set<unknown>()
  return items.findIndex((item) => seen.size === seen.add(item).size)
}

const NO_REPEAT: Rule<readonly unknown[]> = {
  name: 'setOf',
  pure: true,
  test: (items) => repeatIn(items) < 0,
  issue(items) {
    const index = repeatIn(items)
    const params = {
      index,
      first: items.findIndex((item) => item === items[index] || Object.is(item, items[index])),
    }
    return {
      code: 'unique',
      message: `expected no item twice, got ${show(items[index])} again`,
      path: [index],
      params,
    }
  },
  // Equal objects are different members of a Set.
  jsonSchema: () => ({}),
}

/**
 * An array, as a `Set`. An item that the set would drop as a repeat is an issue.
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
