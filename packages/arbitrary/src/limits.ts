import { type JsonSchema, type Rule, timeOf } from '@unmarshal/core/extend'

export type Amount = number | bigint

/** What one check asks, mostly in the words of JSON Schema. A date's bounds are times, and all lengths go by one name. */
export interface Limit {
  readonly type?: unknown
  readonly minimum?: Amount
  readonly maximum?: Amount
  readonly exclusiveMinimum?: Amount
  readonly exclusiveMaximum?: Amount
  readonly multipleOf?: Amount
  readonly minLength?: number | undefined
  readonly maxLength?: number | undefined
  readonly pattern?: string
  readonly flags?: string
  readonly format?: string
  /** A check that a list passes only if each shorter one does, so that it can be built item by item. */
  readonly ofItems?: Rule
  readonly isPresent?: boolean
  /** For a struct: the fields that a check compares. */
  readonly related?: readonly string[]
  /** For a struct: what is asked of one of its fields. */
  readonly field?: { readonly name: unknown; readonly limits: readonly Limit[] }
}

/** The keywords that the `params` of a built-in check stand for. Its schema has no room for a bigint or for flags. */
const EXACT = new Map<string, Readonly<Record<string, keyof Limit>>>([
  ['min', { min: 'minimum' }],
  ['max', { max: 'maximum' }],
  ['between', { min: 'minimum', max: 'maximum' }],
  ['greater_than', { bound: 'exclusiveMinimum' }],
  ['less_than', { bound: 'exclusiveMaximum' }],
  ['multiple_of', { step: 'multipleOf' }],
  ['pattern', { pattern: 'pattern', flags: 'flags' }],
])

const exactKeywords = (rule: Rule): JsonSchema => {
  const keywords = Object.entries(EXACT.get(rule.name) ?? {})
  const params = keywords.length && rule.pure ? rule.issue?.('').params : undefined
  return Object.fromEntries(
    keywords.flatMap(([param, keyword]) =>
      params?.[param] === undefined ? [] : [[keyword, timeOf(params[param]) ?? params[param]]],
    ),
  )
}

/** The limit that a schema sets on its values of one type. */
export const limitIn = (
  schema: JsonSchema,
  counted: 'Length' | 'Items' | 'Properties' = 'Length',
): Limit => ({
  ...schema,
  minLength: schema[`min${counted}`] as number | undefined,
  maxLength: schema[`max${counted}`] as number | undefined,
})

const limitOf = (rule: Rule): Limit => {
  if (rule.name === 'unique' || rule.name === 'setOf') return { ofItems: rule }
  if (rule.fields) return { related: rule.fields }
  return {
    // JSON Schema has no name for these formats.
    ...(/^(ip|cidr|web_url)$/.test(rule.name) && { format: rule.name }),
    ...limitIn(rule.jsonSchema?.('array') ?? {}, 'Items'),
    ...rule.jsonSchema?.('number'),
    ...rule.jsonSchema?.('string'),
    ...exactKeywords(rule),
  }
}

/** The limits of those rules that tell any. Nothing is known of a user's own predicate. */
export const limitsOf = (rules: readonly Rule[] = []): Limit[] =>
  rules
    .flatMap((rule) => (rule.test ? limitOf(rule) : []))
    .filter((limit) => Object.values(limit).some((value) => value !== undefined))

/** The bounds of each `clamp`. It shows them only by what it makes of the infinities. */
export const clampsOf = (rules: readonly Rule[] = []): Limit[] =>
  rules
    .filter((rule) => rule.name === 'clamp' && rule.pure)
    .map((rule) => ({
      minimum: Number(rule.normalize?.(-Infinity)),
      maximum: Number(rule.normalize?.(Infinity)),
    }))

/** What the limits say under one keyword. */
export const all = <K extends keyof Limit>(limits: readonly Limit[], keyword: K): NonNullable<Limit[K]>[] =>
  limits.flatMap((limit) => (limit[keyword] === undefined ? [] : [limit[keyword] as NonNullable<Limit[K]>]))
