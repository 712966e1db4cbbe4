import { type CodecLike, descriptionOf, toCodec } from '../../codec/codec.ts'
import type { Description } from '../../ground/description.ts'
import type { Fields, UnknownKeys } from '../../ground/field.ts'
import { isKind } from '../../ground/node-kind.ts'
import type { Rule } from '../../ground/rule.ts'
import { isAboutIssues, unchecked, withRules } from '../steps/rules.ts'
import { type Props, requireFields } from './field.ts'
import { describeStruct, toStruct } from './struct.ts'
import type { Struct, StructLike } from './struct-types.ts'

interface StructParts {
  readonly fields: Fields
  readonly unknownKeys: UnknownKeys
  readonly rules: readonly Rule[]
}

const structPartsOf = (description: Description): StructParts => {
  const { rules = [] } = description
  const { fields, unknownKeys = 'strip' } = unchecked(description)
  const hint = isKind(description, 'strict') ? '; apply strict last' : ''
  if (!fields) throw new TypeError(`expected a struct, got ${description.name}${hint}`)
  return { fields, unknownKeys, rules }
}

const toProp = ({ name, ...placement }: Fields[number]): unknown => {
  const [{ path, description }] = placement.sources
  return placement.named && path[0] === name && path.length === 1 ? toCodec(description) : placement
}

/** An id names one schema, and a reshaped struct has another. */
const withoutId = (rule: Rule): Rule => {
  const { id, ...notes } = (rule.name === 'annotate' && rule.jsonSchema?.(undefined)) || {}
  return id === undefined ? rule : { ...rule, jsonSchema: () => ({ ...notes }) }
}

/**
 * Makes a struct from the parts of another: its fields, its way with unknown keys, and the rules on it.
 * The caller states the type of the result.
 */
export const reshape = <S>(
  struct: StructLike | CodecLike,
  change: (parts: StructParts) => Partial<StructParts>,
): S => {
  const before = structPartsOf(descriptionOf(struct as CodecLike))
  const { fields, unknownKeys, rules } = { ...before, ...change(before) }
  const props = Object.fromEntries(fields.map((field) => [field.name, toProp(field)]))
  return toStruct(withRules(describeStruct(fields, unknownKeys), rules.map(withoutId)), props, unknownKeys)
}

const select = <S>(struct: StructLike, names: readonly PropertyKey[], isPicked: boolean): S =>
  reshape(struct, ({ fields, rules }) => {
    const listed = names.map(String)
    requireFields(fields, listed)
    const stays = (name: string): boolean => listed.includes(name) === isPicked
    return {
      fields: fields.filter((field) => stays(field.name)),
      rules: rules.filter((rule) => isAboutIssues(rule) || rule.fields?.every(stays)),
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
