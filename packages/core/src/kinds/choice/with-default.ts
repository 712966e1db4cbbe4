import { type Codec, type CodecLike, descriptionOf, toCodec } from '../../codec/codec.ts'
import { wouldKeep } from '../../engine/rehearsal.ts'
import { type Description, decodedSide, FAILED } from '../../ground/description.ts'
import { equals } from '../../ground/equality.ts'
import { refuseToEncode } from '../../ground/refusal.ts'
import { wrapper } from '../../ground/wrapper.ts'
import { show } from '../../words/show.ts'
import { bypass } from './absence.ts'
import { type DefaultValue, defaultValueOf } from './default-value.ts'

/** The decoded side of `inner`, less `undefined`, which the default always replaces. */
const describePresent = (inner: Description): Description =>
  wrapper(inner, {
    kind: 'extension',
    pure: !!inner.pure,
    admits: (kind) => kind !== 'undefined' && inner.admits(kind),
    choices: inner.choices && {
      ...inner.choices,
      inputs: inner.choices.inputs.filter((input) => input !== undefined),
    },
    decode: (value, run) =>
      value === undefined ? run.mismatch(inner.expected, value) : run.decoderOf(inner)(value, run),
    encode: inner.encode,
    compileDecode(emit, value) {
      const output = emit.variable()
      emit.line(`if (${value} === undefined) ${output} = ${emit.interpret(value)}; else {`)
      emit.line(`${output} = ${emit.decode(inner, value)} }`)
      return output
    },
    rewrap: describePresent,
  })

const describeDefault = (inner: Description, defaultValue: DefaultValue): Description => {
  const { make, isComputed } = defaultValue
  const absent = bypass(inner, undefined)
  // Whether the codec would refuse its own default, such as `''` for an e-mail address.
  // That is not asked before the first encode: a lazy codec may not be defined yet.
  let isUnreadable: boolean | undefined
  const needsCheck = (): boolean => {
    isUnreadable ??= !isComputed && wouldKeep(inner, make()) === FAILED
    return isUnreadable
  }
  const encode = (value: unknown): unknown =>
    needsCheck() && equals(value, make())
      ? refuseToEncode(`${show(value)} is the default, but its codec would refuse to read it`)
      : absent.encode(value)

  return wrapper(inner, {
    ...absent,
    kind: 'default',
    pure: !!inner.pure && !isComputed,
    decode(input, run) {
      const value = input === undefined ? input : run.decoderOf(inner)(input, run)
      return value === undefined ? make() : value
    },
    encode,
    compileDecode(emit, input) {
      const value = absent.compileDecode(emit, input)
      emit.line(`if (${value} === undefined) ${value} = ${emit.constant(make)}()`)
      return value
    },
    compileEncode: (emit, value) =>
      needsCheck() ? `${emit.constant(encode)}(${value})` : absent.compileEncode(emit, value),
    rewrap: (other) => describeDefault(other, defaultValue),
    decoded: () => describePresent(decodedSide(inner)),
    jsonSchema: (writer) =>
      isComputed ? writer.of(inner) : { ...writer.of(inner), default: inner.encode(make()) },
  })
}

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
  toCodec(describeDefault(descriptionOf(codec), defaultValueOf(value)))
