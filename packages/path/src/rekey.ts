import {
  type Description,
  defineCodec,
  descriptionOf,
  type Fields,
  reshape,
  type StructLike,
} from '@unmarshal/core'

type Change = (key: string, field: Fields[number]) => string

const rekeyInline = (description: Description, change: Change): Description => {
  const { inner, rewrap, fields } = description
  if (inner && rewrap) return rewrap(rekeyInline(inner, change))
  const struct = defineCodec(description) as unknown as StructLike
  return fields ? descriptionOf(reshape(struct, () => ({ fields: rekey(fields, change) }))) : description
}

/** Changes the first key of every path, also in the structs that are inlined. */
export const rekey = (fields: Fields, change: Change): Fields =>
  fields.map((field) => ({
    ...field,
    sources: field.sources.map(({ path, description }) => {
      const [key, ...tail] = path
      if (key === undefined) return { path, description: rekeyInline(description, change) }
      return { path: [typeof key === 'string' ? change(key, field) : key, ...tail], description }
    }),
  }))
