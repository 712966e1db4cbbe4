import { LargeKeyMap } from '@unmarshal/core/extend'

/** Returns the values without repeats. Unlike a `Set`, it stays fast on many very long strings. */
export const distinct = <T>(values: readonly T[]): T[] => [
  ...new LargeKeyMap(values.map((value) => [value, true])).keys(),
]
