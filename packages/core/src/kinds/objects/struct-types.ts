import type { Codec } from '../../codec/codec.ts'
import type { UnknownKeys } from '../../ground/field.ts'
import type { Props } from './field.ts'
import type { MayBeAbsent, Nested, Plain, WithRest, Write } from './wire-type.ts'

type Side = '_A' | '_O'

type WithOptional<P extends Props, S extends Side> = Plain<
  { -readonly [K in keyof P as MayBeAbsent<P[K][S]> extends true ? never : K]: P[K][S] } & {
    -readonly [K in keyof P as MayBeAbsent<P[K][S]> extends true ? K : never]?: P[K][S]
  }
>

/** One side of the fields, by their names. One test on all of them spares most structs a test on each. */
type ByName<P extends Props, S extends Side> = undefined extends P[keyof P][S]
  ? WithOptional<P, S>
  : { -readonly [K in keyof P]: P[K][S] }

type Writes<P extends Props> = {
  [K in keyof P]: '_path' extends keyof P[K] ? P[K] : Write<[K], P[K]['_O']>
}[keyof P]

type Wire<P extends Props> = P[keyof P] extends { readonly name: string }
  ? ByName<P, '_O'>
  : Writes<P> extends Write<string | readonly [unknown, ...unknown[]]>
    ? Nested<Writes<P>>
    : WithRest<Nested<Writes<P>>>

type WithUnknown<T, U> = U extends 'keep' ? T & { [key: string]: unknown } : T

/** The codec that `struct` gives. `props` holds its fields, ready to be spread into another struct. */
export interface Struct<P extends Props, U extends UnknownKeys = 'strip'>
  extends Codec<WithUnknown<ByName<P, '_A'>, U>, WithUnknown<Wire<P>, U>> {
  readonly props: P
  readonly unknownKeys: U
}

/** Any struct, checked or not. */
export interface StructLike<P extends Props = Props, U extends UnknownKeys = UnknownKeys> {
  readonly props: P
  readonly unknownKeys: U
}
