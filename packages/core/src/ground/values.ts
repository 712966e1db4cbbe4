import type { Path } from './path.ts'

/** What `typeof` says, but with `null` and `array` apart from `object`. */
export type Kind =
  | 'undefined'
  | 'null'
  | 'boolean'
  | 'number'
  | 'bigint'
  | 'string'
  | 'array'
  | 'object'
  | 'function'
  | 'symbol'

export type Dictionary = Record<string | number, unknown>

export const kindOf = (value: unknown): Kind =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value

export const isObject = (value: unknown): value is Dictionary =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** The name of a value's built-in class, in any realm: `Map`, `Date`, and `Object` for your own classes too. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** Whether a value is an object whose keys are all that it holds. A Map or a Date is none. */
export const isDictionary = (value: unknown): value is Dictionary =>
  Object.prototype.toString.call(value) === '[object Object]'

/** The time of a `Date` of any realm, `NaN` for an invalid one, and `undefined` for any other value. */
export const timeOf = (value: unknown): number | undefined => {
  try {
    return value instanceof Date || tagOf(value) === 'Date' ? Date.prototype.getTime.call(value) : undefined
  } catch {
    // It only has a date's prototype or tag.
    return undefined
  }
}

export const isInherited = (key: string | number): boolean => key in Object.prototype

/** Whether `parent` is the kind of container that `key` leads into. */
export const canHold = (parent: unknown, key: string | number): parent is Dictionary =>
  typeof key === 'number' ? Array.isArray(parent) : isObject(parent)

/** Reads a key. One that every object inherits counts only when it is the parent's own. */
export const get = (parent: Dictionary, key: string | number): unknown =>
  isInherited(key) && !Object.hasOwn(parent, key) ? undefined : parent[key]

/** Whether a value under this key shows that its object is no mere collection, which has `size`, `keys` and the like. */
export const isTellingKey = (key: string | number): boolean =>
  !(key in Uint8Array.prototype || /^(size|parent|offset|\d+)$/.test(key as string))

/**
 * Whether fields with these keys can be read from a value. An object of a built-in class, such as a `Map`, a `Date` or a
 * `URL`, must have one of them, or it would be read as empty. What every collection has, such as `size`, does not count.
 */
export const hasFields = (value: unknown, keys: readonly string[]): value is Dictionary => {
  if (!isObject(value)) return false
  if (isDictionary(value) || tagOf(value) === 'Error') return true
  const present = keys.filter((key) => get(value, key) !== undefined)
  return Symbol.iterator in value
    ? present.some(isTellingKey)
    : present.length + Object.keys(value).length > 0
}

/** The value at a path; `undefined` where the path breaks off. */
export const valueAt = (root: unknown, path: Path): unknown =>
  path.reduce((parent, key) => (canHold(parent, key) ? get(parent, key) : undefined), root)

/**
 * V8 makes room for every index below one that is assigned, so `{ 999: 1 }` would take 12 kB, and a short list of such
 * objects would fill the heap. From a four-digit gap on, it uses a hash table by itself.
 */
const isAfterGap = (target: object, key: string | number): boolean =>
  (typeof key === 'number' || key.charCodeAt(0) <= 0x39) && +key > 15 && +key < 2048 && !(+key - 1 in target)

/** Sets an own key, so that `__proto__` is a key like any other. */
export const setKey = (target: object, key: string | number, value: unknown): void => {
  // A read-only property makes V8 keep the indices in a hash table.
  if (isAfterGap(target, key)) Object.defineProperty(target, key, { value, configurable: true })
  // Assigning also fails for a key such as `toString`, where `Object.prototype` is frozen.
  else if (key !== '__proto__')
    try {
      ;(target as Dictionary)[key] = value
      return
    } catch {}
  Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true })
}

/** Like `Object.fromEntries`, for keys that come from input. */
export const objectFrom = (entries: Iterable<readonly [string | number, unknown]>): Dictionary => {
  const object = {}
  for (const [key, value] of entries) setKey(object, key, value)
  return object
}
