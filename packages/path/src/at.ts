import type { CodecLike, Takes } from '@unmarshal/core'
import { descriptionOf, type Placement } from '@unmarshal/core/extend'
import { type PathInput, parsePath, type Segments } from './parse.ts'
import { toSource } from './source.ts'

/** A field of type `A` whose wire value `O` lies at the path `P`. */
export interface At<out A, out O, in out P, I = never> extends Placement {
  readonly _A: A
  readonly _O: O
  readonly _path: Segments<P>
  readonly _input?: Takes<I>
  /** These two exist only as types. They make the error name the fix where a field stands in a codec's place. */
  readonly name: string
  readonly validate: 'a field is no codec: wrap the codec inside it, as in at(path, optional(codec))'
}

/** Ties a placement to its static type. */
export const toField = <F>(placement: Placement): F => placement as F

/** A path with `[*]` gives a list, which no codec for a single value can read. */
export function at(
  path: `${string}[*]${string}`,
  codec: CodecLike<
    string | number | bigint | boolean | Date | null | undefined,
    string | number | bigint | boolean | null | undefined
  >,
): 'a path with [*] gives a list, so its codec must read one: at(path, array(codec))'
/**
 * A field that is read from a path, and written back to it. `[*]` collects over an array.
 *
 * @example
 * const Commit = c.struct({ author: at('commit.author.name', c.string) })
 * Commit.encode({ author: 'Ada' }) // => { commit: { author: { name: 'Ada' } } }
 */
export function at<const P extends PathInput, A, O, I = never>(
  path: P,
  codec: CodecLike<A, O, I>,
): At<A, O, P, I>
export function at(path: PathInput, codec: CodecLike): unknown {
  return toField({ sources: [toSource(parsePath(path), descriptionOf(codec))] })
}
