import type { CodecLike, NamingStyle, Props, Struct, StructLike, UnknownKeys } from '@unmarshal/core'
import {
  codecOf,
  descriptionOf,
  type Fields,
  isKind,
  reshape,
  restyle,
  rewrite,
} from '@unmarshal/core/extend'
import { rekey, rekeyOwn, withFields } from './rekey.ts'
import type { DeepRenamed, Renamed } from './renamed.ts'

/** With `deep`, for any codec: through nested structs, lists, unions and recursion. A record's keys stay. */
export function renameKeys<C extends CodecLike, Style extends NamingStyle>(
  codec: C,
  style: Style,
  options: { readonly deep: true },
): C extends StructLike<infer P, infer U> ? Struct<Renamed<P, Style, '', true>, U> : DeepRenamed<C, Style>
/**
 * Gives a struct's plain and inlined fields their wire names by convention. Paths stay as they are, and without `deep`
 * so do nested structs.
 *
 * @example
 * renameKeys(c.struct({ userId: c.int }), 'snake_case').encode({ userId: 1 }) // => { user_id: 1 }
 * renameKeys(c.array(c.struct({ userId: c.int })), 'snake_case', { deep: true }).encode([{ userId: 1 }]) // => [{ user_id: 1 }]
 */
export function renameKeys<P extends Props, U extends UnknownKeys, Style extends NamingStyle>(
  struct: StructLike<P, U>,
  style: Style,
  options?: { readonly deep?: false },
): Struct<Renamed<P, Style>, U>
export function renameKeys(
  given: unknown,
  style: NamingStyle,
  { deep }: { readonly deep?: boolean } = {},
): unknown {
  const codec = given as CodecLike
  const styled = (key: string, field: Fields[number]): string => (field.named ? restyle(key, style) : key)
  if (!deep) return reshape(codec, ({ fields }) => ({ fields: rekey(fields, styled) }))
  // It throws for an unknown style now, and not when a lazy part is first used.
  restyle('', style)
  const renamed = codecOf(
    rewrite(descriptionOf(codec), (node, inside) =>
      isKind(node, 'struct') ? withFields(inside(), (fields) => rekeyOwn(fields, styled)) : inside(),
    ),
  )
  // A struct stays one, with its `props`.
  return 'unknownKeys' in codec ? reshape(renamed, () => ({})) : renamed
}
