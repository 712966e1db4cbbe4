import { descriptionOf, toCodec } from '../../codec/codec.ts'
import { type Description, decodedSide, describe } from '../../ground/description.ts'
import type { Fields, UnknownKeys } from '../../ground/field.ts'
import { unknown } from '../scalars/unknown.ts'
import { namedField, type Props, toFields } from './field.ts'
import { layoutOf } from './layout.ts'
import { structDecoder } from './struct-decode.ts'
import { structEncoder } from './struct-encode.ts'
import type { Struct } from './struct-types.ts'

const mapField = (field: Fields[number], change: (part: Description) => Description): Fields[number] => ({
  ...field,
  sources: field.sources.map(({ path, description }) => ({ path, description: change(description) })),
  ...(field.rest && { rest: change(field.rest) }),
})

export const describeStruct = (fields: Fields, unknownKeys: UnknownKeys = 'strip'): Description => {
  const layout = layoutOf(fields)
  const { readField, ...decoder } = structDecoder(fields, unknownKeys, layout)

  return describe({
    kind: 'struct',
    name: `{ ${fields.map((field) => `${field.name}: ${field.sources[0].description.name.slice(0, 200)}`).join(', ')} }`,
    expected: layout.isArray ? 'an array' : 'an object',
    fields,
    unknownKeys,
    pure: fields.every((field) => field.sources.every((source) => source.description.pure)),
    admits: (kind) => kind === (layout.isArray ? 'array' : 'object'),
    ...decoder,
    ...structEncoder(fields, unknownKeys, layout, readField),
    mapParts: (change) =>
      describeStruct(
        fields.map((field) => mapField(field, change)),
        unknownKeys,
      ),
    decoded: () =>
      describeStruct(
        fields.map((field) => namedField(field.name, decodedSide(field.sources[0].description))),
        unknownKeys,
      ),
    reads: () => ({
      at: fields
        .flatMap((field) => (field.rest ? [] : field.sources))
        .map(({ path, description }) => [path, description]),
      entries:
        fields.find((field) => field.rest)?.rest ??
        (unknownKeys === 'strip' ? undefined : descriptionOf(unknown)),
      except: layout.claimed,
    }),
    jsonSchema: (writer) => writer.struct(fields, unknownKeys),
  } as Parameters<typeof describe>[0])
}

/** Gives a struct's codec, checked or not, its `props` and `unknownKeys`. */
export const toStruct = <S>(description: Description, props: unknown, unknownKeys: UnknownKeys): S =>
  Object.assign(toCodec<object>(description), { props, unknownKeys }) as S

/**
 * An object with these fields. Other keys are stripped, or with `unknownKeys` rejected or kept.
 *
 * @example
 * const User = c.struct({ id: c.int, name: c.optional(c.string) })
 * c.decodeOrThrow(User, { id: 1, admin: true }) // => { id: 1 }
 */
export const struct = <P extends Props, U extends UnknownKeys = 'strip'>(
  props: P,
  options: { readonly unknownKeys?: U } = {},
): Struct<P, NoInfer<U>> => {
  const { unknownKeys = 'strip' } = options
  if (!['strip', 'reject', 'keep'].includes(unknownKeys))
    throw new TypeError('unknownKeys must be strip, reject or keep')
  return toStruct(describeStruct(toFields(props), unknownKeys), props, unknownKeys)
}
