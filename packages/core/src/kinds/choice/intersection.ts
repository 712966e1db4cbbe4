import {
  type Codec,
  type CodecLike,
  descriptionOf,
  type InputOf,
  toCodec,
  type WiderIf,
} from '../../codec/codec.ts'
import { encodeWith } from '../../engine/compiler.ts'
import { keepingAnswers, wouldRead, wouldTake } from '../../engine/rehearsal.ts'
import { type Description, decodedSide, describe, FAILED, same } from '../../ground/description.ts'
import { equals } from '../../ground/equality.ts'
import type { Finding } from '../../ground/issue.ts'
import { refuseToEncode } from '../../ground/refusal.ts'
import type { Attempt, Run } from '../../ground/run.ts'
import { type Shape, shapeOf } from '../../walks/shape.ts'
import { onWire } from '../../walks/wire-path.ts'
import type { Plain } from '../objects/wire-type.ts'
import { attemptingAll, namesPlace } from './intersection-members.ts'
import { merge } from './merge.ts'

const CONFLICT = 'the members of the intersection give different values for one place'

/** Merges the members' results. `yielded` gets the index of each member whose value was overridden somewhere. */
const mergeAll = (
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

const encodeByAll = (members: readonly Description[], value: unknown): unknown => {
  const merged = mergeAll(
    members.map((member) => encodeWith(member, value)),
    value,
  )
  return merged === FAILED ? refuseToEncode(CONFLICT) : merged
}

/**
 * Gives a test of whether a value comes back from the wire. That is all that can be asked of a value that one member
 * converts and another only checks on the wire, such as the `Date` of `string` and `dateTime`.
 */
const roundTripTest = (members: readonly Description[]): ((value: unknown) => boolean) => {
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

/** A value of another type is no such thing: one member has converted what the other checked on the wire. */
const isBrokenCheck = ({ code }: Finding): boolean => code !== 'invalid_type' && code !== 'no_match'

/** With `wireMembers`, this is the decoded side of their intersection. */
const describeIntersection = (
  members: readonly Description[],
  wireMembers?: readonly Description[],
): Description => {
  const attemptAll = attemptingAll(members)
  const comesBack = roundTripTest(wireMembers ?? members)
  const shapes: Shape[] = []

  /** Whether each place that one member refuses is named by another that took the input, and so may have converted it. */
  const isOnlyConverted = (attempts: readonly Attempt[], run: Run): boolean => {
    const takers = attempts.flatMap(({ value }, index) => {
      shapes[index] ??= shapeOf(members[index]).root
      return value === FAILED ? [] : shapes[index]
    })
    const isNamed = ({ path }: Finding): boolean =>
      takers.some((shape) => namesPlace(shape, path.slice(run.path.length)))
    return takers.length > 0 && attempts.every(({ findings }) => findings.every(isNamed))
  }

  /** A member whose value was overridden has not checked the one that won. Gives the issues of those that now object. */
  const objections = (
    merged: unknown,
    values: readonly unknown[],
    yielded: Set<number>,
    run: Run,
  ): [Description, Attempt][] => {
    const outerClaims = run.useClaims(() => true)
    const found = [...yielded].flatMap((index): [Description, Attempt][] => {
      const side = decodedSide(members[index])
      if (wouldTake(members[index], merged)) return []
      const attempt = run.attempt(side, merged)
      const isNew = attempt.findings.some(isBrokenCheck) && run.attempt(side, values[index]).value !== FAILED
      return isNew ? [[members[index], attempt]] : []
    })
    run.useClaims(outerClaims)
    return found
  }

  const encodeAll = (value: unknown): unknown => encodeByAll(members, value)

  return describe({
    kind: 'intersection',
    name: `(${members.map((member) => member.name).join(' & ')})`,
    expected: members[0].expected,
    pure: members.every((member) => member.pure),
    admits(kind) {
      const answers = members.map((member) => member.admits(kind))
      if (wireMembers && answers.some((answer) => answer !== false))
        return answers.every(Boolean) || undefined
      return !answers.includes(false) && (answers.every(Boolean) || undefined)
    },
    decode(input, run) {
      const attempts = attemptAll(input, run)
      const hasFailed = attempts.some((attempt) => attempt.value === FAILED)
      if (hasFailed && wireMembers && isOnlyConverted(attempts, run) && comesBack(input)) return input
      const values = attempts.map((attempt) => run.adopt(attempt))
      if (hasFailed) return FAILED
      const yielded = new Set<number>()
      const merged = mergeAll(values, input, !!wireMembers, yielded)
      if (merged === FAILED) return run.report('conflict', CONFLICT, input)
      const refusals = yielded.size ? objections(merged, values, yielded, run) : []
      if (!refusals.length || comesBack(merged)) return merged
      for (const [member, attempt] of refusals) run.adopt(attempt, onWire(member, input, run))
      return FAILED
    },
    encode: (value) => keepingAnswers(encodeAll, value),
    mapParts: (change) =>
      describeIntersection(
        members.map((member) => change(member)),
        wireMembers,
      ),
    decoded: () => describeIntersection(members.map(decodedSide), wireMembers ?? members),
    reads: () => ({ at: members.map((member) => [[], member]) }),
    jsonSchema: (writer) => ({
      allOf: members.map((member) =>
        writer.of(
          member,
          members.filter((other) => other !== member),
        ),
      ),
    }),
  })
}

type Every<M, Side extends '_A' | '_O'> = M extends readonly [infer First extends CodecLike, ...infer Others]
  ? First[Side] & Every<Others, Side>
  : unknown

/** One side of an intersection: a plain object type where the members are objects. */
export type Joined<M, Side extends '_A' | '_O'> =
  Every<M, Side> extends infer T ? (T extends Record<string, unknown> ? Plain<T> : T) : never

/**
 * What fits all members, with their results merged. To add fields to a struct, `extend` is faster.
 *
 * @example
 * c.intersection([c.struct({ a: c.int }), c.struct({ b: c.int })]).is({ a: 1, b: 2 }) // => true
 */
export const intersection = <const M extends readonly CodecLike[]>(
  members: M,
): Codec<
  Joined<M, '_A'>,
  Joined<M, '_O'>,
  WiderIf<M[number], Joined<{ [K in keyof M]: CodecLike<unknown, InputOf<M[K]>> }, '_O'>>
> => {
  if (!members.length) throw new TypeError('an intersection needs at least one member')
  return toCodec(describeIntersection(members.map(descriptionOf)))
}
