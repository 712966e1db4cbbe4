import {
  type Field,
  type NamingStyle,
  type Props,
  type Restyled,
  reshape,
  restyle,
  type Struct,
  type StructLike,
  type UnknownKeys,
} from '@unmarshal/core'
import { rekey } from './rekey.ts'

/** The fields of `P`, with their wire names in a style. */
export type Renamed<P extends Props, Style extends NamingStyle, Prefix extends string = ''> = {
  [K in keyof P]: P[K] extends { readonly _inline: [infer Inner extends Props, infer More extends string] }
    ? Field<P[K]['_A'], Struct<Renamed<Inner, Style, `${Prefix}${More}`>>['_O'], []>
    : P[K] extends { readonly _path: infer Path }
      ? Field<
          P[K]['_A'],
          P[K]['_O'],
          Path extends string
            ? `${Prefix}${Path}`
            : Path extends readonly [infer Key extends string, ...infer Tail]
              ? [`${Prefix}${Key}`, ...Tail]
              : Path
        >
      : Field<P[K]['_A'], P[K]['_O'], [Restyled<`${Prefix}${K & string}`, Style>]>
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
