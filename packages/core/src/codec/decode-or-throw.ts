import type * as t from 'io-ts'
import { issues } from '../engine/errors.ts'
import type { Issue } from '../ground/issue.ts'
import { formatErrors } from './format-errors.ts'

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
