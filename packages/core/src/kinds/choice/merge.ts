import { FAILED } from '../../ground/description.ts'
import { equals, isInstance } from '../../ground/equality.ts'
import { type Dictionary, get, isDictionary, setKey } from '../../ground/values.ts'

/** What a merge needs to know, and to tell. */
export interface Merging {
  /** The original is a decoded value, so an instance in it keeps its class too. */
  readonly isDecoded: boolean
  /** Is told which of two values gave way to the other, where they differed. */
  readonly onYield: (side: 'first' | 'second') => void
}

/** An instance that a member made, and whose class the result must keep. */
const isMade = (value: unknown, original: unknown): value is object =>
  value !== original && typeof value === 'object' && value !== null && isInstance(value)

const mergeKeys = (a: Dictionary, b: Dictionary, original: unknown, merging: Merging): unknown => {
  const instance = [a, b].find((value) => isMade(value, merging.isDecoded ? undefined : original))
  const merged = Array.isArray(a) ? [] : instance ? Object.create(Object.getPrototypeOf(instance)) : {}
  let addsToInstance = false
  for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
    const value = merge(get(a, key), get(b, key), get(Object(original), key), merging)
    if (value === FAILED) return FAILED
    if (instance) {
      addsToInstance ||= !equals(value, get(instance, key))
      // The class may have a getter of that name.
      Object.defineProperty(merged, key, { value, writable: true, enumerable: true, configurable: true })
    } else setKey(merged, key, value)
  }
  return instance && !addsToInstance ? instance : merged
}

/**
 * Joins what two members of an intersection made of `original`, or gives `FAILED` where they conflict.
 * A member that left a value as it was yields to one that changed it.
 */
export const merge = (a: unknown, b: unknown, original: unknown, merging: Merging): unknown => {
  if (a === FAILED || Object.is(a, b) || b === undefined) return a
  if (a === undefined) return b
  const hasMade = isMade(a, original) || isMade(b, original)
  if (hasMade && equals(a, b)) return a
  const isOneAsItWas = a === original || b === original
  const areLists = Array.isArray(a) && Array.isArray(b) && a.length === b.length
  if (areLists || (isDictionary(a) && isDictionary(b) && !(hasMade && isOneAsItWas)))
    return mergeKeys(a as Dictionary, b as Dictionary, original, merging)
  if (!isOneAsItWas) return FAILED
  merging.onYield(a === original ? 'first' : 'second')
  return a === original ? b : a
}
