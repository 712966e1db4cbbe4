import type { Kind } from './description.ts'

export type Dictionary = Record<string | number, unknown>

export const kindOf = (value: unknown): Kind =>
  value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value

export const isObject = (value: unknown): value is Dictionary =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** A Map or a Date has no keys to list, so reading one as a dictionary would lose what it holds. */
export const isDictionary = (value: unknown): value is Dictionary =>
  Object.prototype.toString.call(value) === '[object Object]'

export const isInherited = (key: string | number): boolean => key in Object.prototype

/** Whether `parent` is the kind of container that `key` leads into. */
export const canHold = (parent: unknown, key: string | number): parent is Dictionary =>
  typeof key === 'number' ? Array.isArray(parent) : isObject(parent)

/** Reads a key. One that every object inherits counts only when it is the parent's own. */
export const get = (parent: Dictionary, key: string | number): unknown =>
  isInherited(key) && !Object.hasOwn(parent, key) ? undefined : parent[key]

/** Sets an own key, so that `__proto__` is a key like any other. */
export const setKey = (target: object, key: string | number, value: unknown): void => {
  if (key === '__proto__')
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true })
  else (target as Dictionary)[key] = value
}
