import * as c from '@unmarshal/core'
import { check, greaterThan, min } from '@unmarshal/refine'
import { type Dictionary, isDictionary, keysOf } from './values.ts'

/** The sorts of JSON value, in the order in which a union lists them. */
export const KINDS = ['object', 'array', 'string', 'number', 'integer', 'boolean', 'null'] as const
export type Kind = (typeof KINDS)[number]

const schema = c.pipe(
  c.unknown,
  check((value) => typeof value === 'boolean' || isDictionary(value), 'expected a schema'),
)
const schemas = c.array(c.unknown)
const schemasByName = c.record(c.string, c.unknown)
const amount = c.union([c.number, c.bigint])
const count = c.pipe(c.int, min(0))
const step = c.pipe(amount, greaterThan(0))

/** What limits a value, and is mapped. */
const CONSTRAINTS = {
  // `any` is of draft 3, and `file` of Swagger 2. YAML reads a bare `null` as no name.
  type: c.oneOrMany(c.literal(...KINDS, 'any', 'file', null)),
  enum: c.array(c.unknown),
  const: c.unknown,
  format: c.string,
  minimum: amount,
  maximum: amount,
  exclusiveMinimum: c.union([amount, c.boolean]),
  exclusiveMaximum: c.union([amount, c.boolean]),
  multipleOf: step,
  divisibleBy: step,
  minLength: count,
  maxLength: count,
  pattern: c.string,
  items: c.union([schemas, schema]),
  prefixItems: schemas,
  additionalItems: schema,
  minItems: count,
  maxItems: count,
  uniqueItems: c.boolean,
  properties: schemasByName,
  patternProperties: schemasByName,
  additionalProperties: schema,
  unevaluatedProperties: schema,
  propertyNames: schema,
  // YAML reads a bare `200` in a list as a number, though as a key it is a text.
  required: c.union([c.array(c.nullable(c.union([c.string, amount, c.boolean]))), c.boolean]),
  minProperties: count,
  maxProperties: count,
}

const COMBINATIONS = {
  $ref: c.string,
  allOf: schemas,
  anyOf: schemas,
  oneOf: schemas,
  discriminator: c.union([
    c.string,
    c.struct({ propertyName: c.string, mapping: c.optional(c.record(c.string, c.string)) }),
  ]),
}

const NOTES = {
  title: c.string,
  description: c.string,
  default: c.unknown,
  deprecated: c.boolean,
  readOnly: c.boolean,
  writeOnly: c.boolean,
  nullable: c.boolean,
  'x-nullable': c.boolean,
}

const CODECS = { ...CONSTRAINTS, ...COMBINATIONS, ...NOTES }

/** Of the keywords that no codec stands for, those that may bring keys of their own. */
const HIDING = ['if', 'dependentSchemas', 'dependencies', 'extends', '$dynamicRef', '$recursiveRef']
const UNMAPPED = [...HIDING, 'not', 'disallow', 'contains', 'dependentRequired', 'unevaluatedItems']

/** The keywords of one schema that are well formed. */
export type Keywords = { readonly [Name in keyof typeof CODECS]?: c.TypeOf<(typeof CODECS)[Name]> } & {
  readonly unmapped: readonly string[]
}

export const isKeyword = (name: string): boolean => Object.hasOwn(CODECS, name) || UNMAPPED.includes(name)

/** What a schema may hold beside the keywords that are read. */
const ASIDE = /^(\$|x-|content[A-Z]|(id|definitions|examples?|externalDocs|xml|then|else|m(in|ax)Contains)$)/

/** The keys that no standard gives to a schema. */
export const strangersIn = (raw: unknown): string[] =>
  keysOf(raw).filter((name) => !isKeyword(name) && !ASIDE.test(name))

export const mayHideKeys = (says: Keywords): boolean => says.unmapped.some((name) => HIDING.includes(name))

/** Whether it limits a value by itself, apart from the schemas that it combines. */
export const constrains = (says: Keywords): boolean =>
  says.unmapped.length > 0 || Object.keys(says).some((name) => Object.hasOwn(CONSTRAINTS, name))

const takesAll = (value: unknown): boolean =>
  value === true || (isDictionary(value) && Object.keys(value).length === 0)

const hasEffect = (name: string, value: unknown): boolean =>
  value !== undefined &&
  !(name === 'not' && value === false) &&
  !(name === 'unevaluatedItems' && takesAll(value))

/** What is malformed is passed to `complain`, and left out. */
export const readKeywords = (raw: unknown, complain: (message: string) => void): Keywords => {
  if (raw === false || (isDictionary(raw) && takesAll(raw.not))) return { type: [], unmapped: [] }
  if (!isDictionary(raw)) {
    if (raw !== true) complain('this is no schema, so it takes anything')
    return { unmapped: [] }
  }
  const says: Dictionary = {}
  for (const name of Object.keys(raw).filter((name) => Object.hasOwn(CODECS, name))) {
    const result = CODECS[name as keyof typeof CODECS].decode(raw[name])
    if (c.isRight<unknown>(result)) says[name] = result.right
    else complain(`${name} is left out: ${c.issues(result.left)[0].message}`)
  }
  return { ...says, unmapped: UNMAPPED.filter((name) => hasEffect(name, raw[name])) }
}
