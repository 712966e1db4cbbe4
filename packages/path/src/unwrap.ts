import { type Codec, type CodecLike, defineCodec, descriptionOf } from '@unmarshal/core'
import { type PathInput, parsePath, type SegmentList } from './parse.ts'
import { envelope, toSource } from './source.ts'

type Item<List> = List extends readonly (infer I)[] ? I : never

type WireAt<Path, O> = Path extends readonly [infer Key, ...infer Tail]
  ? Key extends string
    ? undefined extends O
      ? { [K in Key]?: WireAt<Tail, O> }
      : { [K in Key]: WireAt<Tail, O> }
    : WireAt<Tail, number extends Key ? Item<O> : O>[]
  : O

/** The codec that `unwrap` gives. */
export type Unwrapped<A, O, P> = Codec<A, WireAt<SegmentList<P>, O>>

/**
 * A codec for the value inside an envelope.
 *
 * @example
 * unwrap('data.items', c.array(c.int)).encode([1]) // => { data: { items: [1] } }
 */
export const unwrap = <const P extends PathInput, A, O>(
  path: P,
  codec: CodecLike<A, O>,
): Unwrapped<A, O, P> => defineCodec(envelope(toSource(parsePath(path), descriptionOf(codec)))) as never
