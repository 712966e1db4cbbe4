import { type Codec, type CodecLike, descriptionOf, toCodec } from '../codec.ts'
import { type Choices, type Description, decodedSide, describe, FAILED, type Kind } from '../description.ts'
import { encodeWith } from '../engine/compiler.ts'
import { execute } from '../engine/execute.ts'
import { refuseToEncode } from '../engine/refusal.ts'
import { type Attempt, decoderIn, type State } from '../engine/run.ts'
import { show } from '../errors/show.ts'
import { unknown } from '../scalars/unknown.ts'
import { kindOf } from '../values.ts'
import { rememberIn } from './shared-work.ts'
import { expectedOf, reportUnion } from './union-failure.ts'

const KIND_TESTS: Partial<Record<Kind, (input: string) => string>> = {
  string: (input) => `typeof ${input} === "string"`,
  number: (input) => `typeof ${input} === "number"`,
  boolean: (input) => `typeof ${input} === "boolean"`,
  null: (input) => `${input} === null`,
  array: (input) => `Array.isArray(${input})`,
  object: (input) => `typeof ${input} === "object" && ${input} !== null && !Array.isArray(${input})`,
}

/** Finds, once for each kind of value, the members that may take it. */
const byKind = (
  members: readonly Description[],
  side: (member: Description) => Description,
): ((kind: Kind) => Description[]) => {
  const found: Partial<Record<Kind, Description[]>> = {}
  return (kind) => {
    found[kind] ??= members.filter((member) => side(member).admits(kind) !== false)
    return found[kind]
  }
}

const countValues = (value: unknown, seen = new Set<unknown>()): number => {
  if (typeof value !== 'object' || value === null || seen.has(value)) return 1
  seen.add(value)
  return Object.values(value).reduce((sum: number, item) => sum + countValues(item, seen), 1)
}

/** Of the members that a value fits, the first that keeps the most of it, so that encoding drops no field. */
const writerOf = (candidates: Description[], value: unknown): Description | undefined => {
  if (candidates.length === 1) return candidates[0]
  let best: Description | undefined
  let most = 0
  for (const candidate of candidates) {
    const kept = execute(decodedSide(candidate), value, unknown)
    if (kept._tag === 'Left') continue
    if (typeof value !== 'object') return candidate
    const count = countValues(kept.right)
    if (count > most) [best, most] = [candidate, count]
  }
  return best
}

const mayShareWork = (members: readonly Description[]): boolean =>
  members.filter((member) => !member.pure).length > 1

const mayTake = ({ choices }: Description, input: unknown): boolean =>
  !choices || choices.inputs.includes(input) || !!choices.matches?.(input)

const choicesOf = (members: readonly Description[]): Choices | undefined => {
  const all = members.flatMap((member) => member.choices ?? [])
  if (all.length < members.length) return undefined
  return {
    inputs: all.flatMap((choices) => choices.inputs),
    listed: all.flatMap((choices) => choices.listed ?? choices.inputs),
    matches: (input) => all.some((choices) => choices.matches?.(input)),
  }
}

const describeUnion = (members: readonly Description[]): Description => {
  const readersOf = byKind(members, (member) => member)
  const writersOf = byKind(members, decodedSide)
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
    decode(input, run) {
      const readers = readersOf(kindOf(input))
      if (readers.length === 1 && !readers[0].choices) return decoderIn(run, readers[0])(input, run)
      const state = run as State
      const outer = state.remembering
      if (mayShareWork(readers)) state.remembering ??= rememberIn(state)
      const attempts: Attempt[] = []
      let match: Attempt | undefined
      for (let index = 0; index < readers.length && !match; index++) {
        if (!mayTake(readers[index], input)) continue
        const attempt = run.attempt(readers[index], input)
        if (attempt.value === FAILED) attempts.push(attempt)
        else match = attempt
      }
      state.remembering = outer
      return match ? run.adopt(match) : reportUnion(members, attempts, input, run)
    },
    encode(value) {
      const writer = writerOf(writersOf(kindOf(value)), value)
      return writer ? encodeWith(writer, value) : refuseToEncode(`${show(value)} fits no member of the union`)
    },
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
    decoded: () => describeUnion(members.map(decodedSide)),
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
): Codec<M[number]['_A'], M[number]['_O']> => {
  if (!members.length) throw new TypeError('a union needs at least one member')
  return toCodec(describeUnion(members.map(descriptionOf)))
}
