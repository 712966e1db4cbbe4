import { printable, show } from '@unmarshal/core/extend'
import { Fault } from '@unmarshal/core/format'
import { MAX_NESTING } from './events.ts'
import { type Node, type Nodes, ROOT, STANDARD } from './nodes.ts'

/** A mapping's member. `mergedInto` is the mapping whose merge key brought it, if one did. */
export interface Entry {
  readonly key: Node
  readonly value: Node
  readonly mergedInto?: Node
}

/** The members of mappings, with merge keys followed, and the count of what aliases have expanded to. Faults are thrown. */
export class Entries {
  private readonly nodes: Nodes
  private readonly maxAliasValues: number
  /** Those of the mappings that are merged into others. */
  private readonly merged = new Map<Node, Map<string, Entry> | 'open'>()
  private aliasValues = 0

  constructor(nodes: Nodes, maxAliasValues: number) {
    this.nodes = nodes
    this.maxAliasValues = maxAliasValues
  }

  countAliased(at: Node, count = 1): void {
    const max = this.maxAliasValues
    this.aliasValues += count
    if (this.aliasValues > max)
      throw faultAt(
        this.nodes,
        at,
        'too_many_aliases',
        `aliases expand to more than ${max} values (maxAliasValues)`,
        { max },
      )
  }

  /** A mapping's own keys win over merged ones, and an earlier source over a later one. */
  of(mapping: Node, depth = 0): Map<string, Entry> {
    const { nodes } = this
    const entries = new Map<string, Entry>()
    const children = nodes.childrenOf(mapping)
    for (let index = 0; index < children.length; index += 2) {
      const [key, value] = [children[index], children[index + 1]]
      const name = nameOf(nodes, key)
      if (name === undefined)
        throw faultAt(nodes, key, 'syntax', 'expected a key that is a string or another scalar')
      if (isMergeKey(nodes, key, name)) this.merge(entries, value, mapping, depth)
      else entries.set(name, { key, value })
    }
    return entries
  }

  private merge(entries: Map<string, Entry>, given: Node, mergedInto: Node, depth: number): void {
    const { nodes, merged } = this
    const list = nodes.resolve(given)
    for (const item of nodes.isSequence(list) ? nodes.childrenOf(list) : [given]) {
      const source = nodes.resolve(item)
      requireStandardTag(nodes, source, 'what is merged')
      if (!nodes.isMapping(source))
        throw faultAt(nodes, item, 'syntax', 'expected a mapping, or a list of them, after <<')
      let known = merged.get(source)
      if (known === 'open') throw faultAt(nodes, item, 'too_deep', 'a mapping is merged into itself')
      if (depth > MAX_NESTING)
        throw faultAt(nodes, item, 'too_deep', `merged through more than ${MAX_NESTING} mappings`, {
          max: MAX_NESTING,
        })
      if (!known) {
        merged.set(source, 'open')
        known = this.of(source, depth + 1)
        merged.set(source, known)
      }
      for (const [name, entry] of known) {
        this.countAliased(item)
        if (!entries.has(name)) entries.set(name, { ...entry, mergedInto })
      }
    }
  }
}

/** Throws for an application's tag at a place where no value can stand for it. */
export const requireStandardTag = (nodes: Nodes, node: Node, place: string): void => {
  const tag = nodes.tagOf(nodes.resolve(node))
  if (tag === undefined || tag === '!' || tag.startsWith(STANDARD)) return
  throw faultAt(
    nodes,
    node,
    'syntax',
    `unresolved tag: ${printable(tag.slice(0, 100))}; ${place} cannot have one`,
  )
}

/** A key as it is spelt; `undefined` for one that is a collection. */
const nameOf = (nodes: Nodes, key: Node): string | undefined => {
  const node = nodes.resolve(key)
  return nodes.isScalar(node) ? nodes.textOf(node) : undefined
}

const isMergeKey = (nodes: Nodes, key: Node, name: string): boolean =>
  name === '<<' &&
  nodes.isPlain(nodes.resolve(key)) &&
  (nodes.tagOf(nodes.resolve(key)) ?? `${STANDARD}merge`) === `${STANDARD}merge`

export const faultAt = (
  nodes: Nodes,
  node: Node,
  code: string,
  message: string,
  params?: Fault['params'],
): Fault => new Fault(code, message, nodes.startOf(node), nodes.pathTo(node), params)

/** The first key that its mapping has twice, in any part of the document. */
export const duplicateIn = (nodes: Nodes): Fault | undefined => {
  for (let node = ROOT; node < nodes.count; node++) {
    if (!nodes.isMapping(node)) continue
    const seen = new Set<string>()
    for (const [index, child] of nodes.childrenOf(node).entries()) {
      const key = index % 2 ? undefined : nameOf(nodes, child)
      if (key === undefined || isMergeKey(nodes, child, key)) continue
      if (seen.has(key))
        return new Fault(
          'duplicate_key',
          `duplicate key ${show(key)}`,
          nodes.startOf(child),
          [...nodes.pathTo(node), key],
          { key },
        )
      seen.add(key)
    }
  }
  return undefined
}
