import type { Codec, InputOf, WiderIf } from '../../codec/codec.ts'
import { type Description, describe, FAILED } from '../../ground/description.ts'
import type { Fields, Source, UnknownKeys } from '../../ground/field.ts'
import type { Rule } from '../../ground/rule.ts'
import { type Dictionary, get, isDictionary } from '../../ground/values.ts'
import { describeOptional } from '../choice/absence.ts'
import { changeRule, isAboutIssues } from '../steps/rules.ts'
import type { Field, Props } from './field.ts'
import { firstKeys, placesOf } from './layout.ts'
import { reshape } from './reshape.ts'
import type { Struct, StructLike } from './struct-types.ts'
import { newContainer, put } from './wire-writing.ts'

type OrAbsent<T, Path> = Path extends readonly [] ? Partial<T> : T | undefined

/** The fields of `P`, each optional. */
export type Optionals<P extends Props> = {
  [K in keyof P]: P[K] extends { readonly _path: infer Path }
    ? Field<
        P[K]['_A'] | undefined,
        OrAbsent<P[K]['_O'], Path>,
        Path,
        WiderIf<P[K], OrAbsent<InputOf<P[K]>, Path>>
      > &
        Pick<P[K], keyof P[K] & Marks>
    : Codec<P[K]['_A'] | undefined, P[K]['_O'] | undefined, WiderIf<P[K], InputOf<P[K]> | undefined>>
}

/** The members by which `@unmarshal/path` knows the fields whose keys a naming convention changes. */
export type Marks = '_inline' | '_inlined' | '_named'

/** Whether nothing stands at the end of this source's path, or of any path of the struct that is inlined there. */
const lacksAll = (wire: unknown, { path: [key, ...path], description }: Source): boolean => {
  if (key === undefined) {
    const places = placesOf(description)
    return places.length > 0 && places.every((place) => lacksAll(wire, place))
  }
  if (!isDictionary(wire)) return false
  return get(wire, key) === undefined || (path.length > 0 && lacksAll(get(wire, key), { path, description }))
}

/** A struct whose keys lie in its parent is absent when all of those are. */
const describeOptionalInline = (inner: Description): Description => {
  const optional = describeOptional(inner)
  const keys = firstKeys({ path: [], description: inner })
  const isAbsent = (wire: unknown): boolean => keys.every((key) => get(wire as Dictionary, key) === undefined)
  // An empty parent on a longer path makes the struct present, though all its fields are absent.
  const [parent, below] = placesOf(inner).find(({ path }) => path.length > 1)?.path ?? []
  return describe({
    ...optional,
    compileDecode: undefined,
    compileEncode: undefined,
    decode(input, run) {
      if (input === undefined || isAbsent(input)) return undefined
      // A parent on its paths may be there for the sake of other fields alone.
      const attempt = run.attempt(inner, input)
      return attempt.value === FAILED && lacksAll(input, { path: [], description: inner })
        ? undefined
        : run.adopt(attempt)
    },
    encode(value) {
      const wire = optional.encode(value)
      const isLost = wire !== undefined && parent !== undefined && isAbsent(wire)
      return isLost ? put(wire, [parent], newContainer(below), false) : wire
    },
    rewrap: describeOptionalInline,
  })
}

/** An index before a written one is filled with `null`, which is then an absent value unless the codec takes it. */
const describeOptionalItem = (inner: Description): Description => {
  const optional = describeOptional(inner)
  return describe({
    ...optional,
    compileDecode: undefined,
    admits: (kind) => kind === 'null' || optional.admits(kind),
    decode(input, run) {
      if (input !== null) return optional.decode(input, run)
      const attempt = run.attempt(inner, input)
      return attempt.value === FAILED ? undefined : run.adopt(attempt)
    },
    rewrap: describeOptionalItem,
    jsonSchema: (writer) => ({ anyOf: [writer.of(inner), { type: 'null' }] }),
  })
}

const toOptional = (field: Fields[number]): Fields[number] => ({
  ...field,
  sources: field.sources.map(({ path, description }) => {
    if (typeof path.at(-1) === 'number') return { path, description: describeOptionalItem(description) }
    const isInline = !path.length && !field.rest
    return { path, description: (isInline ? describeOptionalInline : describeOptional)(description) }
  }),
})

const whenPresent = (rule: Rule): Rule[] => {
  const { fields } = rule
  if (isAboutIssues(rule)) return [rule]
  if (!fields || !rule.test) return []
  const test = (value: unknown): unknown =>
    fields.some((name) => get(value as Dictionary, name) === undefined) || rule.test?.(value)
  return [changeRule(rule, { test })]
}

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
