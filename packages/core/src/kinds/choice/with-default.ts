import { type Codec, type CodecLike, descriptionOf, type InputOf, toCodec } from '../../codec/codec.ts'
import { wouldTake } from '../../engine/rehearsal.ts'
import { type Description, decodedSide } from '../../ground/description.ts'
import { equals } from '../../ground/equality.ts'
import { once } from '../../ground/once.ts'
import { isRefusal } from '../../ground/refusal.ts'
import { wrapper } from '../../ground/wrapper.ts'
import { hasRule } from '../../walks/search.ts'
import { isSecretRule } from '../steps/secret-places.ts'
import { bypass } from './absence.ts'
import { type DefaultValue, defaultValueOf } from './default-value.ts'
import { describePresent } from './present.ts'

/** What is written for a value; `undefined` where it cannot be, as after `transform`. */
const wireOf = (inner: Description, value: unknown): unknown => {
  try {
    return inner.encode(value)
  } catch (error) {
    if (isRefusal(error)) return undefined
    throw error
  }
}

const describeDefault = (inner: Description, defaultValue: DefaultValue): Description => {
  const { make, isComputed } = defaultValue
  const absent = bypass(inner, undefined)
  // Whether the codec would reject its own default, such as `''` for an e-mail address.
  // That is not asked before the first use: a lazy codec may not be defined yet.
  const isRejected = once(() => !isComputed && !wouldTake(inner, make()))
  const isRejectedDefault = (value: unknown): boolean => isRejected() && equals(value, make())
  // Leaving such a default out is the only way to have it read back.
  const encode = (value: unknown): unknown => (isRejectedDefault(value) ? undefined : absent.encode(value))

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
      isRejected() ? `${emit.constant(encode)}(${value})` : absent.compileEncode(emit, value),
    rewrap: (other) => describeDefault(other, defaultValue),
    decoded: () => describePresent(decodedSide(inner), isRejectedDefault),
    jsonSchema: (writer) =>
      isComputed || hasRule(inner, isSecretRule)
        ? writer.of(inner)
        : { ...writer.of(inner), default: wireOf(inner, make()) },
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
): Codec<Exclude<C['_A'], undefined>, C['_O'], InputOf<C> | undefined> =>
  toCodec(describeDefault(descriptionOf(codec), defaultValueOf(value, descriptionOf(codec))))
