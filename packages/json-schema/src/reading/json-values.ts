import { isDictionary } from '@unmarshal/core/extend'

export const JSON_TYPES = ['null', 'boolean', 'number', 'string', 'array', 'object'] as const

export type JsonType = (typeof JSON_TYPES)[number]

export type JsonObject = Readonly<Record<string, unknown>>

/** `undefined` for what JSON cannot hold, such as `NaN` or a `Map`. A bigint is a number. */
export const typeOf = (value: unknown): JsonType | undefined => {
  if (typeof value === 'string') return 'string'
  if (typeof value === 'number') return Number.isFinite(value) ? 'number' : undefined
  if (typeof value === 'boolean') return 'boolean'
  if (typeof value === 'bigint') return 'number'
  if (value === null) return 'null'
  return Array.isArray(value) ? 'array' : isDictionary(value) ? 'object' : undefined
}

export const isInteger = (value: unknown): boolean => Number.isInteger(value) || typeof value === 'bigint'

/** An inherited key, such as `toString`, is absent. */
export const own = (object: JsonObject, key: string): unknown =>
  Object.hasOwn(object, key) ? object[key] : undefined

/** A key that holds `undefined` is absent, as it would be after `JSON.stringify`. */
export const entriesOf = (object: JsonObject): [string, unknown][] =>
  Object.entries(object).filter(([, value]) => value !== undefined)

const MAX_DEPTH = 512

/** A copy that later changes do not reach; `undefined` for a value that is no JSON, or is cyclic. */
export const copyOf = (value: unknown, copies = new Map<unknown, unknown>(), depth = 0): unknown => {
  const type = typeOf(value)
  if (type !== 'array' && type !== 'object') return type && value
  if (copies.has(value) || depth > MAX_DEPTH) return copies.get(value)
  copies.set(value, undefined)
  const entries = type === 'array' ? [...(value as unknown[]).entries()] : entriesOf(value as JsonObject)
  const copied = entries.map(([key, item]) => [key, copyOf(item, copies, depth + 1)] as const)
  if (copied.every(([, item]) => item !== undefined))
    copies.set(value, type === 'array' ? copied.map(([, item]) => item) : Object.fromEntries(copied))
  return copies.get(value)
}
