import type { CodecLike } from '../../codec/codec.ts'
import type { Plain } from '../objects/wire-type.ts'

type Widened<Tag> = Tag extends number ? number : Tag extends string ? string : never

/** The type of a tag that no member has: that of the tags on the wire. */
export type Raw<M extends readonly CodecLike[], Name extends string> = Name extends keyof M[number]['_O']
  ? Widened<M[number]['_O'][Name]>
  : string | Widened<M[number]['_A'][Name & keyof M[number]['_A']]>

/** What an object with an unknown tag decodes to. */
export type Other<Name extends string, Label, Tag, Rest> = Plain<
  { [K in Name]: Label } & { unknown: Tag } & ([Rest] extends [never]
      ? unknown
      : { [K in keyof Rest as Exclude<K, Name>]: Rest[K] })
>

/** The wire value of one. Where the tag is not under its field's own name, the type does not say where it is. */
export type OtherWire<M extends readonly CodecLike[], Name extends string, Rest> = Plain<
  (Name extends keyof M[number]['_O'] ? { [K in Name]: Raw<M, Name> } : { [key: string]: unknown }) &
    ([Rest] extends [never] ? unknown : Rest)
>

/** A member of a tagged union. */
export type Tagged<Name extends string> = CodecLike<{ readonly [K in Name]?: unknown }>
