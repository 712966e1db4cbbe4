import {
  type Codec,
  type CodecLike,
  descriptionOf,
  type InputOf,
  toCodec,
  type WiderIf,
} from '../../codec/codec.ts'
import { encodeWith } from '../../engine/compiler.ts'
import { type Definition, type Description, decodedSide } from '../../ground/description.ts'
import { kindOf } from '../../ground/values.ts'
import { wrapper } from '../../ground/wrapper.ts'

/** @internal What a wrapper needs to let `blank` pass by `inner`, in both directions. */
export const bypass = (inner: Description, blank: null | undefined) =>
  ({
    pure: !!inner.pure,
    admits: (kind) => kind === kindOf(blank) || inner.admits(kind),
    choices: inner.choices && { ...inner.choices, inputs: [...inner.choices.inputs, blank] },
    decode: (input, run) => (input === blank ? blank : run.decoderOf(inner)(input, run)),
    encode: (value) => (value === blank ? blank : encodeWith(inner, value)),
    compileDecode(emit, input) {
      const output = emit.variable()
      emit.line(`if (${input} === ${blank}) ${output} = ${blank}; else {`)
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

export const describeOptional = (inner: Description): Description =>
  wrapper(inner, {
    ...bypass(inner, undefined),
    kind: 'optional',
    name: `${inner.name} | undefined`,
    rewrap: describeOptional,
    decoded: () => describeOptional(decodedSide(inner)),
  })

/**
 * Lets a value be absent. In a struct, an absent key stays absent, and its type is `key?:`.
 *
 * @example
 * c.decodeOrThrow(c.struct({ note: c.optional(c.string) }), {}) // => {}
 */
export const optional = <C extends CodecLike>(
  codec: C,
): Codec<C['_A'] | undefined, C['_O'] | undefined, WiderIf<C, InputOf<C> | undefined>> =>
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
export const nullable = <C extends CodecLike>(
  codec: C,
): Codec<C['_A'] | null, C['_O'] | null, WiderIf<C, InputOf<C> | null>> =>
  toCodec(describeNullable(descriptionOf(codec)))

/**
 * Lets a value be absent or `null`.
 *
 * @example
 * c.decodeOrThrow(c.array(c.struct({ note: c.nullish(c.string) })), [{}, { note: null }]) // => [{}, { note: null }]
 */
export const nullish = <C extends CodecLike>(
  codec: C,
): Codec<C['_A'] | null | undefined, C['_O'] | null | undefined, WiderIf<C, InputOf<C> | null | undefined>> =>
  toCodec(describeOptional(describeNullable(descriptionOf(codec))))
