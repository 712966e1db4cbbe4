import type * as t from 'io-ts'
import { type CodecLike, descriptionOf } from './codec.ts'
import { decodedSide, describe, FAILED, same } from './description.ts'
import { encodeWith, WHOLE_USE } from './engine/compiler.ts'
import { execute } from './engine/execute.ts'
import { issues } from './errors/context.ts'
import { formatErrors } from './errors/format.ts'
import type { Issue } from './errors/issue.ts'

/** What `decodeOrThrow` throws. Its message is that of `formatErrors`. */
export class DecodeError extends Error {
  override readonly name = 'DecodeError'
  readonly issues: readonly Issue[]

  constructor(errors: t.Errors) {
    super(formatErrors(errors))
    this.issues = issues(errors)
  }
}

/**
 * Decodes, and throws a `DecodeError` in place of a Left.
 *
 * @example
 * c.decodeOrThrow(c.numberFromString, '1.5') // => 1.5
 */
export const decodeOrThrow = <A, I>(codec: t.Decoder<I, A>, input: NoInfer<I>): A => {
  const result = codec.decode(input)
  if (result._tag === 'Left') throw new DecodeError(result.left)
  return result.right
}

/**
 * Checks a value, then encodes it. The paths of its issues lead into the value, as there is no wire data yet.
 *
 * @example
 * c.isLeft(c.tryEncode(c.int, 1.5)) // => true
 */
export const tryEncode = <C extends CodecLike>(codec: C, value: C['_A']): t.Validation<C['_O']> => {
  const description = descriptionOf(codec)
  const checkThenEncode = describe({
    name: description.name,
    encode: same,
    decode(input, run) {
      if (run.decode(decodedSide(description), input) === FAILED) return FAILED
      try {
        return encodeWith(description, input, WHOLE_USE)
      } catch (error) {
        const { code, message } = Object(error)
        if (code !== 'cannot_encode') throw error
        return run.report(code, message, input)
      }
    },
  })
  return execute(checkThenEncode, value, codec as unknown as t.Type<unknown>)
}
