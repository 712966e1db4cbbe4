import { isInstance } from '../../ground/equality.ts'
import { setKey, tagOf } from '../../ground/values.ts'

const hasPrivateFields = (prototype: object | null): boolean =>
  !!prototype &&
  (/\.#\w/.test(Function.prototype.toString.call(prototype.constructor ?? Object)) ||
    hasPrivateFields(Object.getPrototypeOf(prototype)))

/** A copy of what a built-in class keeps outside its keys; `undefined` for other objects. */
const copyBuiltIn = (value: object, copyItem: (item: unknown) => unknown): object | undefined => {
  if (ArrayBuffer.isView(value) && 'length' in value) return Uint8Array.prototype.slice.call(value)
  switch (tagOf(value)) {
    case 'Map':
      return new Map([...(value as Map<unknown, unknown>)].map(([key, item]) => [key, copyItem(item)]))
    case 'Set':
      return new Set([...(value as Set<unknown>)].map(copyItem))
    case 'URL':
      return new URL(value as URL)
    case 'URLSearchParams':
      return new URLSearchParams(value as URLSearchParams)
    case 'Date':
    case 'RegExp':
    case 'ArrayBuffer':
    case 'DataView':
      return structuredClone(value)
    default:
      return undefined
  }
}

/**
 * A deep copy of the same class, so that no two results share a default.
 * An instance that hides its state, as in private fields, is shared: a copy of it would not work.
 */
const copy = (value: unknown, copies: Map<unknown, unknown>): unknown => {
  if (typeof value !== 'object' || value === null) return value
  if (copies.has(value)) return copies.get(value)
  const prototype = Object.getPrototypeOf(value)
  const builtIn = isInstance(value) && copyBuiltIn(value, (item) => copy(item, copies))
  if (builtIn) return Object.setPrototypeOf(builtIn, prototype)
  if (isInstance(value) && (!Object.keys(value).length || hasPrivateFields(prototype))) return value
  const twin = Array.isArray(value) ? [] : Object.create(prototype)
  copies.set(value, twin)
  for (const [key, item] of Object.entries(value)) setKey(twin, key, copy(item, copies))
  return twin
}

/** What `withDefault` and `fallback` give in place of a decoded value. */
export interface DefaultValue {
  /** Gives the value anew. */
  readonly make: () => unknown
  /** Whether `make` calls the user's function. */
  readonly isComputed: boolean
}

/** A value is copied at once, so that later changes to it do not count. */
export const defaultValueOf = (given: unknown): DefaultValue => {
  if (typeof given === 'function') return { make: () => given(), isComputed: true }
  const original = copy(given, new Map())
  return {
    make: typeof given === 'object' ? () => copy(original, new Map()) : () => given,
    isComputed: false,
  }
}
