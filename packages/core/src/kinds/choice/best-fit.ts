// Several members of a union may take one decoded value: a struct takes any object that has its fields, and strips
// the rest. The value belongs to the member that keeps all of it, or else to the one that keeps the most.

import { foreignCodecOf } from '../../codec/foreign.ts'
import type { Description } from '../../ground/description.ts'
import { difference, isInstance } from '../../ground/equality.ts'
import { isVerbatim } from './verbatim.ts'

/** A member that takes a value, and what it leaves of it. */
export interface Fit {
  readonly member: Description
  readonly kept: unknown
}

// What is known of the objects that members have left. In a recursive union, each level would otherwise compare and
// count all the levels below it again. The keys are results of our own, which nothing changes.
const verdicts = new WeakMap<object, { readonly value: unknown; readonly isWhole: boolean }>()
const sizes = new WeakMap<object, number>()

const isComposite = (value: unknown): value is object => typeof value === 'object' && value !== null

const knownVerdict = (kept: object, value: object): boolean | undefined => {
  const verdict = verdicts.get(kept)
  return verdict?.value === value ? verdict.isWhole : undefined
}

export const keepsAll = (kept: unknown, value: unknown): boolean => {
  if (kept === value) return true
  const isWhole = !difference(kept, value, knownVerdict)
  if (isComposite(kept)) verdicts.set(kept, { value, isWhole })
  return isWhole
}

const countValues = (kept: unknown, value: unknown): number => {
  if (!isComposite(kept)) return 1
  const containers = new Set([kept])
  let count = 1
  for (const container of containers)
    for (const item of Object.values(container)) {
      const size = isComposite(item) ? sizes.get(item) : 1
      count += size ?? 1
      if (size === undefined) containers.add(item)
    }
  if (kept !== value) sizes.set(kept, count)
  return count
}

/** The `type` and `partial` of io-ts keep an instance only because they do not look at its class. */
const passesInstanceOn = (member: Description, value: object): boolean =>
  'props' in Object(foreignCodecOf(member)) && isInstance(value)

/**
 * Whether no other member can have a better claim to the value: this one keeps all of it.
 *
 * One case needs more. In `union([pipe(string, trim()), string])`, the second member keeps all of `' a '`, but decoding
 * never gives that, as the first reads it. So where an earlier member takes a string or a number and mends it,
 * it does not go to one that would only write it as it is.
 */
export const isPerfect = ({ member, kept }: Fit, value: unknown, isMendedEarlier: boolean): boolean =>
  keepsAll(kept, value) &&
  (isComposite(value) ? !passesInstanceOn(member, value) : !(isMendedEarlier && isVerbatim(member)))

/** The first of the fits that keep the most of the value. */
export const keepingMost = <F extends Fit>(fits: readonly F[], value: unknown): F | undefined => {
  if (fits.length < 2) return fits[0]
  const counts = fits.map((fit) => countValues(fit.kept, value))
  return fits[counts.indexOf(Math.max(...counts))]
}
