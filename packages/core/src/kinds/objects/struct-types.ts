import type { Codec, CodecLike, InputOf, WiderInput } from '../../codec/codec.ts'
import type { UnknownKeys } from '../../ground/field.ts'
import type { Field, Props } from './field.ts'
import type { HasUndefined } from './has-undefined.ts'
import type { Nested, Plain, WithRest, Write } from './wire-type.ts'

type Side = '_A' | '_O'

type IsOptional<T, K> = HasUndefined<T, K> extends true ? true : false

type WithOptional<P extends Props, S extends Side> = Plain<
  { -readonly [K in keyof P as IsOptional<P[K][S], K> extends true ? never : K]: P[K][S] } & {
    -readonly [K in keyof P as IsOptional<P[K][S], K> extends true ? K : never]?: P[K][S]
  }
>

/** One side of the fields, by their names. One test on all of them spares most structs a test on each. */
type ByName<P extends Props, S extends Side> =
  true extends HasUndefined<P[keyof P][S], P> ? WithOptional<P, S> : { -readonly [K in keyof P]: P[K][S] }

type Writes<P extends Props> = {
  [K in keyof P]: '_path' extends keyof P[K] ? P[K] : Write<[K], P[K]['_O']>
}[keyof P]

type Wire<P extends Props> =
  P[keyof P] extends Pick<CodecLike, 'validate'>
    ? ByName<P, '_O'>
    : Writes<P> extends Write<string | readonly [unknown, ...unknown[]]>
      ? Nested<Writes<P>>
      : WithRest<Nested<Writes<P>>>

/** The same fields, each as if it wrote all that it takes. */
type Taking<P extends Props> = {
  [K in keyof P]: P[K] extends { readonly _path: infer Path }
    ? Field<unknown, InputOf<P[K]>, Path>
    : CodecLike<unknown, InputOf<P[K]>>
}

type WithUnknown<T, U> = U extends 'keep' ? T & { [key: string]: unknown } : T

/** The codec that `struct` gives. `props` holds its fields, ready to be spread into another struct. */
export interface Struct<P extends Props, U extends UnknownKeys = 'strip'>
  extends Codec<
    WithUnknown<ByName<P, '_A'>, U>,
    WithUnknown<Wire<P>, U>,
    [WiderInput<P[keyof P]>] extends [never] ? never : WithUnknown<Wire<Taking<P>>, U>
  > {
  readonly props: P
  readonly unknownKeys: U
}

/** Any struct, checked or not. */
export interface StructLike<P extends Props = Props, U extends UnknownKeys = UnknownKeys> {
  readonly props: P
  readonly unknownKeys: U
}
