// What a schema of any dialect is read to: a graph of nodes with the keywords of 2020-12, and no URIs left.
import type { Rule } from '@unmarshal/core/extend'
import type { JsonType } from './json-values.ts'
import type { Spot } from './refusal.ts'

export type Numeric = number | bigint

export interface Pattern {
  readonly source: string
  readonly expression: RegExp
}

/** A `format`, and its check where one was asked for. */
export interface Format {
  readonly name: string
  readonly check?: { readonly type: JsonType; readonly rule: Rule } | undefined
}

/** Each form that a keyword's value can have, and what it is read to. */
export interface Forms {
  schema: Node
  schemas: readonly Node[]
  schemaByKey: ReadonlyMap<string, Node>
  schemaByPattern: ReadonlyMap<Pattern, Node>
  keys: readonly string[]
  keysByKey: ReadonlyMap<string, readonly string[]>
  types: readonly (JsonType | 'integer')[]
  value: unknown
  values: readonly unknown[]
  number: Numeric
  step: Numeric
  count: number
  flag: boolean
  pattern: Pattern
  format: Format
}

export const FORMS = {
  type: 'types',
  const: 'value',
  enum: 'values',
  minimum: 'number',
  maximum: 'number',
  exclusiveMinimum: 'number',
  exclusiveMaximum: 'number',
  multipleOf: 'step',
  minLength: 'count',
  maxLength: 'count',
  pattern: 'pattern',
  format: 'format',
  prefixItems: 'schemas',
  items: 'schema',
  contains: 'schema',
  minContains: 'count',
  maxContains: 'count',
  minItems: 'count',
  maxItems: 'count',
  uniqueItems: 'flag',
  unevaluatedItems: 'schema',
  properties: 'schemaByKey',
  patternProperties: 'schemaByPattern',
  additionalProperties: 'schema',
  propertyNames: 'schema',
  required: 'keys',
  dependentRequired: 'keysByKey',
  dependentSchemas: 'schemaByKey',
  minProperties: 'count',
  maxProperties: 'count',
  unevaluatedProperties: 'schema',
  allOf: 'schemas',
  anyOf: 'schemas',
  oneOf: 'schemas',
  not: 'schema',
  if: 'schema',
  // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
  then: 'schema',
  else: 'schema',
} as const satisfies Record<string, keyof Forms>

export type Keyword = keyof typeof FORMS

export const isKeyword = (name: string): name is Keyword => Object.hasOwn(FORMS, name)

export type Keywords = { -readonly [K in Keyword]?: Forms[(typeof FORMS)[K]] }

/** OpenAPI's hint at the member of a union that is meant. It plays no part in the verdict. */
export interface Discriminator {
  readonly key: string
  readonly members: ReadonlyMap<unknown, Node>
}

export class Node {
  readonly keywords: Keywords = {}
  /** What its `$ref` and its dynamic references lead to. */
  readonly references: Node[] = []
  /** Its annotations, such as `title`. */
  readonly notes: Record<string, unknown> = {}
  discriminator: Discriminator | undefined
  /** Whether it is the schema `false`. */
  isFalse = false
  /** Whether `contains` makes items count as evaluated, as it does from 2020-12 on. */
  containsEvaluates = true
  /** How many places lead to it. */
  uses = 0

  constructor(readonly spot: Spot) {}
}

/** The nodes that get the very value of this one, and not a part of it. */
export const appliedInPlace = ({ keywords: own, references }: Node): Node[] =>
  [
    references,
    own.allOf,
    own.anyOf,
    own.oneOf,
    own.not,
    own.if && [own.if, own.then, own.else],
    [...(own.dependentSchemas?.values() ?? [])],
  ]
    .flat()
    .filter((node) => node !== undefined)
