import { type Document, locate, type Node } from './document.ts'
import { isDictionary, keysOf, own } from './values.ts'

/** The keywords that hold schemas by name. */
export const CONTAINERS: readonly string[] = ['$defs', 'definitions']
const BY_NAME = [...CONTAINERS, 'properties', 'patternProperties', 'dependentSchemas', 'dependencies']
const DIRECT = [
  ...['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'extends', 'contentSchema'],
  ...['items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains'],
  ...['additionalProperties', 'unevaluatedProperties', 'propertyNames'],
]

/** Gives what a reference in `from` points to, or why there is nothing. */
export type Resolve = (from: Node, reference: string) => Node | string

const subschemasOf = (document: Document, node: Node): Node[] =>
  keysOf(node.raw).flatMap((keyword) => {
    const value = own(node.raw, keyword)
    if (DIRECT.includes(keyword) && !Array.isArray(value)) return document.child(node, keyword)
    if (!DIRECT.includes(keyword) && !BY_NAME.includes(keyword)) return []
    return keysOf(value).map((key) => document.child(node, keyword, key))
  })

/** The schemas that have an address or an anchor. An `$id` inside an example or an `enum` is only data. */
const indexOf = (document: Document, entries: readonly Node[]): Map<string, Node> => {
  const index = new Map<string, Node>()
  const schemas = new Set([document.root, ...entries])
  for (const node of schemas) {
    const anchors = [
      '',
      document.idOf(node.raw)?.split('#')[1],
      own(node.raw, '$anchor'),
      own(node.raw, '$dynamicAnchor'),
    ]
    for (const anchor of anchors)
      if (typeof anchor === 'string' && !index.has(`${node.base}#${anchor}`))
        index.set(`${node.base}#${anchor}`, node)
    for (const part of subschemasOf(document, node)) if (isDictionary(part.raw)) schemas.add(part)
  }
  return index
}

const unescaped = (fragment: string): string => {
  try {
    return decodeURIComponent(fragment)
  } catch {
    // A bare `%` is common in names that nobody escaped.
    return fragment
  }
}

export const resolverFor = (document: Document, entries: readonly Node[]): Resolve => {
  const index = indexOf(document, entries)

  const follow = (resource: Node, pointer: string): Node =>
    pointer
      .split('/')
      .slice(1)
      .reduce((node, key) => document.child(node, key.replace(/~1/g, '/').replace(/~0/g, '~')), resource)

  return (from, reference) => {
    const [address, escaped = ''] = locate(reference, from.base) ?? []
    const resource = index.get(`${address}#`)
    if (!resource) return `${reference} lies outside this document`
    const fragment = unescaped(escaped)
    const target = fragment.startsWith('/') ? follow(resource, fragment) : index.get(`${address}#${fragment}`)
    return target?.raw === undefined ? `${reference} points to nothing` : target
  }
}
