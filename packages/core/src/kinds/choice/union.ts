import {
  type Codec,
  type CodecLike,
  descriptionOf,
  type InputOf,
  toCodec,
  type WiderIf,
} from '../../codec/codec.ts'
import { shareWork } from '../../engine/shared-work.ts'
import { type Description, decodedSide, describe, FAILED } from '../../ground/description.ts'
import type { Attempt } from '../../ground/run.ts'
import { type Kind, kindOf } from '../../ground/values.ts'
import { type Fit, isPerfect, keepingMost } from './best-fit.ts'
import { choicesOf, mayTake, membersByKind } from './members.ts'
import { unionEncoder } from './union-encode.ts'
import { expectedOf, reportUnion } from './union-failure.ts'

const KIND_TESTS: Partial<Record<Kind, (input: string) => string>> = {
  string: (input) => `typeof ${input} === "string"`,
  number: (input) => `typeof ${input} === "number"`,
  boolean: (input) => `typeof ${input} === "boolean"`,
  null: (input) => `${input} === null`,
  array: (input) => `Array.isArray(${input})`,
  object: (input) => `typeof ${input} === "object" && ${input} !== null && !Array.isArray(${input})`,
}

/** Says of a member that took the input whether to look no further. `isMendedEarlier`: one before it took the input and changed it. */
type IsFinal = (fit: Fit, input: unknown, isMendedEarlier: boolean) => boolean

const unionDecoder = (members: readonly Description[], isFinal?: IsFinal): Description['decode'] => {
  const readersOf = membersByKind(members)
  // This frame is on the stack once for each level of the input, so it keeps few variables.
  return (input, run) => {
    const readers = readersOf(kindOf(input))
    if (readers.length === 1 && !readers[0].choices) return run.decoderOf(readers[0])(input, run)
    const outer = shareWork(run, readers)
    const mark = run.memoInUse()?.mark() ?? 0
    const failures: Attempt[] = []
    const fits: (Fit & { attempt: Attempt })[] = []
    let match: Attempt | undefined
    for (let index = 0; index < readers.length && !match; index++) {
      if (!mayTake(readers[index], input)) continue
      const attempt = run.attempt(readers[index], input)
      if (attempt.value === FAILED) failures.push(attempt)
      else if (!isFinal || isFinal({ member: readers[index], kept: attempt.value }, input, fits.length > 0))
        match = attempt
      else fits.push({ member: readers[index], kept: attempt.value, attempt })
      if (!match) run.memoInUse()?.release(mark, 'all')
    }
    run.useMemo(outer)
    match ??= keepingMost(fits, input)?.attempt
    return match ? run.adopt(match) : reportUnion(members, failures, input, run)
  }
}

/** On the decoded side, a value is normalised by the member that would write it. */
const describeDecoded = (members: readonly Description[]): Description => {
  const sides = members.map(decodedSide)
  return describeUnion(sides, ({ member, kept }, value, isMendedEarlier) =>
    isPerfect({ member: members[sides.indexOf(member)] ?? member, kept }, value, isMendedEarlier),
  )
}

const describeUnion = (members: readonly Description[], isFinal?: IsFinal): Description => {
  const readersOf = membersByKind(members)
  return describe({
    kind: 'union',
    name: `(${members.map((member) => member.name).join(' | ')})`,
    expected: expectedOf(members),
    pure: members.every((member) => member.pure),
    choices: choicesOf(members),
    admits(kind) {
      const readers = readersOf(kind)
      return readers.length > 0 && (readers.some((member) => member.admits(kind)) || undefined)
    },
    decode: unionDecoder(members, isFinal),
    encode: unionEncoder(members),
    compileDecode(emit, input) {
      const output = emit.variable()
      let open = ''
      for (const member of members) {
        const tests = Object.entries(KIND_TESTS).flatMap(([kind, test]) => {
          const readers = readersOf(kind as Kind)
          return readers.length === 1 && readers[0] === member ? test(input) : []
        })
        if (!tests.length) continue
        const isChoice = member.choices
          ? `${emit.constant(new Set(member.choices.inputs))}.has(${input})`
          : 'true'
        emit.line(`if ((${tests.join(' || ')}) && ${isChoice}) {`)
        emit.line(`${output} = ${emit.decode(member, input)} } else {`)
        open += '}'
      }
      emit.line(`${output} = ${emit.interpret(input)} ${open}`)
      return output
    },
    mapParts: (change) =>
      describeUnion(
        members.map((member) => change(member)),
        isFinal,
      ),
    decoded: () => describeDecoded(members),
    reads: () => ({ at: members.map((member) => [[], member]) }),
    jsonSchema: (writer) => ({ anyOf: members.map((member) => writer.of(member)) }),
  })
}

/**
 * The first member that fits. For objects with a tag, `taggedUnion` is faster and has better issues.
 *
 * @example
 * c.decodeOrThrow(c.union([c.int, c.numberFromString]), '7') // => 7
 */
export const union = <const M extends readonly CodecLike[]>(
  members: M,
): Codec<M[number]['_A'], M[number]['_O'], WiderIf<M[number], InputOf<M[number]>>> => {
  if (!members.length) throw new TypeError('a union needs at least one member')
  return toCodec(describeUnion(members.map(descriptionOf)))
}
