import { type Codec, type CodecLike, descriptionOf, toCodec } from '../codec.ts'
import { type Definition, type Description, decodedSide } from '../description.ts'
import { encodeWith } from '../engine/compiler.ts'
import { decoderIn } from '../engine/run.ts'
import { kindOf } from '../values.ts'
import { wrapper } from '../wrapper.ts'
import { freshly } from './fresh.ts'

/** What a wrapper needs to let `blank` pass by `inner`, in both directions. */
const bypass = (inner: Description, blank: null | undefined, instead?: () => unknown) =>
  ({
    pure: !!inner.pure,
    admits: (kind) => kind === kindOf(blank) || inner.admits(kind),
    choices: inner.choices && { ...inner.choices, inputs: [...inner.choices.inputs, blank] },
    decode: (input, run) =>
      input !== blank ? decoderIn(run, inner)(input, run) : instead ? instead() : blank,
    encode: (value) => (value === blank ? blank : encodeWith(inner, value)),
    compileDecode(emit, input) {
      const output = emit.variable()
      emit.line(
        `if (${input} === ${blank}) ${output} = ${instead ? `${emit.constant(instead)}()` : blank}; else {`,
      )
      emit.line(`${output} = ${emit.decode(inner, input)} }`)
      return output
    },
    compileEncode(emit, value) {
      const output = emit.variable(`${blank}`)
      emit.line(`if (${value} !== ${blank}) {`)
      emit.line(`${output} = ${emit.encode(inner, value)} }`)
      return output
    },
  }) satisfies Partial<Definition>

/** `absenceOf` gives a test for further inputs that count as absent. */
export const describeOptional = (
  inner: Description,
  absenceOf?: (inner: Description) => (input: unknown) => boolean,
): Description => {
  const isAbsent = absenceOf?.(inner)
  const { compileDecode, ...plain } = bypass(inner, undefined)
  return wrapper(inner, {
    ...plain,
    ...(isAbsent
      ? { decode: (input, run) => plain.decode(isAbsent(input) ? undefined : input, run) }
      : { compileDecode }),
    kind: 'optional',
    name: `${inner.name} | undefined`,
    rewrap: (other) => describeOptional(other, absenceOf),
    decoded: () => describeOptional(decodedSide(inner)),
  })
}

/**
 * Lets a value be absent. In a struct, an absent key stays absent, and its type is `key?:`.
 *
 * @example
 * c.decodeOrThrow(c.struct({ note: c.optional(c.string) }), {}) // => {}
 */
export const optional = <C extends CodecLike>(codec: C): Codec<C['_A'] | undefined, C['_O'] | undefined> =>
  toCodec(describeOptional(descriptionOf(codec)))

const describeNullable = (inner: Description): Description =>
  wrapper(inner, {
    ...bypass(inner, null),
    kind: 'nullable',
    name: `${inner.name} | null`,
    rewrap: describeNullable,
    decoded: () => describeNullable(decodedSide(inner)),
    jsonSchema: (writer) => ({ anyOf: [writer.of(inner), { type: 'null' }] }),
  })

/** Lets a value be `null`. */
export const nullable = <C extends CodecLike>(codec: C): Codec<C['_A'] | null, C['_O'] | null> =>
  toCodec(describeNullable(descriptionOf(codec)))

const describeDefault = (inner: Description, make: () => unknown, isComputed: boolean): Description =>
  wrapper(inner, {
    ...bypass(inner, undefined, make),
    kind: 'default',
    pure: !!inner.pure && !isComputed,
    rewrap: (other) => describeDefault(other, make, isComputed),
    decoded: () => decodedSide(inner),
    jsonSchema: (writer) =>
      isComputed ? writer.of(inner) : { ...writer.of(inner), default: inner.encode(make()) },
  })

/**
 * Gives a decoded value in place of an absent one. An object is copied for each result; a function is called.
 *
 * @example
 * c.decodeOrThrow(c.struct({ tags: c.withDefault(c.array(c.string), []) }), {}) // => { tags: [] }
 */
export const withDefault = <C extends CodecLike>(
  codec: C,
  value: Exclude<C['_A'], undefined> | (() => Exclude<C['_A'], undefined>),
): Codec<Exclude<C['_A'], undefined>, C['_O']> =>
  toCodec(describeDefault(descriptionOf(codec), freshly(value), typeof value === 'function'))
