// Writes a schema that `fromJsonSchema` has read, in 2020-12. Its references lead into the `$defs` of the whole.
import type { JsonSchema, SchemaWriter } from '@unmarshal/core/extend'
import type { Definition } from './definitions.ts'
import { FORMS, type Forms, type Keyword, type Node } from './reading/node.ts'
import type { Target } from './targets.ts'
import type { Writer } from './writer.ts'

const NEWER = /^(unevaluated|m..Contains)/

/** The keywords that a dialect has no words for. */
const LACKING: Record<Target, RegExp | undefined> = {
  'draft-2020-12': undefined,
  'draft-07': NEWER,
  'openapi-3.0': new RegExp(
    `${NEWER.source}|^(prefixItems|contains|patternProperties|propertyNames|dependent|if|then|else)`,
  ),
}

/** Where tools know `false`, and OpenAPI does too. */
const TAKES_FALSE = /^(additionalProperties|unevaluated)/

// What lies deeper goes to a definition of its own, as writing and printing a schema recurse.
const MAX_NESTING = 50

const hasLargeInteger = (value: unknown): boolean =>
  typeof value === 'bigint'
    ? !Number.isSafeInteger(Number(value))
    : typeof value === 'object' && !!value && Object.values(value).some(hasLargeInteger)

/** Under `not` or `oneOf`, leaving out one keyword could make a schema take less. So it is written whole or not at all. */
const obstacleIn = (nodes: readonly Node[], target: Target): string | undefined => {
  const entries = nodes.flatMap(({ keywords }) => Object.entries(keywords) as [Keyword, unknown][])
  const [lacking] = entries.find(([keyword]) => LACKING[target]?.test(keyword)) ?? []
  if (lacking) return `the keyword ${lacking} in ${target}`
  if (
    entries.some(
      ([keyword, value]) => /^(values?|number|step)$/.test(FORMS[keyword]) && hasLargeInteger(value),
    )
  )
    return 'a bigint that a number would round'
  const hasOldContains = nodes.some((node) => node.keywords.contains && !node.containsEvaluates)
  return hasOldContains && entries.some(([keyword]) => keyword === 'unevaluatedItems')
    ? 'unevaluatedItems with the contains of 2019-09'
    : undefined
}

/** The name that a node has in its own document. */
const nameOf = ({ spot }: Node): string | undefined =>
  /^(\$defs|definitions|schemas)$/.test(String(spot?.above?.key)) ? String(spot?.key) : undefined

const isOurs = (writer: SchemaWriter): writer is Writer => 'definitions' in writer

export const writeNodes = (nodes: readonly Node[], writer: SchemaWriter): JsonSchema => {
  if (!isOurs(writer)) return writer.inexpressible('a codec from fromJsonSchema')
  const obstacle = obstacleIn(nodes, writer.target)
  if (obstacle) return writer.inexpressible(obstacle)
  const { definitions, marksOfNodes } = writer
  const unwritten: [Definition, Node][] = []

  const part = (node: Node, depth: number): JsonSchema => {
    if (node.uses < 2 && depth < MAX_NESTING && (!depth || nameOf(node) === undefined))
      return whole(node, depth + 1)
    if (!marksOfNodes.has(node)) {
      const definition = definitions.add(nameOf(node))
      marksOfNodes.set(node, definition.mark)
      unwritten.push([definition, node])
    }
    return { $ref: marksOfNodes.get(node) }
  }

  const whole = ({ isFalse, keywords, references, notes }: Node, depth: number): JsonSchema => {
    if (isFalse) return { not: {} }
    const inner = (node: Node): JsonSchema => part(node, depth)
    const writers: { [Form in keyof Forms]?: (value: Forms[Form], keyword: string) => unknown } = {
      schema: (node, keyword) => (node.isFalse && TAKES_FALSE.test(keyword) ? false : inner(node)),
      schemas: (list) => list.map(inner),
      schemaByKey: (map) => Object.fromEntries([...map].map(([key, node]) => [key, inner(node)])),
      schemaByPattern: (map) =>
        Object.fromEntries([...map].map(([{ source }, node]) => [source, inner(node)])),
      number: Number,
      keysByKey: Object.fromEntries,
      types: (types) => (types.length > 1 ? types : types[0]),
      pattern: ({ source }) => source,
      format: ({ name }) => name,
    }
    const schema: JsonSchema = writer.redacted({ ...notes })
    for (const [keyword, value] of Object.entries(keywords)) {
      const write = writers[FORMS[keyword as Keyword]]
      schema[keyword] = write ? write(value as never, keyword) : value
    }
    const more = references.map(inner)
    if (more.length === 1 && Object.keys(more[0]).join() === '$ref') Object.assign(schema, more.pop())
    // The older dialects demand at least one entry in these.
    if (keywords.required?.length === 0) delete schema.required
    if (keywords.enum?.length === 0) more.push({ not: {} })
    if (keywords.enum?.length === 0) delete schema.enum
    return more.length ? { ...schema, allOf: [...more, ...((schema.allOf as JsonSchema[]) ?? [])] } : schema
  }

  const root = part(nodes[0], 0)
  // Writing a definition may add others to this list.
  for (const [definition, node] of unwritten) definition.schema = whole(node, 1)
  return root
}
