import { wouldTake } from '../../engine/rehearsal.ts'
import type { Description } from '../../ground/description.ts'
import { isInstance } from '../../ground/equality.ts'
import { once } from '../../ground/once.ts'
import { setKey, tagOf } from '../../ground/values.ts'

const hasPrivateFields = (prototype: object | null): boolean =>
  !!prototype &&
  (/\.#\w/.test(Function.prototype.toString.call(prototype.constructor ?? Object)) ||
    hasPrivateFields(Object.getPrototypeOf(prototype)))

/** Whether an object keeps its state outside its keys, as in private fields, so that a copy of it would not work. */
export const hidesState = (value: object): boolean =>
  isInstance(value) && (!Object.keys(value).length || hasPrivateFields(Object.getPrototypeOf(value)))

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

/** A deep copy of the same class, so that no two results share a default. An instance that hides its state is shared. */
const copy = (value: unknown, copies: Map<unknown, unknown>): unknown => {
  if (typeof value !== 'object' || value === null) return value
  if (copies.has(value)) return copies.get(value)
  const prototype = Object.getPrototypeOf(value)
  const builtIn = isInstance(value) && copyBuiltIn(value, (item) => copy(item, copies))
  if (builtIn) return Object.setPrototypeOf(builtIn, prototype)
  if (hidesState(value)) return value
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

/**
 * A value is copied at once, so that later changes to it do not count.
 * But one of a few fixed instances, whose copy the codec `inner` would not know, is given itself.
 */
export const defaultValueOf = (given: unknown, inner: Description): DefaultValue => {
  if (typeof given === 'function') return { make: () => given(), isComputed: true }
  if (typeof given !== 'object' || !given) return { make: () => given, isComputed: false }
  const copies = new Map()
  const original = copy(given, copies)
  const holdsInstance = [...copies.keys()].some(isInstance)
  // Not before the first use: a lazy codec may not be defined yet.
  const isShared = once(() => holdsInstance && !wouldTake(inner, original) && wouldTake(inner, given))
  return { make: () => (isShared() ? given : copy(original, new Map())), isComputed: false }
}
