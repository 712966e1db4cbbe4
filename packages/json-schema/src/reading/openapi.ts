import { isDictionary } from '@unmarshal/core/extend'
import { DIALECTS, type Dialect, dialectNamed } from './dialects.ts'
import { entriesOf, type JsonObject } from './json-values.ts'
import { type Discriminator, isKeyword, type Node } from './node.ts'
import { below, refuse } from './refusal.ts'

/** The dialect of the schemas in an OpenAPI document; `undefined` for anything else. */
export const dialectOfDocument = (root: unknown): Dialect | undefined => {
  if (!isDictionary(root)) return undefined
  const version = String(root.openapi ?? root.swagger)
  if (!/^[23](\.|$)/.test(version)) return undefined
  // Read as a schema, the document would take every value.
  if (root.$ref === undefined && !Object.keys(root).some(isKeyword))
    refuse(
      undefined,
      "this is an OpenAPI document; pick a schema, as in { ...document, $ref: '#/components/schemas/Pet' }",
    )
  if (!/^3\.[1-9]/.test(version)) return DIALECTS['openapi-3.0']
  return root.jsonSchemaDialect === undefined
    ? DIALECTS['draft-2020-12']
    : dialectNamed(root.jsonSchemaDialect, below(undefined, 'jsonSchemaDialect'))
}

const lastName = (reference: unknown): string | undefined =>
  typeof reference === 'string' ? reference.split('/').at(-1) : undefined

/** A member's tag is the name that it is referred to by, or what `mapping` gives for that name. */
export const discriminatorOf = (schema: JsonObject, { keywords }: Node): Discriminator | undefined => {
  const { discriminator } = schema
  const keyword = keywords.oneOf ? 'oneOf' : 'anyOf'
  const nodes = keywords[keyword]
  if (!nodes || !isDictionary(discriminator) || typeof discriminator.propertyName !== 'string')
    return undefined
  const byName = new Map(
    (schema[keyword] as JsonObject[]).map(({ $ref }, index) => [lastName($ref), nodes[index]]),
  )
  byName.delete(undefined)
  const members = new Map(byName)
  for (const [tag, reference] of entriesOf(Object(discriminator.mapping))) {
    const member = byName.get(lastName(reference))
    if (member) members.set(tag, member)
  }
  return { key: discriminator.propertyName, members }
}
