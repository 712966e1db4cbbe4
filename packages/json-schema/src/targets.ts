import type { JsonSchema } from '@unmarshal/core/extend'
import { anyOf, isNote } from './combine.ts'
import { cannotExpress, EVERY, type Place } from './place.ts'

/** The dialects that can be written. */
export type Target = 'draft-2020-12' | 'draft-07' | 'openapi-3.0'

/** Rewrites one schema, whose subschemas are done. `lose` is told of what the dialect has no words for. */
type Rewrite = (schema: JsonSchema, lose: (what: string) => void) => JsonSchema

const also = (schema: JsonSchema, ...more: JsonSchema[]): JsonSchema =>
  more.length ? { ...schema, allOf: [...((schema.allOf as JsonSchema[]) ?? []), ...more] } : schema

/** Before 2019-09, keywords beside `$ref` are ignored, and definitions have another home. */
const toOlderDraft = ({ $ref, $defs, contentSchema: _contentSchema, ...schema }: JsonSchema): JsonSchema => {
  const rest = { ...schema, ...($defs !== undefined && { definitions: $defs }) }
  if (typeof $ref !== 'string') return rest
  const reference = { $ref: $ref.replace('$defs', 'definitions') }
  return Object.keys(rest).length
    ? { ...rest, allOf: [reference, ...((schema.allOf as JsonSchema[]) ?? [])] }
    : reference
}

const toDraft07: Rewrite = (given) => {
  const { prefixItems, dependentRequired, dependentSchemas, ...rest } = toOlderDraft(given)
  // A key may be in both.
  const [dependencies, ...more] = [dependentRequired, dependentSchemas].filter(Boolean)
  const schema = also(
    { ...rest, ...(dependencies !== undefined && { dependencies }) },
    ...more.map((others) => ({ dependencies: others })),
  )
  if (!prefixItems) return schema
  return {
    ...schema,
    items: prefixItems,
    ...(schema.items !== undefined && { additionalItems: schema.items }),
  }
}

// OpenAPI 3.0 has no null type, and `nullable` counts only beside a type.
const NULL = { type: 'string', nullable: true, enum: [null] }

const withNullable = (schema: JsonSchema): JsonSchema => {
  const { anyOf, ...outer } = schema
  const [member, second, third] = (anyOf ?? []) as JsonSchema[]
  if (second !== NULL || third || !member.type || outer.type) return schema
  const clashes = (keyword: string): boolean =>
    !isNote(keyword) && (keyword in member || /roperties$/.test(keyword))
  if (member.anyOf || member.oneOf || member.allOf || member.not || Object.keys(outer).some(clashes))
    return schema
  return {
    ...member,
    ...outer,
    nullable: true,
    ...(Array.isArray(member.enum) && { enum: [...new Set([...member.enum, null])] }),
  }
}

/** Where a schema has a list of types, or a `const` beside an `enum`, the same with neither. */
const withOneType = (given: JsonSchema): JsonSchema => {
  const { type, const: constant, ...schema } = given
  if (constant !== undefined && (schema.enum || type === 'null'))
    return also(withOneType({ ...schema, type }), { enum: [constant] })
  if (type === 'null' && schema.enum) return also(schema, NULL)
  if (!Array.isArray(type)) return given
  const members = type.map((name) =>
    name === 'null' ? NULL : { type: name, ...(name === 'array' && { items: {} }) },
  )
  const others = type.filter((name) => name !== 'null')
  return others.length === 1
    ? { ...given, type: others[0], nullable: true }
    : also({ ...schema, const: constant }, anyOf(members))
}

const toOpenApi: Rewrite = (given, lose) => {
  const {
    const: constant,
    examples,
    prefixItems,
    propertyNames,
    contentMediaType: _type,
    ...schema
  } = withOneType(toOlderDraft(given))
  if (schema.type === 'null') return Object.keys(schema).length === 1 ? NULL : { ...schema, ...NULL }
  if (constant !== undefined) schema.enum = [constant]
  if (Array.isArray(examples) && examples.length) schema.example = examples[0]
  if (schema.type === 'array') schema.items ??= {}
  if (Array.isArray(prefixItems)) {
    const isUniform =
      schema.maxItems === prefixItems.length &&
      new Set(prefixItems.map((item) => JSON.stringify(item))).size === 1
    if (isUniform) schema.items = prefixItems[0]
    else lose('an array with a schema for each index')
  }
  if (propertyNames) {
    const { enum: keys } = propertyNames as JsonSchema
    if (!Array.isArray(keys)) lose('a schema for keys')
    else {
      schema.properties = Object.fromEntries(keys.map((key) => [key, schema.additionalProperties]))
      schema.additionalProperties = false
    }
  }
  for (const [open, closed, sign] of [
    ['exclusiveMinimum', 'minimum', 1],
    ['exclusiveMaximum', 'maximum', -1],
  ] as const) {
    const bound = schema[open]
    if (typeof bound !== 'number') continue
    delete schema[open]
    if (!(sign * (schema[closed] as number) > sign * bound))
      Object.assign(schema, { [closed]: bound, [open]: true })
  }
  return withNullable(schema)
}

export const TARGETS: Record<Target, { readonly uri?: string; readonly rewrite: Rewrite }> = {
  'draft-2020-12': { uri: 'https://json-schema.org/draft/2020-12/schema', rewrite: (schema) => schema },
  'draft-07': { uri: 'http://json-schema.org/draft-07/schema#', rewrite: toDraft07 },
  'openapi-3.0': { rewrite: toOpenApi },
}

/** An array with a schema for each index, as one tuple for each length from the shortest to that of its last index. */
const closed = ({ prefixItems, minItems = 0, items: _items, ...schema }: JsonSchema): JsonSchema[] =>
  Array.from({ length: (prefixItems as unknown[]).length + 1 }, (_, length) => ({
    ...schema,
    ...(length > 0 && { prefixItems: (prefixItems as unknown[]).slice(0, length) }),
    minItems: length,
    maxItems: length,
  })).slice(minItems as number, ((schema.maxItems as number) ?? Infinity) + 1)

/** Rewrites a 2020-12 schema in a dialect, from the inside out. */
export const toTarget = (
  root: JsonSchema,
  target: Target,
  { allowInexpressible, closedTuples }: { allowInexpressible?: boolean; closedTuples?: boolean },
): JsonSchema => {
  const visit = (schema: JsonSchema, place: Place): JsonSchema => {
    const entries = Object.entries(schema).map(([keyword, value]) => {
      if (/^(properties|patternProperties|dependentSchemas|\$defs)$/.test(keyword)) {
        const named = Object.entries(value as Record<string, JsonSchema>)
        return [
          keyword,
          Object.fromEntries(
            named.map(([key, item]) => [
              key,
              visit(item, keyword === 'properties' ? [...place, key] : place),
            ]),
          ),
        ]
      }
      if (/^(anyOf|oneOf|allOf|prefixItems)$/.test(keyword))
        return [
          keyword,
          (value as JsonSchema[]).map((item, index) =>
            visit(item, keyword === 'prefixItems' ? [...place, index] : place),
          ),
        ]
      if (
        /^(items|contains|additionalProperties|unevaluatedItems|unevaluatedProperties)$/.test(keyword) &&
        value
      )
        return [keyword, visit(value as JsonSchema, [...place, EVERY])]
      return [
        keyword,
        /^(not|if|then|else|propertyNames)$/.test(keyword) ? visit(value as JsonSchema, place) : value,
      ]
    })
    const inTarget = (own: JsonSchema): JsonSchema =>
      TARGETS[target].rewrite(own, (what) => {
        if (!allowInexpressible) throw cannotExpress(what, place, 'OpenAPI 3.0')
      })
    const own = Object.fromEntries(entries)
    const tuples = closedTuples && own.prefixItems ? closed(own) : []
    return tuples.length ? anyOf(tuples.map(inTarget)) : inTarget(own)
  }
  return visit(root, [])
}
