import {
  codecOf,
  type Description,
  descriptionOf,
  type Fields,
  isKind,
  mapParts,
  reshape,
} from '@unmarshal/core/extend'

type Change = (key: string, field: Fields[number]) => string

/** The same description, with each struct changed that gets its input: through wrappers, members and recursion. */
export const mapOwnStructs = (
  description: Description,
  change: (struct: Description) => Description,
): Description =>
  isKind(description, 'struct')
    ? change(description)
    : description.inner || isKind(description, 'union', 'taggedUnion', 'intersection', 'lazy')
      ? mapParts(description, (part) => mapOwnStructs(part, change))
      : description

/** Changes the first key of each of the fields' own paths. */
export const rekeyOwn = (fields: Fields, change: Change): Fields =>
  fields.map((field) => ({
    ...field,
    sources: field.sources.map(({ path: [key, ...tail], description }) => ({
      path: key === undefined ? [] : [typeof key === 'string' ? change(key, field) : key, ...tail],
      description,
    })),
  }))

export const withFields = (struct: Description, change: (fields: Fields) => Fields): Description =>
  descriptionOf(reshape(codecOf(struct), ({ fields }) => ({ fields: change(fields) })))

/** Changes the first key of every path, also in the structs that are inlined. */
export const rekey = (fields: Fields, change: Change): Fields =>
  rekeyOwn(fields, change).map((field) => ({
    ...field,
    sources: field.sources.map(({ path, description }) => ({
      path,
      description: path.length
        ? description
        : mapOwnStructs(description, (struct) => withFields(struct, (inlined) => rekey(inlined, change))),
    })),
  }))
