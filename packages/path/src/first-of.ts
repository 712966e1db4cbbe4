import type { CodecLike } from '@unmarshal/core'
import { descriptionOf } from '@unmarshal/core/extend'
import { type At, toField } from './at.ts'
import { type PathInput, parsePath } from './parse.ts'
import { toSource } from './source.ts'

/**
 * A field that is read from the first of these paths that is present, and written to the first of all.
 *
 * @example
 * const User = c.struct({ login: firstOf(['user.login', 'login'], c.string) })
 * c.decodeOrThrow(User, { login: 'ada' }) // => { login: 'ada' }
 */
export const firstOf = <const P extends readonly [PathInput, ...PathInput[]], A, O, I = never>(
  paths: P,
  codec: CodecLike<A, O, I>,
): At<A, O, P[0], I> => {
  if (!paths.length) throw new TypeError('firstOf needs at least one path')
  const description = descriptionOf(codec)
  return toField({ sources: paths.map((path) => toSource(parsePath(path), description)) })
}
