import { isInstance } from './equality.ts'
import { isBox, valueIn } from './source-text.ts'
import { type Dictionary, isDictionary, objectFrom } from './values.ts'

const originals = new WeakMap<object, object>()

/**
 * A wire value with each leaf replaced. Only what holds a changed leaf is copied, as a container's text is found by
 * its identity.
 */
export const replacingLeaves = (value: unknown, replace: (leaf: unknown) => unknown): unknown => {
  if (!Array.isArray(value) && !(isDictionary(value) && !isInstance(value))) return replace(value)
  const items = Object.entries(value).map(([key, item]) => [key, replacingLeaves(item, replace)] as const)
  if (items.every(([key, item]) => Object.is(item, (value as Dictionary)[key]))) return value
  const copy = Array.isArray(value) ? items.map(([, item]) => item) : objectFrom(items)
  originals.set(copy, originals.get(value) ?? value)
  return copy
}

/** Whether a node gave its input as it was, or as the format made it ready for that node. */
export const isAsItWas = (value: unknown, input: unknown): boolean =>
  Object.is(value, input) ||
  (isBox(input) ? value === valueIn(input) : input !== undefined && originals.get(value as object) === input)
