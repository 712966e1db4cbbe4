// Puts the variables on top of the option `base` of `env`.

import type { Path } from '@unmarshal/core'
import { isDictionary, setKey } from '@unmarshal/core/extend'
import { type Layout, splitKey } from './layout.ts'
import { isIndexed, markIndexed } from './tree.ts'

type Dictionary = Record<string, unknown>

/** How many keys of a path lead to something in a value, and what they lead to. A string is the end of the way. */
export const reach = (value: unknown, path: Path): [length: number, found: unknown] => {
  let found = value
  for (const [length, key] of path.entries()) {
    if (typeof found !== 'object' || !found || !Object.hasOwn(found, key)) return [length, found]
    found = (found as Dictionary)[key]
  }
  return [path.length, found]
}

/** Returns a copy of an object without the value at a path. */
export const without = (object: Dictionary, [key, ...path]: Path): Dictionary => {
  const { [key]: child, ...others } = object
  return path.length ? { ...others, [key]: without(child as Dictionary, path) } : others
}

/** Under `dottedKeys`, a variable has to replace the flat key of `base`, or the two would conflict. */
const withKeysOf = (base: Dictionary, over: Dictionary, layout: Layout): Dictionary => {
  let result = over
  const paths = Object.keys(base).map((key) => [key, splitKey(layout, key)] as const)
  for (const [key, path] of paths.sort(([, a], [, b]) => b.length - a.length)) {
    const [length, parent] = reach(result, path.slice(0, -1))
    const isSet = length > 0 && isDictionary(parent) && reach(result, path)[0] === path.length
    if (isSet && !Object.hasOwn(result, key))
      result = { ...without(result, path), [key]: reach(result, path)[1] }
  }
  return result
}

/** Returns `base` with `over` on top of it. A variable with an index changes that item alone. */
export const overlaid = (base: unknown, over: unknown, layout: Layout): unknown => {
  // An empty variable is an empty string or list, but no reason to forget a number.
  const mayBeEmpty = base == null || typeof base === 'string' || Array.isArray(base)
  if (over === undefined || (over === '' && !mayBeEmpty)) return base
  if (isIndexed(over) && Array.isArray(base))
    return markIndexed(
      Object.assign(
        [...base],
        over.map((item, index) => overlaid(base[index], item, layout.at(index))),
      ),
    )
  if (!isDictionary(over)) return over
  if (!isDictionary(base)) return Object.keys(over).length || base == null ? over : base
  const merged = { ...base }
  for (const [key, value] of Object.entries(withKeysOf(base, over, layout)))
    setKey(merged, key, overlaid(Object.hasOwn(base, key) ? base[key] : undefined, value, layout.at(key)))
  return merged
}
