import {
  codecOf,
  type Description,
  descriptionOf,
  type Fields,
  mapParts,
  reshape,
} from '@unmarshal/core/extend'

type Change = (key: string, field: Fields[number]) => string

const rekeyInline = (description: Description, change: Change): Description => {
  const { inner, fields } = description
  if (inner) return mapParts(description, (part) => rekeyInline(part, change))
  const struct = codecOf(description)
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
