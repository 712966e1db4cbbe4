import type { CodecLike } from '@unmarshal/core'
import { descriptionOf, type Placement } from '@unmarshal/core/extend'
import { type PathInput, parsePath, type Segments } from './parse.ts'
import { toSource } from './source.ts'

/** A field of type `A` whose wire value `O` lies at the path `P`. */
export interface At<out A, out O, in out P> extends Placement {
  readonly _A: A
  readonly _O: O
  readonly _path: Segments<P>
}

/** Ties a placement to its static type. */
export const toField = <F>(placement: Placement): F => placement as F

/**
 * A field that is read from a path, and written back to it. `[*]` collects over an array.
 *
 * @example
 * const Commit = c.struct({ author: at('commit.author.name', c.string) })
 * Commit.encode({ author: 'Ada' }) // => { commit: { author: { name: 'Ada' } } }
 */
export const at = <const P extends PathInput, A, O>(path: P, codec: CodecLike<A, O>): At<A, O, P> =>
  toField({ sources: [toSource(parsePath(path), descriptionOf(codec))] })
