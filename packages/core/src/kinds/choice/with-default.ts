import { type Codec, type CodecLike, descriptionOf, type InputOf, toCodec } from '../../codec/codec.ts'
import { wouldTake } from '../../engine/rehearsal.ts'
import { type Description, decodedSide } from '../../ground/description.ts'
import { equals } from '../../ground/equality.ts'
import { isRefusal, refuseToEncode } from '../../ground/refusal.ts'
import { wrapper } from '../../ground/wrapper.ts'
import { show } from '../../words/show.ts'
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
  // Whether the codec would refuse its own default, such as `''` for an e-mail address.
  // That is not asked before the first encode: a lazy codec may not be defined yet.
  let isUnreadable: boolean | undefined
  const needsCheck = (): boolean => {
    isUnreadable ??= !isComputed && !wouldTake(inner, make())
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
      isComputed ? writer.of(inner) : { ...writer.of(inner), default: wireOf(inner, make()) },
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
