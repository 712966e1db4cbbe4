import type { JsonSchema } from '@unmarshal/core/extend'

export const isNote = (keyword: string): boolean =>
  /^(title|description|examples?|deprecated|default)$/.test(keyword)

/** Whether a schema has keywords that come from `fromJsonSchema` alone, and would change with new neighbours. */
const isEntangled = (schema: JsonSchema): boolean =>
  Object.keys(schema).some((keyword) =>
    /^(unevaluated|patternProperties$|if$|then$|else$)|ontains$/.test(keyword),
  )

export const saysSomething = (schema: JsonSchema): boolean => !Object.keys(schema).every(isNote)

/** Strict validators want the type beside each keyword that is about it, or above it. */
const apart = (first: JsonSchema, second: JsonSchema): JsonSchema => ({
  ...(first.type !== undefined && second.type === undefined && { type: first.type }),
  allOf: [first, second],
})

/** A schema for what fits both, flat where that means the same. */
export const both = (first: JsonSchema, second: JsonSchema): JsonSchema => {
  if ([first, second].some(isEntangled) && [first, second].every(saysSomething)) return apart(first, second)
  const merged = { ...first }
  for (const [keyword, value] of Object.entries(second)) {
    const other = merged[keyword]
    // These keywords depend on their neighbours, so they cannot move in with others.
    const isBound =
      /^(additionalProperties|items|prefixItems)$/.test(keyword) &&
      Object.keys(first).some((name) => /roperties|tems$/.test(name))
    if (isBound || (keyword === 'properties' && 'additionalProperties' in first)) return apart(first, second)
    if (other === undefined || other === value || isNote(keyword)) merged[keyword] = value
    else if (/^(min|exclusiveMin)/.test(keyword)) merged[keyword] = Math.max(other as number, value as number)
    else if (/^(max|exclusiveMax)/.test(keyword)) merged[keyword] = Math.min(other as number, value as number)
    else if (keyword === 'type' && other === 'number' && value === 'integer') merged.type = value
    else return apart(first, second)
  }
  return merged
}

export const allOf = (schemas: readonly JsonSchema[]): JsonSchema => schemas.reduce(both, {})

export const anyOf = (schemas: readonly JsonSchema[]): JsonSchema =>
  schemas.length === 1 ? schemas[0] : { anyOf: schemas }
