// The members of an intersection can disagree about a value: one changes a field that another only checks.
// With `trim()` beside `minLength(3)`, the merged value may break the check, and that is an issue.
// With `dateTime` beside `string`, the merged `Date` is no string, but all is well, as it comes back from the wire.

import { keepingAnswers, wouldRead, wouldTake } from '../../engine/rehearsal.ts'
import { type Description, decodedSide, describe, FAILED, same } from '../../ground/description.ts'
import { equals } from '../../ground/equality.ts'
import type { Finding } from '../../ground/issue.ts'
import { onceEach } from '../../ground/once.ts'
import type { Attempt, Run } from '../../ground/run.ts'
import { shapeOf } from '../../walks/shape.ts'
import { attemptingAll, namesPlace } from './intersection-members.ts'
import { encodeByAll, mergeAll } from './merge.ts'

/** Gives a test of whether a value that these members write reads as that value again. */
export const roundTripTest = (members: readonly Description[]): ((value: unknown) => boolean) => {
  const attemptAll = attemptingAll(members)
  const mergedOnly = describe({
    name: 'intersection',
    encode: same,
    decode(input, run) {
      const values = attemptAll(input, run).map((attempt) => attempt.value)
      return values.includes(FAILED) ? FAILED : mergeAll(values, input)
    },
  })
  return (value) => {
    let wire: unknown
    try {
      wire = keepingAnswers((given) => encodeByAll(members, given), value)
    } catch {
      // Not every member took the value, so an encoder may fail on it in any way. Then it does not come back.
      return false
    }
    return equals(wouldRead(mergedOnly, wire), value)
  }
}

/** Whether an issue comes from a check. One about the value's type only shows that another member converted it. */
const isFromCheck = ({ code }: Finding): boolean => code !== 'invalid_type' && code !== 'no_match'

/** Under a text format, a member that takes only numbers has rounded what this one wants exact. */
const isRounded = ({ value, params }: Finding): boolean =>
  params?.expected === 'bigint' && typeof value === 'number'

/** The failed trial of a member that would take its `own` result, but whose checks refuse the merged one. */
export const objectionOf = (
  member: Description,
  own: unknown,
  merged: unknown,
  run: Run,
): Attempt | undefined => {
  if (wouldTake(member, merged)) return undefined
  // The merged value has the keys of all members.
  const outerClaims = run.useClaims(() => true)
  const attempt = run.attempt(decodedSide(member), merged)
  const objects =
    attempt.findings.some((finding) => isFromCheck(finding) || isRounded(finding)) &&
    run.attempt(decodedSide(member), own).value !== FAILED
  run.useClaims(outerClaims)
  return objects ? attempt : undefined
}

const rootShapeOf = onceEach((member: Description) => shapeOf(member).root)

/** For `is`: whether each place that a member refused is a field of one that took the value, and so may have converted it. */
export const mayBeConverted = (
  members: readonly Description[],
  attempts: readonly Attempt[],
  run: Run,
): boolean => {
  const takers = members.filter((_, index) => attempts[index].value !== FAILED).map(rootShapeOf)
  const isNamed = ({ path }: Finding): boolean =>
    takers.some((shape) => namesPlace(shape, path.slice(run.path.length)))
  return takers.length > 0 && attempts.every(({ findings }) => findings.every(isNamed))
}
