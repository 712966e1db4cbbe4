// The oracles of the laws. They share no code with the comparison that the libraries use.
import { isDeepStrictEqual } from 'node:util'

const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype

const own = (object: object, key: string): unknown => Object.getOwnPropertyDescriptor(object, key)?.value

/**
 * Whether `kept` is `value` as the specimens normalise it: some strings trimmed and some keys stripped,
 * but nothing added, moved or turned into another class.
 */
export const isKeptOf = (kept: unknown, value: unknown): boolean => {
  if (kept === value || isDeepStrictEqual(kept, value)) return true
  if (typeof value === 'string') return kept === value.trim()
  if (Array.isArray(kept) && Array.isArray(value))
    return kept.length === value.length && kept.every((item, index) => isKeptOf(item, value[index]))
  if (!isPlain(kept) || Object.prototype.toString.call(value) !== '[object Object]') return false
  return Object.entries(kept).every(([key, item]) => isKeptOf(item, own(value as object, key)))
}

/** Each object in a value, as often as it occurs there. */
export const objectsIn = (value: unknown): object[] => {
  if (typeof value !== 'object' || value === null) return []
  return [value, ...(Array.isArray(value) || isPlain(value) ? Object.values(value).flatMap(objectsIn) : [])]
}
