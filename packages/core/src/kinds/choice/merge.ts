import { encodeWith } from '../../engine/compiler.ts'
import { type Description, FAILED } from '../../ground/description.ts'
import { equals, isInstance } from '../../ground/equality.ts'
import { isAsItWas } from '../../ground/leaves.ts'
import { refuseWithFixedMessage } from '../../ground/refusal.ts'
import { type Dictionary, get, isDictionary, setKey } from '../../ground/values.ts'
import { isMadeByIndex, newContainer } from '../objects/wire-writing.ts'
import { hidesState } from './default-value.ts'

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
  if (!instance) return merged
  if (!addsToInstance) return instance
  return hidesState(instance) ? { ...merged } : merged
}

/** Two arrays that paths with an index wrote. In each, `null` may only fill the gap before an item. */
const mergeItems = (a: unknown[], b: unknown[], merging: Merging): unknown => {
  const merged = newContainer(0)
  for (let index = 0; index < Math.max(a.length, b.length); index++) {
    merged[index] = merge(a[index] ?? undefined, b[index] ?? undefined, undefined, merging) ?? null
    if (merged[index] === FAILED) return FAILED
  }
  return merged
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
  if (isMadeByIndex(a) && isMadeByIndex(b)) return mergeItems(a, b, merging)
  const yields = isAsItWas(a, original) ? 'first' : isAsItWas(b, original) ? 'second' : undefined
  const areLists = Array.isArray(a) && Array.isArray(b) && a.length === b.length
  if (areLists || (isDictionary(a) && isDictionary(b) && !(hasMade && yields)))
    return mergeKeys(a as Dictionary, b as Dictionary, original, merging)
  if (!yields) return FAILED
  merging.onYield(yields)
  return yields === 'first' ? b : a
}

export const CONFLICT = 'the members of the intersection give different values for one place'

/** Merges the members' results. It adds to the caller's set `yielded` the index of each member whose value was overridden somewhere. */
export const mergeAll = (
  values: readonly unknown[],
  original: unknown,
  isDecoded = false,
  yielded = new Set<number>(),
): unknown =>
  values.reduce((merged, value, index) =>
    merge(merged, value, original, {
      isDecoded,
      onYield(side) {
        if (side === 'second') yielded.add(index)
        else for (let before = 0; before < index; before++) yielded.add(before)
      },
    }),
  )

/** Writes a value by each member, and merges what they wrote. */
export const encodeByAll = (members: readonly Description[], value: unknown): unknown => {
  const merged = mergeAll(
    members.map((member) => encodeWith(member, value)),
    value,
  )
  return merged === FAILED ? refuseWithFixedMessage(CONFLICT) : merged
}
