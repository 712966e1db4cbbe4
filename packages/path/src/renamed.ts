// The wire types of `renameKeys`.
import type {
  Codec,
  CodecLike,
  Field,
  InputOf,
  NamingStyle,
  Props,
  Struct,
  Takes,
  UnknownKeys,
  WiderInput,
} from '@unmarshal/core'
import type { Placement, Restyled } from '@unmarshal/core/extend'

type Prop = Props[string]

type Scalar = string | number | bigint | boolean | null | undefined | Date

/** The keys of a decoded object, and of those in its fields that may have been inlined. */
type FieldNames<A> = A extends Scalar ? never : keyof A

/** The decoded type of the field that is named `K`, or that an inlined struct of `A` names so. */
type DecodedAt<A, K> = A extends unknown
  ? K extends keyof A
    ? [A[K]]
    : A[keyof A] extends infer Inlined
      ? Inlined extends unknown
        ? K extends FieldNames<Inlined>
          ? [Inlined[K & keyof Inlined]]
          : never
        : never
      : never
  : never

/**
 * A wire type with its keys in a style at every depth. Inside lists, unions and recursion only the two types of a codec
 * are known, so a key counts as a field's name where the decoded type `A` has it too, and else as a path's.
 */
type DeepKeys<O, A, Style extends NamingStyle> = O extends Scalar
  ? O
  : O extends readonly unknown[]
    ? number extends O['length']
      ? DeepKeys<O[number], Extract<A, readonly unknown[]>[number], Style>[]
      : { [K in keyof O]: DeepKeys<O[K], DecodedAt<A, K>[0], Style> }
    : string extends keyof O
      ? { [K in keyof O]: DeepKeys<O[K], A extends object ? A[keyof A] : never, Style> }
      : unknown extends O
        ? O
        : {
            [K in keyof O as [DecodedAt<A, K>] extends [never]
              ? K
              : K extends string
                ? Restyled<K, Style>
                : K]: [DecodedAt<A, K>] extends [never] ? O[K] : DeepKeys<O[K], DecodedAt<A, K>[0], Style>
          }

/** A codec with its keys in a style at every depth. */
export type DeepRenamed<C extends CodecLike, Style extends NamingStyle> = Codec<
  C['_A'],
  DeepKeys<C['_O'], C['_A'], Style>,
  DeepKeys<WiderInput<C>, C['_A'], Style>
>

/** The wire type `O` of a struct without paths, whose keys are the names of its fields `P`. It is cheap to check. */
type PlainKeys<P extends Props, O, Style extends NamingStyle> = {
  [K in keyof O as Restyled<K & string, Style>]: K extends keyof P ? Inside<P[K], O[K], Style, true> : O[K]
}

/** A field's wire type `O`, with the structs in it renamed too if `Deep`. A struct's own fields tell exactly how. */
type Inside<F extends Prop, O, Style extends NamingStyle, Deep> = Deep extends false
  ? O
  : F extends { readonly props: infer P extends Props; readonly unknownKeys: infer U extends UnknownKeys }
    ? [O] extends [never]
      ? never
      : P[keyof P] extends Pick<CodecLike, 'validate'>
        ? PlainKeys<P, O, Style>
        : [O] extends [F['_O']]
          ? Struct<Renamed<P, Style, '', true>, U>['_O']
          : InputOf<Struct<Renamed<P, Style, '', true>, U>>
    : DeepKeys<O, F['_A'], Style>

/** The same field at another path. Its members are worked out only when they are asked for. */
interface Moved<F extends Prop, Path, Style extends NamingStyle, Deep> extends Placement {
  readonly _A: F['_A']
  readonly _O: Inside<F, F['_O'], Style, Deep>
  readonly _path: Path
  readonly _input?: Takes<[WiderInput<F>] extends [never] ? never : Inside<F, WiderInput<F>, Style, Deep>>
}

/** A field whose key came from its name, so that another style may change it again. */
type NamedField<F extends Prop, Key extends string, Style extends NamingStyle, Deep> = Moved<
  F,
  [Restyled<Key, Style>],
  Style,
  Deep
> & {
  readonly _named: true
}

type OrAbsent<F extends Prop, O> = undefined extends F['_A'] ? Partial<O> : O

type InlineField<F extends Prop, P extends Props> = Field<
  F['_A'],
  OrAbsent<F, Struct<P>['_O']>,
  [],
  OrAbsent<F, WiderInput<Struct<P>>>
> & {
  readonly _inline: [P, '']
}

type TopKeys<O, Style extends NamingStyle, Prefix extends string> = O extends unknown
  ? { [K in keyof O as Restyled<`${Prefix}${K & string}`, Style>]: O[K] }
  : never

/** An inlined choice has no fields in its type, so all its keys count as names. */
type InlinedField<F extends Prop, Style extends NamingStyle, Prefix extends string, Deep> = Field<
  F['_A'],
  TopKeys<Inside<F, F['_O'], Style, Deep>, Style, Prefix>,
  [],
  TopKeys<Inside<F, WiderInput<F>, Style, Deep>, Style, Prefix>
> & { readonly _inlined: true }

type Prefixed<Path, Prefix extends string> = Path extends string
  ? `${Prefix}${Path}`
  : Path extends readonly [infer Key extends string, ...infer Tail]
    ? [`${Prefix}${Key}`, ...Tail]
    : Path

/** The fields of `P`, with their wire names in a style. */
export type Renamed<P extends Props, Style extends NamingStyle, Prefix extends string = '', Deep = false> = {
  [K in keyof P]: P[K] extends { readonly _path: infer Path }
    ? P[K] extends { readonly _inline: [infer Inner extends Props, infer More extends string] }
      ? InlineField<P[K], Renamed<Inner, Style, `${Prefix}${More}`, Deep>>
      : P[K] extends { readonly _inlined: true }
        ? InlinedField<P[K], Style, Prefix, Deep>
        : P[K] extends { readonly _named: true; readonly _path: [infer Key extends string] }
          ? NamedField<P[K], `${Prefix}${Key}`, Style, Deep>
          : Moved<P[K], Prefixed<Path, Prefix>, Style, Deep>
    : NamedField<P[K], `${Prefix}${K & string}`, Style, Deep>
}
