// Reads a schema, and all that it leads to, from a list of work: no depth of it can end the stack.
import { isDictionary } from '@unmarshal/core/extend'
import { covers, type Dialect } from './dialects.ts'
import { Document } from './document.ts'
import { readersOfForms } from './forms.ts'
import { copyOf, type JsonObject, own } from './json-values.ts'
import { keywordAt, type Location, RECURSIVE_ANCHOR } from './location.ts'
import { refuseLoop, refuseLoops } from './loops.ts'
import { FORMS, type Format, Node } from './node.ts'
import { statementsOf } from './older-forms.ts'
import { dialectOfDocument, discriminatorOf } from './openapi.ts'
import { malformed, type Spot } from './refusal.ts'
import { Scope } from './scope.ts'

const REFERENCES = ['$ref', '$dynamicRef', '$recursiveRef']

/** The annotations that are kept, and the type that each must have. */
const NOTES = Object.entries({
  title: 'string',
  description: 'string',
  default: undefined,
  deprecated: 'boolean',
  readOnly: 'boolean',
  writeOnly: 'boolean',
})

const notesOf = (schema: JsonObject): JsonObject => {
  const notes = NOTES.filter(([name, type]) => !type || typeof schema[name] === type).map(([name]) => [
    name,
    schema[name],
  ])
  const examples = Array.isArray(schema.examples) ? schema.examples : [own(schema, 'example')]
  return Object.fromEntries(
    [...notes, ['examples', examples]]
      .map(([name, note]) => [name, copyOf(note)])
      .filter(([, note]) => note !== undefined),
  )
}

/** Whether a schema only stands for the one that its `$ref` leads to. */
const isAlias = (location: Location): boolean =>
  keywordAt(location, '$ref') !== undefined &&
  (location.setting.dialect.hasLoneRefs || Object.keys(location.schema as JsonObject).length === 1)

/** The nodes of a schema. The first is its own. */
export const readSchema = (
  root: unknown,
  dialect: Dialect,
  formatNamed: (name: string, spot: Spot) => Format,
): Node[] => {
  const document = new Document(root, dialectOfDocument(root) ?? dialect)
  const work: [Node, Location, Scope][] = []

  const nodeAt = (start: Location, outer: Scope): Node => {
    const passed = new Map<Location, Scope>()
    let [location, scope] = [start, outer.enter(start)]
    while (!scope.nodes.has(location) && isAlias(location)) {
      if (passed.has(location)) refuseLoop(location.spot)
      passed.set(location, scope)
      ;[location] = document.resolve(location, '$ref')
      scope = scope.enter(location)
    }
    const node = scope.nodes.get(location) ?? new Node(location.spot)
    if (!node.uses++) work.push([node, location, scope])
    for (const [alias, { nodes }] of passed.set(location, scope)) nodes.set(alias, node)
    return node
  }

  const targetOf = (from: Location, keyword: string, scope: Scope): Location => {
    const [target, name] = document.resolve(from, keyword)
    const isDynamic =
      keyword === (name === RECURSIVE_ANCHOR ? '$recursiveRef' : '$dynamicRef') &&
      target.setting.resource.dynamicAnchors.get(name) === target
    return (isDynamic && scope.anchors.get(name)) || target
  }

  const fill = (node: Node, location: Location, scope: Scope): void => {
    const { schema, spot, setting } = location
    node.isFalse = schema === false
    if (typeof schema === 'boolean') return
    // A codec is an object too, and has no keywords.
    if (!isDictionary(schema) || typeof schema.validate === 'function')
      return void malformed(spot, 'a schema, which is a plain object or a boolean', schema)
    const read = readersOfForms((part, at) => nodeAt(document.locate(part, at, setting), scope), formatNamed)
    for (const [keyword, value, at] of statementsOf(schema, spot, setting.dialect))
      Object.assign(node.keywords, { [keyword]: read[FORMS[keyword]](value, at) })
    for (const keyword of REFERENCES)
      if (keywordAt(location, keyword) !== undefined)
        node.references.push(nodeAt(targetOf(location, keyword, scope), scope))
    Object.assign(node.notes, notesOf(schema))
    node.discriminator = discriminatorOf(schema, node)
    node.containsEvaluates = covers(setting.dialect, 2020)
  }

  nodeAt(document.root, new Scope())
  // Filling a node may add others to this list.
  for (const job of work) fill(...job)
  const nodes = work.map(([node]) => node)
  refuseLoops(nodes)
  return nodes
}
