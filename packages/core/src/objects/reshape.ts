import { describeOptional } from '../choice/absence.ts'
import { type Codec, type CodecLike, descriptionOf, toCodec } from '../codec.ts'
import type { Description } from '../description.ts'
import { type Rule, unchecked, withRules } from '../steps/rules.ts'
import { type Dictionary, get } from '../values.ts'
import { type Field, type Fields, type Props, requireFields, toFields, type UnknownKeys } from './field.ts'
import { firstKeys } from './layout.ts'
import { describeStruct, toStruct } from './struct.ts'
import type { Struct, StructLike } from './struct-types.ts'

interface StructParts {
  readonly fields: Fields
  readonly unknownKeys: UnknownKeys
  readonly rules: readonly Rule[]
}

export const partsOf = (description: Description): StructParts => {
  const { rules = [] } = description
  const { fields, unknownKeys = 'strip' } = unchecked(description)
  if (!fields) throw new TypeError(`expected a struct, got ${description.name}`)
  return { fields, unknownKeys, rules }
}

const toProp = ({ name, ...placement }: Fields[number]): unknown => {
  const [{ path, description }] = placement.sources
  return placement.named && path[0] === name && path.length === 1 ? toCodec(description) : placement
}

/**
 * Makes a struct from the parts of another: its fields, its way with unknown keys, and the rules on it.
 * The caller states the type of the result.
 */
export const reshape = <S>(struct: StructLike, change: (parts: StructParts) => Partial<StructParts>): S => {
  const before = partsOf(descriptionOf(struct as StructLike & CodecLike))
  const { fields, unknownKeys, rules } = { ...before, ...change(before) }
  const props = Object.fromEntries(fields.map((field) => [field.name, toProp(field)]))
  return toStruct(withRules(describeStruct(fields, unknownKeys), rules), props, unknownKeys)
}

/**
 * A struct with more fields. One of the same name is replaced. The struct's checks stay.
 *
 * @example
 * c.extend(c.struct({ id: c.int }), { name: c.string }).is({ id: 1 }) // => false
 */
export const extend = <P extends Props, U extends UnknownKeys, More extends Props>(
  struct: StructLike<P, U>,
  props: More,
): Struct<Extended<P, More>, U> =>
  reshape(struct, ({ fields }) => ({
    fields: [...new Map([...fields, ...toFields(props)].map((field) => [field.name, field])).values()],
  }))

/** The fields of `P`, and those of `More` in their place or beside them. */
export type Extended<P extends Props, More extends Props> = keyof P & keyof More extends never
  ? P & More
  : Omit<P, keyof More> & More

const select = <S>(struct: StructLike, names: readonly PropertyKey[], isPicked: boolean): S =>
  reshape(struct, ({ fields, rules }) => {
    const listed = names.map(String)
    requireFields(fields, listed)
    const stays = (name: string): boolean => listed.includes(name) === isPicked
    return {
      fields: fields.filter((field) => stays(field.name)),
      rules: rules.filter((rule) => rule.fields?.every(stays)),
    }
  })

/**
 * A struct with only these fields. Of its checks, those of `checkFields` stay if all their fields do.
 *
 * @example
 * c.decodeOrThrow(c.pick(c.struct({ id: c.int, name: c.string }), ['id']), { id: 1 }) // => { id: 1 }
 */
export const pick = <P extends Props, U extends UnknownKeys, K extends keyof P>(
  struct: StructLike<P, U>,
  names: readonly K[],
): Struct<Pick<P, NoInfer<K>>, U> => select(struct, names, true)

/** A struct without these fields. Its checks stay as under `pick`. */
export const omit = <P extends Props, U extends UnknownKeys, K extends keyof P>(
  struct: StructLike<P, U>,
  names: readonly K[],
): Struct<Omit<P, NoInfer<K>>, U> => select(struct, names, false)

/** The fields of `P`, each optional. */
export type Optionals<P extends Props> = {
  [K in keyof P]: P[K] extends { readonly _path: infer Path }
    ? Field<P[K]['_A'] | undefined, P[K]['_O'] | undefined, Path>
    : Codec<P[K]['_A'] | undefined, P[K]['_O'] | undefined>
}

/** A field that is read from the parent itself is absent when all of its keys are. */
const keysAbsent = (description: Description): ((input: unknown) => boolean) => {
  const keys = firstKeys({ path: [], description })
  return (input) => keys.every((key) => get(input as Dictionary, key) === undefined)
}

const toOptional = (field: Fields[number]): Fields[number] => ({
  ...field,
  sources: field.sources.map(({ path, description }) => ({
    path,
    description: describeOptional(description, field.rest || path.length ? undefined : keysAbsent),
  })),
})

const whenPresent = ({ fields, test, inline: _inline, ...rule }: Rule): Rule[] =>
  fields && test
    ? [
        {
          ...rule,
          fields,
          test: (value) => fields.some((name) => get(value as Dictionary, name) === undefined) || test(value),
        },
      ]
    : []

/**
 * A struct whose fields may all be absent. Of its checks, those of `checkFields` stay, and run when their fields are there.
 *
 * @example
 * c.partial(c.struct({ id: c.int })).is({}) // => true
 */
export const partial = <P extends Props, U extends UnknownKeys>(
  struct: StructLike<P, U>,
): Struct<Optionals<P>, U> =>
  reshape(struct, ({ fields, rules }) => ({
    fields: fields.map(toOptional),
    rules: rules.flatMap(whenPresent),
  }))
