import { type Codec, type CodecLike, descriptionOf, toCodec } from '../../codec/codec.ts'
import { encodeWith } from '../../engine/compiler.ts'
import { type Description, decodedSide, FAILED } from '../../ground/description.ts'
import { equals } from '../../ground/equality.ts'
import { kindOf } from '../../ground/values.ts'
import { wrapper } from '../../ground/wrapper.ts'
import { type DefaultValue, defaultValueOf } from '../choice/default-value.ts'

/** The decoded side: that of the codec, and the fallback itself, also where it is a value that the codec refuses. */
const describeDecoded = (side: Description, make: () => unknown): Description =>
  wrapper(side, {
    kind: 'extension',
    pure: !!side.pure,
    choices: side.choices && {
      ...side.choices,
      matches: (value) => equals(value, make()) || !!side.choices?.matches?.(value),
    },
    admits: (kind) => kind === kindOf(make()) || side.admits(kind),
    decode(value, run) {
      const attempt = run.attempt(side, value)
      return attempt.value === FAILED && equals(value, make()) ? value : run.adopt(attempt)
    },
    encode: side.encode,
    rewrap: (other) => describeDecoded(other, make),
  })

const describeFallback = (inner: Description, fallbackValue: DefaultValue): Description =>
  wrapper(inner, {
    kind: 'fallback',
    admits: (kind) => inner.admits(kind) || undefined,
    decode(input, run) {
      const attempt = run.attempt(inner, input)
      return attempt.value === FAILED ? fallbackValue.make() : run.adopt(attempt)
    },
    encode: (value) => encodeWith(inner, value),
    compileEncode: (emit, value) => emit.encode(inner, value),
    rewrap: (other) => describeFallback(other, fallbackValue),
    decoded: () =>
      fallbackValue.isComputed ? decodedSide(inner) : describeDecoded(decodedSide(inner), fallbackValue.make),
    jsonSchema: () => ({}),
  })

/**
 * Gives `value` wherever the codec fails, absence included. An object is copied for each result.
 *
 * @example
 * c.decodeOrThrow(c.pipe(c.int, c.fallback(0)), 'many') // => 0
 */
export const fallback =
  <A>(value: NoInfer<A> | (() => NoInfer<A>)) =>
  <O, I = never>(codec: CodecLike<A, O, I>): Codec<A, O, I> =>
    toCodec(describeFallback(descriptionOf(codec), defaultValueOf(value, descriptionOf(codec))))
