import type { Codec, WiderInput } from '../../codec/codec.ts'
import type { Description } from '../../ground/description.ts'
import type { UnknownKeys } from '../../ground/field.ts'
import { isKind } from '../../ground/node-kind.ts'
import { mapParts, partsOf } from '../../walks/parts.ts'
import { describePresent } from '../choice/present.ts'
import type { Field, Props } from './field.ts'
import type { Marks } from './partial.ts'
import { reshape } from './reshape.ts'
import type { Struct, StructLike } from './struct-types.ts'

type Present<T> = Exclude<T, undefined>

/** A field with a default still takes an absent key. */
type StillWider<F extends Props[string]> = undefined extends F['_A'] ? Present<WiderInput<F>> : WiderInput<F>

/** The fields of `P`, none of them optional. */
export type Requireds<P extends Props> = {
  [K in keyof P]: P[K] extends { readonly _path: infer Path }
    ? Field<Present<P[K]['_A']>, Present<P[K]['_O']>, Path, StillWider<P[K]>> & Pick<P[K], keyof P[K] & Marks>
    : Codec<Present<P[K]['_A']>, Present<P[K]['_O']>, StillWider<P[K]>>
}

const toRequired = (description: Description): Description => {
  if (isKind(description, 'optional')) return toRequired(partsOf(description)[0])
  // These give a value where there is none.
  if (isKind(description, 'default', 'fallback', 'orEmpty')) return description
  if (description.inner && !isKind(description, 'transform')) return mapParts(description, toRequired)
  return isKind(description, 'lazy') || description.admits('undefined') !== false
    ? describePresent(description)
    : description
}

/**
 * A struct whose optional fields must be there. Those with a default keep it, and the struct's checks stay.
 *
 * @example
 * c.required(c.struct({ id: c.optional(c.int) })).is({}) // => false
 */
export const required = <P extends Props, U extends UnknownKeys>(
  struct: StructLike<P, U>,
): Struct<Requireds<P>, U> =>
  reshape(struct, ({ fields }) => ({
    fields: fields.map((field) => ({
      ...field,
      sources: field.sources.map(({ path, description }) => ({ path, description: toRequired(description) })),
    })),
  }))
