import { isDictionary } from '@unmarshal/core/extend'
import { DIALECTS, type Dialect, dialectNamed } from './dialects.ts'
import { entriesOf, type JsonObject } from './json-values.ts'
import { type Discriminator, isKeyword, type Node } from './node.ts'
import { below, ROOT, refuse } from './refusal.ts'

const versionOf = (root: unknown): string | undefined =>
  isDictionary(root) ? /^[23](\..*)?$/.exec(String(root.openapi ?? root.swagger))?.[0] : undefined

const SECTION = /^\/(components|paths|webhooks|parameters|responses|info|servers|tags|security\w*)(\/|$)/
// What an extension holds is not known.
const WAY_TO_SCHEMA = /^\/components\/schemas\/|\/(schema|itemSchema)(\/|$)|^\/components\/x-/

/** Whether a pointer ends at a response, a parameter or another part of an OpenAPI document that is no schema. */
export const isOutsideSchemas = (root: unknown, pointer: string): boolean =>
  !!versionOf(root) && SECTION.test(pointer) && !WAY_TO_SCHEMA.test(pointer)

/** The dialect of the schemas in an OpenAPI document; `undefined` for anything else. */
export const dialectOfDocument = (root: unknown): Dialect | undefined => {
  const version = versionOf(root)
  if (!version || !isDictionary(root)) return undefined
  // Read as a schema, the document would take every value.
  if (root.$ref === undefined && !Object.keys(root).some(isKeyword))
    refuse(
      ROOT,
      "this is an OpenAPI document; pick a schema, as in { ...document, $ref: '#/components/schemas/Pet' }",
    )
  if (!/^3\.[1-9]/.test(version)) return DIALECTS['openapi-3.0']
  return root.jsonSchemaDialect === undefined
    ? DIALECTS['draft-2020-12']
    : dialectNamed(root.jsonSchemaDialect, below(ROOT, 'jsonSchemaDialect'))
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
