import { type Codec, type CodecLike, descriptionOf, toCodec } from '../codec.ts'
import { type Description, decodedSide, describe, FAILED } from '../description.ts'
import { encodeWith } from '../engine/compiler.ts'
import { refuseToEncode } from '../engine/refusal.ts'
import type { Plain } from '../objects/wire-type.ts'
import { type Dictionary, get, isDictionary, setKey } from '../values.ts'

const CONFLICT = 'the members of the intersection give different values for one place'

/** Joins what two members made of `original`. A member that left a value as it was yields to the other. */
const merge = (a: unknown, b: unknown, original: unknown): unknown => {
  if (a === FAILED || Object.is(a, b) || b === undefined) return a
  if (a === undefined) return b
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime() ? a : FAILED
  const areLists = Array.isArray(a) && Array.isArray(b) && a.length === b.length
  if (!areLists && !(isDictionary(a) && isDictionary(b)))
    return a === original ? b : b === original ? a : FAILED
  const merged = areLists ? [] : {}
  for (const key of new Set([...Object.keys(a as object), ...Object.keys(b as object)])) {
    const [inA, inB, before] = [a, b, Object(original)].map((parent) => get(parent as Dictionary, key))
    const value = merge(inA, inB, before)
    if (value === FAILED) return FAILED
    setKey(merged, key, value)
  }
  return merged
}

const describeIntersection = (members: readonly Description[]): Description =>
  describe({
    kind: 'intersection',
    name: `(${members.map((member) => member.name).join(' & ')})`,
    expected: members[0].expected,
    pure: members.every((member) => member.pure),
    admits(kind) {
      const answers = members.map((member) => member.admits(kind))
      return !answers.includes(false) && (answers.every(Boolean) || undefined)
    },
    decode(input, run) {
      const values = members.map((member) => run.decode(member, input))
      if (values.includes(FAILED)) return FAILED
      const merged = values.reduce((a, b) => merge(a, b, input))
      return merged === FAILED ? run.report('conflict', CONFLICT, input) : merged
    },
    encode(value) {
      const merged = members.map((member) => encodeWith(member, value)).reduce((a, b) => merge(a, b, value))
      return merged === FAILED ? refuseToEncode(CONFLICT) : merged
    },
    decoded: () => describeIntersection(members.map(decodedSide)),
    reads: () => ({ at: members.map((member) => [[], member]) }),
    jsonSchema: (writer) => ({ allOf: members.map((member) => writer.of(member)) }),
  })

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
): Codec<Joined<M, '_A'>, Joined<M, '_O'>> => {
  if (!members.length) throw new TypeError('an intersection needs at least one member')
  return toCodec(describeIntersection(members.map(descriptionOf)))
}
