import { freshly } from '../choice/fresh.ts'
import { type Codec, type CodecLike, descriptionOf, toCodec } from '../codec.ts'
import { type Description, decodedSide, FAILED } from '../description.ts'
import { encodeWith } from '../engine/compiler.ts'
import { wrapper } from '../wrapper.ts'

const describeFallback = (inner: Description, make: () => unknown): Description =>
  wrapper(inner, {
    kind: 'fallback',
    admits: (kind) => inner.admits(kind) || undefined,
    decode(input, run) {
      const attempt = run.attempt(inner, input)
      return attempt.value === FAILED ? make() : run.adopt(attempt)
    },
    encode: (value) => encodeWith(inner, value),
    compileEncode: (emit, value) => emit.encode(inner, value),
    rewrap: (other) => describeFallback(other, make),
    decoded: () => decodedSide(inner),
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
  <O>(codec: CodecLike<A, O>): Codec<A, O> =>
    toCodec(describeFallback(descriptionOf(codec), freshly(value)))
