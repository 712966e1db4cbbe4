import {
  type Codec,
  type CodecLike,
  descriptionOf,
  type InputOf,
  toCodec,
  type WiderInput,
} from '../../codec/codec.ts'
import { encodeWith } from '../../engine/compiler.ts'
import { type Description, decodedSide } from '../../ground/description.ts'
import { kindOf } from '../../ground/values.ts'
import { wrapper } from '../../ground/wrapper.ts'
import type { Literal } from '../scalars/literal.ts'

const describeAbsentIf = (values: readonly Literal[], inner: Description): Description => {
  const isAbsent = (input: unknown): boolean => (values as readonly unknown[]).includes(input)
  const mayBeAbsent = (): boolean | undefined => inner.admits('undefined')
  return wrapper(inner, {
    kind: 'absentIf',
    pure: !!inner.pure,
    admits(kind) {
      const answers = [inner.admits(kind), values.some((value) => kindOf(value) === kind) && mayBeAbsent()]
      return answers.includes(true) || (answers.includes(undefined) && undefined)
    },
    decode: (input, run) => run.decoderOf(inner)(isAbsent(input) ? undefined : input, run),
    encode: (value) => encodeWith(inner, value),
    compileDecode(emit, input) {
      const test = values.map((value) => `${input} === ${emit.constant(value)}`).join(' || ')
      return emit.decode(inner, emit.variable(`${test} ? undefined : ${input}`))
    },
    compileEncode: (emit, value) => emit.encode(inner, value),
    rewrap: (other) => describeAbsentIf(values, other),
    decoded: () => decodedSide(inner),
    jsonSchema(writer) {
      const { default: given, ...schema } = writer.of(inner)
      const blanks = { enum: [...values] }
      if (mayBeAbsent() === false) return { allOf: [schema, { not: blanks }] }
      return { anyOf: [schema, blanks], ...(given !== undefined && { default: given }) }
    },
  })
}

/**
 * Counts these wire values as absent, so that an `optional` or a `withDefault` inside applies to them.
 *
 * @example
 * c.decodeOrThrow(c.absentIf([null, ''], c.withDefault(c.string, 'none')), '') // => 'none'
 */
export const absentIf = <const V extends readonly [Literal, ...Literal[]], C extends CodecLike>(
  values: V,
  codec: C,
): Codec<C['_A'], C['_O'], undefined extends InputOf<C> ? InputOf<C> | V[number] : WiderInput<C>> => {
  if (!Array.isArray(values) || !values.length)
    throw new TypeError('absentIf needs a list of the values that count as absent, such as [null, ""]')
  return toCodec(describeAbsentIf([...values], descriptionOf(codec)))
}
