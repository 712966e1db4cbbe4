import { LargeKeyMap, printable, show } from '@unmarshal/core/extend'
import { Fault } from '@unmarshal/core/format'
import type { AliasBudget } from './alias-budget.ts'
import { MAX_NESTING } from './events.ts'
import { LONG_SCALAR, type Node, type Nodes, ROOT, STANDARD } from './nodes.ts'

/** A mapping's member. `mergedInto` is the mapping whose merge key brought it, if one did. */
export interface Entry {
  readonly key: Node
  readonly value: Node
  readonly mergedInto?: Node
}

/** Lists the members of mappings, following merge keys, and counts what aliases expand to. Faults are thrown. */
export class Entries {
  private readonly nodes: Nodes
  private readonly budget: AliasBudget
  /** The members of each mapping that has been merged into another. */
  private readonly merged = new Map<Node, LargeKeyMap<string, Entry> | 'open'>()

  constructor(nodes: Nodes, budget: AliasBudget) {
    this.nodes = nodes
    this.budget = budget
  }

  /** Counts what the alias or merge key at `at` expands to, and throws if that passes a limit. */
  countAliased(at: Node, values: number, characters: number): void {
    const fault = this.budget.spend('values', values) ?? this.budget.spend('characters', characters)
    if (fault) throw faultAt(this.nodes, at, fault.code, fault.message, fault.params)
  }

  /**
   * A mapping's own keys win over merged ones, and an earlier source wins over a later one.
   * `alias` is the alias through which the mapping was reached, if any.
   */
  of(mapping: Node, alias?: Node, depth = 0): LargeKeyMap<string, Entry> {
    const { nodes } = this
    const entries = new LargeKeyMap<string, Entry>()
    const children = nodes.childrenOf(mapping)
    for (let index = 0; index < children.length; index += 2) {
      const [key, value] = [children[index], children[index + 1]]
      const name = nameOf(nodes, key)
      if (name === undefined)
        throw faultAt(nodes, key, 'syntax', 'expected a key that is a string or another scalar', {
          cause: 'key',
        })
      if (alias || nodes.isAlias(key)) this.countAliased(alias ?? key, 0, nodes.sizeOf(key))
      if (isMergeKey(nodes, key, name)) this.merge(entries, value, mapping, depth)
      else entries.set(name, { key, value })
    }
    return entries
  }

  private merge(entries: LargeKeyMap<string, Entry>, given: Node, mergedInto: Node, depth: number): void {
    const { nodes, merged } = this
    const list = nodes.resolve(given)
    for (const item of nodes.isSequence(list) ? nodes.childrenOf(list) : [given]) {
      const source = nodes.resolve(item)
      requireStandardTag(nodes, source, 'what is merged')
      if (!nodes.isMapping(source))
        throw faultAt(nodes, item, 'syntax', 'expected a mapping, or a list of them, after <<', {
          cause: 'merge',
        })
      let known = merged.get(source)
      if (known === 'open') throw faultAt(nodes, item, 'too_deep', 'a mapping is merged into itself')
      if (depth > MAX_NESTING)
        throw faultAt(nodes, item, 'too_deep', `merged through more than ${MAX_NESTING} mappings`, {
          max: MAX_NESTING,
        })
      if (!known) {
        merged.set(source, 'open')
        known = this.of(source, undefined, depth + 1)
        merged.set(source, known)
      }
      // An empty mapping counts as one value, since a long list of them takes time at every merge.
      this.countAliased(item, Math.max(known.size, 1), nodes.sizeOf(source))
      for (const [name, entry] of known.entries()) {
        this.countAliased(item, 0, nodes.sizeOf(entry.key))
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

/** A key that is an alias is shown by its name, because its text may be a secret from another place. */
const duplicateFault = (nodes: Nodes, mapping: Node, key: Node, name: string): Fault => {
  const shown = nodes.isAlias(key) ? `*${nodes.anchorOf(key)}` : name
  const path = [...nodes.pathTo(mapping), shown]
  return new Fault('duplicate_key', `duplicate key ${show(shown)}`, nodes.startOf(key), path, { key: shown })
}

/** Finds the first key that a mapping has twice, in any part of the document. */
export const duplicateIn = (nodes: Nodes): Fault | undefined => {
  // Long keys are compared by number, so that each is compared as text only once, however many aliases it has.
  const numberByText = new LargeKeyMap<string, Node>()
  const numberByNode = new Map<Node, Node>()
  const numberOf = (key: Node, name: string): Node => {
    if (!numberByNode.has(key)) {
      if (!numberByText.has(name)) numberByText.set(name, key)
      numberByNode.set(key, numberByText.get(name) as Node)
    }
    return numberByNode.get(key) as Node
  }

  for (let node = ROOT; node < nodes.count; node++) {
    if (!nodes.isMapping(node)) continue
    const seen = new Set<string | Node>()
    for (const [index, key] of nodes.childrenOf(node).entries()) {
      const name = index % 2 ? undefined : nameOf(nodes, key)
      if (name === undefined || isMergeKey(nodes, key, name)) continue
      const identity = name.length > LONG_SCALAR ? numberOf(nodes.resolve(key), name) : name
      if (seen.has(identity)) return duplicateFault(nodes, node, key, name)
      seen.add(identity)
    }
  }
  return undefined
}
