// The values of a parsed document. Through YAML's aliases, a short text can stand for a huge one.

import { isDictionary } from '@unmarshal/core/extend'

export type Dictionary = Record<string, unknown>

export { isDictionary }

/** What lies under a key of an object or a list, if that is its own. */
export const own = (value: unknown, key: string | number): unknown =>
  typeof value === 'object' && value !== null && Object.hasOwn(value, key)
    ? (value as Dictionary)[key]
    : undefined

export const keysOf = (value: unknown): string[] =>
  typeof value === 'object' && value !== null ? Object.keys(value) : []

const MAX_PARTS = 200

/** Whether a value is small enough to be written out in source. */
export const isSmall = (value: unknown): boolean => {
  const parts = [value]
  for (const part of parts)
    for (const key of keysOf(part)) if (parts.push(own(part, key)) > MAX_PARTS) return false
  return true
}

/** A text that is the same for values that JSON Schema calls equal. */
export const canonical = (value: unknown): string => {
  if (Array.isArray(value)) return `[${value.map(canonical)}]`
  if (!isDictionary(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value)
  const keys = Object.keys(value).sort()
  return `{${keys.map((key) => `${JSON.stringify(key)}:${canonical(value[key])}`)}}`
}
