import type { Codec, CodecLike } from '@unmarshal/core'
import { codecOf, descriptionOf } from '@unmarshal/core/extend'
import { envelope } from './envelope.ts'
import { type PathInput, parsePath, type SegmentList } from './parse.ts'
import { toSource } from './source.ts'

type Item<List> = List extends readonly (infer I)[] ? I : never

/** `null` fills the indices before `Index`. The index 0 makes TypeScript check an array literal item by item. */
type AfterGap<Index, Wire, O> = (Wire | null)[] & { 0?: Wire | null } & {
  [K in Index & number as undefined extends O ? never : K]: Wire
}

type WireAt<Path, O> = Path extends readonly [infer Key, ...infer Tail]
  ? Key extends string
    ? undefined extends O
      ? { [K in Key]?: WireAt<Tail, O> }
      : { [K in Key]: WireAt<Tail, O> }
    : number extends Key
      ? WireAt<Tail, Item<O>>[] | Extract<O, null>
      : Key extends 0
        ? WireAt<Tail, O>[]
        : AfterGap<Key, WireAt<Tail, O>, O>
  : O

/** The codec that `unwrap` gives. */
export type Unwrapped<A, O, P, I = never> = Codec<
  A,
  WireAt<SegmentList<P>, O>,
  [I] extends [never] ? never : WireAt<SegmentList<P>, I>
>

/**
 * A codec for the value inside an envelope.
 *
 * @example
 * unwrap('data.items', c.array(c.int)).encode([1]) // => { data: { items: [1] } }
 */
export const unwrap = <const P extends PathInput, A, O, I = never>(
  path: P,
  codec: CodecLike<A, O, I>,
): Unwrapped<A, O, P, I> => codecOf(envelope(toSource(parsePath(path), descriptionOf(codec)))) as never
