import {
  type Choices,
  type Definition,
  type Description,
  defineCodec,
  describe,
  type Emitter,
  type Kind,
  oneOf,
  refuseToEncode,
  reportChoice,
  show,
} from '@unmarshal/core/extend'
import type { Member, Scalar } from './members.ts'
import type { EnumCodec, EnumOptions, Unknown } from './options.ts'
import { enumSchema } from './schema.ts'
import { spellingsOf } from './spellings.ts'

// Up to here a chain of comparisons beats a Map.
const MAX_CHAIN = 8

const emitLookup = (
  emit: Emitter,
  table: ReadonlyMap<unknown, Scalar>,
  key: string,
  otherwise: string,
): string =>
  table.size > MAX_CHAIN
    ? `${emit.constant(table)}.get(${key}) ?? ${otherwise}`
    : [...table].reduceRight(
        (rest, [from, to]) => `${key} === ${emit.constant(from)} ? ${emit.constant(to)} : ${rest}`,
        otherwise,
      )

const leaf = (name: string, choices: Choices, kinds: ReadonlySet<string>) =>
  ({
    kind: 'enum',
    name,
    expected: oneOf(choices.listed ?? choices.inputs),
    pure: true,
    choices,
    admits: (kind: Kind) => kinds.has(kind),
    reads: () => ({}),
  }) satisfies Partial<Definition>

export const enumCodec = (
  members: readonly Member[],
  usual: (member: Member) => Scalar,
  options: EnumOptions,
): EnumCodec<unknown, Scalar, Scalar> => {
  const { fallback, keepUnknown } = options
  const spellings = spellingsOf(members, usual, options)
  const { written, exact, listed, read } = spellings
  if (fallback !== undefined && keepUnknown) throw new TypeError('give fallback or keepUnknown, not both')
  if (fallback !== undefined && !written.has(fallback))
    throw new TypeError(`the fallback ${show(fallback)} is no member`)

  const values = Object.freeze([...written.keys()] as Scalar[])
  const name = listed.map(show).join(' | ')
  const kinds = new Set<string>(listed.map((spelling) => typeof spelling))
  const isOpen = keepUnknown || fallback !== undefined
  const isRaw = (input: unknown): boolean =>
    kinds.has(typeof input) && (typeof input === 'string' || Number.isFinite(input))
  const isUnknown = (value: unknown): value is Unknown<Scalar> => {
    const raw = keepUnknown ? (value as Unknown | undefined)?.unknown : undefined
    return isRaw(raw) && read(raw) === undefined
  }
  const choices: Choices = {
    inputs: [...exact.keys()],
    listed,
    matches: (input) => read(input) !== undefined || (isOpen && isRaw(input)),
  }

  const encode = (value: unknown): Scalar =>
    written.get(value) ??
    (isUnknown(value)
      ? value.unknown
      : refuseToEncode(`expected a member of the enum (${oneOf(values)}), got ${show(value)}`))

  const decoded = (): Description => {
    const memberChoices = { inputs: values, matches: isUnknown }
    const memberKinds = new Set([...values.map((value) => typeof value), ...(keepUnknown ? ['object'] : [])])
    const raw = {
      type: 'object',
      properties: { unknown: { anyOf: [...kinds].map((type) => ({ type })) } },
      required: ['unknown'],
    }
    return describe({
      ...leaf(name, memberChoices, memberKinds),
      decode(value, run) {
        if (written.has(value)) return value
        return isUnknown(value) ? { unknown: value.unknown } : reportChoice(run, memberChoices, value)
      },
      encode: (value) => value,
      jsonSchema: () => (keepUnknown ? { anyOf: [{ enum: [...values] }, raw] } : { enum: [...values] }),
    })
  }

  const codec = defineCodec<unknown, Scalar>({
    ...leaf(name, choices, new Set(choices.inputs.map((spelling) => typeof spelling))),
    decode: (input, run) =>
      read(input) ??
      (isOpen && isRaw(input) ? (fallback ?? { unknown: input }) : reportChoice(run, choices, input)),
    encode,
    decoded,
    compileDecode: (emit, input) => emit.variable(emitLookup(emit, exact, input, emit.interpret(input))),
    compileEncode: (emit, value) => emitLookup(emit, written, value, `${emit.constant(encode)}(${value})`),
    jsonSchema: () => enumSchema(spellings, options, isOpen ? [...kinds] : []),
  })
  return Object.assign(codec, { values })
}
