import {
  type Codec,
  type CodecLike,
  descriptionOf,
  type InputOf,
  toCodec,
  type WiderIf,
} from '../../codec/codec.ts'
import { keepingAnswers } from '../../engine/rehearsal.ts'
import { type Description, decodedSide, describe, FAILED } from '../../ground/description.ts'
import { onWire } from '../../walks/wire-path.ts'
import type { Plain } from '../objects/wire-type.ts'
import { mayBeConverted, objectionOf, roundTripTest } from './disagreement.ts'
import { attemptingAll } from './intersection-members.ts'
import { CONFLICT, encodeByAll, mergeAll } from './merge.ts'

/** With `wireMembers`, this is the decoded side of their intersection. */
const describeIntersection = (
  members: readonly Description[],
  wireMembers?: readonly Description[],
): Description => {
  const attemptAll = attemptingAll(members)
  const comesBack = roundTripTest(wireMembers ?? members)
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
      if (hasFailed && wireMembers && mayBeConverted(members, attempts, run) && comesBack(input)) return input
      const values = attempts.map((attempt) => run.adopt(attempt))
      if (hasFailed) return FAILED
      const yielded = new Set<number>()
      const merged = mergeAll(values, input, !!wireMembers, yielded)
      if (merged === FAILED) return run.report('conflict', CONFLICT, input)
      // A member whose value was overridden has not checked the one that won.
      const objections = [...yielded].flatMap((index) => {
        const attempt = objectionOf(members[index], values[index], merged, run)
        return attempt ? { attempt, member: members[index] } : []
      })
      if (!objections.length || comesBack(merged)) return merged
      for (const { attempt, member } of objections) run.adopt(attempt, onWire(member, input, run))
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
