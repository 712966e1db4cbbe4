import type { Field, NamingStyle, Props, Struct, StructLike, UnknownKeys } from '@unmarshal/core'
import { type Restyled, reshape, restyle } from '@unmarshal/core/extend'
import { rekey } from './rekey.ts'

/** A field whose key came from its name, so that another style may change it again. */
type NamedField<F extends Props[string], Key extends string, Style extends NamingStyle> = Field<
  F['_A'],
  F['_O'],
  [Restyled<Key, Style>]
> & { readonly _named: true }

type InlineField<F extends Props[string], P extends Props> = Field<
  F['_A'],
  undefined extends F['_A'] ? Partial<Struct<P>['_O']> : Struct<P>['_O'],
  []
> & { readonly _inline: [P, ''] }

type Prefixed<Path, Prefix extends string> = Path extends string
  ? `${Prefix}${Path}`
  : Path extends readonly [infer Key extends string, ...infer Tail]
    ? [`${Prefix}${Key}`, ...Tail]
    : Path

/** The fields of `P`, with their wire names in a style. */
export type Renamed<P extends Props, Style extends NamingStyle, Prefix extends string = ''> = {
  [K in keyof P]: P[K] extends { readonly _inline: [infer Inner extends Props, infer More extends string] }
    ? InlineField<P[K], Renamed<Inner, Style, `${Prefix}${More}`>>
    : P[K] extends { readonly _named: true; readonly _path: [infer Key extends string] }
      ? NamedField<P[K], `${Prefix}${Key}`, Style>
      : P[K] extends { readonly _path: infer Path }
        ? Field<P[K]['_A'], P[K]['_O'], Prefixed<Path, Prefix>>
        : NamedField<P[K], `${Prefix}${K & string}`, Style>
}

/**
 * Gives a struct's plain and inlined fields their wire names by convention. Paths and nested structs stay as they are.
 *
 * @example
 * renameKeys(c.struct({ userId: c.int }), 'snake_case').encode({ userId: 1 }) // => { user_id: 1 }
 */
export const renameKeys = <P extends Props, U extends UnknownKeys, Style extends NamingStyle>(
  struct: StructLike<P, U>,
  style: Style,
): Struct<Renamed<P, Style>, U> =>
  reshape(struct, ({ fields }) => ({
    fields: rekey(fields, (key, field) => (field.named ? restyle(key, style) : key)),
  }))
