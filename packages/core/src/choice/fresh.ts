import { setKey } from '../values.ts'

/** A deep copy, so that no two results share a default. Private fields of class instances cannot be copied. */
const copy = (value: unknown, seen: Map<unknown, unknown>): unknown => {
  if (typeof value !== 'object' || value === null) return value
  if (seen.has(value)) return seen.get(value)
  if (value instanceof Map) return new Map([...value].map(([key, item]) => [key, copy(item, seen)]))
  if (value instanceof Set) return new Set([...value].map((item) => copy(item, seen)))
  if (value instanceof Date) return new Date(value)
  if (value instanceof URL) return new URL(value)
  if (value instanceof RegExp || ArrayBuffer.isView(value)) return structuredClone(value)
  const twin = Array.isArray(value) ? [] : Object.create(Object.getPrototypeOf(value))
  seen.set(value, twin)
  for (const [key, item] of Object.entries(value)) setKey(twin, key, copy(item, seen))
  return twin
}

/** A function that gives the value anew each time. The value is copied at once, so later changes do not count. */
export const freshly = (given: unknown): (() => unknown) => {
  if (typeof given === 'function') return () => given()
  if (typeof given !== 'object') return () => given
  const original = copy(given, new Map())
  return () => copy(original, new Map())
}
