import { type Keywords, KINDS, type Kind } from '../document/keywords.ts'
import { isDictionary } from '../document/values.ts'
import { type Constraint, valuesOf } from './reader.ts'

/** The keywords that speak only of one kind of value. */
const KEYWORDS: Partial<Record<Kind, readonly (keyof Keywords)[]>> = {
  object: [
    ...(['properties', 'patternProperties', 'additionalProperties', 'unevaluatedProperties'] as const),
    ...(['propertyNames', 'required', 'minProperties', 'maxProperties'] as const),
  ],
  array: ['items', 'prefixItems', 'minItems', 'maxItems', 'uniqueItems'],
  string: ['minLength', 'maxLength', 'pattern'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf', 'divisibleBy'],
}

export const impliedKinds = (constraints: readonly Constraint[]): Kind[] =>
  KINDS.filter((kind) => KEYWORDS[kind]?.some((name) => valuesOf(constraints, name).length))

const allows = (types: NonNullable<Keywords['type']>, kind: Kind): boolean =>
  types.some(
    (type) =>
      (type ?? 'null') === kind ||
      type === 'any' ||
      type === 'file' ||
      (type === 'number' && kind === 'integer'),
  )

/** The kinds that every `type` allows. */
export const kindsOf = (constraints: readonly Constraint[]): Kind[] => {
  const lists = valuesOf(constraints, 'type')
  const kinds = KINDS.filter((kind) => lists.every((types) => allows(types, kind)))
  return kinds.filter((kind) => kind !== 'integer' || !kinds.includes('number'))
}

export const isOfKind = (value: unknown, kind: Kind): boolean => {
  if (typeof value === 'bigint') return kind === 'integer' || kind === 'number'
  if (kind === 'integer') return Number.isInteger(value)
  if (kind === 'object') return isDictionary(value)
  if (kind === 'array') return Array.isArray(value)
  return kind === 'null' ? value === null : typeof value === kind
}
