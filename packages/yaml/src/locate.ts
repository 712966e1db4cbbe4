import type { Finding } from '@unmarshal/core/extend'
import type { Spot } from '@unmarshal/core/format'
import type { Cause } from './builder.ts'
import { Entries, type Entry } from './entries.ts'
import { hintFor } from './hints.ts'
import { type Node, type Nodes, ROOT } from './nodes.ts'

/** Gives the places of issues in one document. */
export const locator = (
  nodes: Nodes,
  causes: ReadonlyMap<unknown, Cause>,
  keepsTags: boolean,
): ((finding: Finding) => Spot) => {
  const entries = new Entries(nodes, Infinity)
  const known = new Map<Node, Map<string, Entry> | Node[]>()
  const membersOf = (node: Node): Map<string, Entry> | Node[] => {
    const members = known.get(node) ?? (nodes.isMapping(node) ? entries.of(node) : nodes.childrenOf(node))
    known.set(node, members)
    return members
  }

  return (finding) => {
    const cause = causes.get(finding.value)
    // The node at the path; where that breaks off, the last on the way.
    let [node, key] = [ROOT, ROOT]
    let isInsideTag = false
    for (const step of finding.path) {
      const parent = nodes.resolve(node)
      const isKeptTag: boolean =
        keepsTags && !isInsideTag && step === 'value' && nodes.tagOf(parent) !== undefined
      isInsideTag = isKeptTag
      if (isKeptTag) continue
      const members = membersOf(parent)
      const member = Array.isArray(members)
        ? { key: members[step as number], value: members[step as number] }
        : members.get(String(step))
      if (!member?.value) return { offset: nodes.startOf(node) }
      key = member.key
      node = member.value
    }
    if (finding.code === 'unknown_key') return { offset: nodes.startOf(key) }
    if (cause) return { offset: cause.offset, cause: { code: cause.code, message: cause.message } }
    const scalar = nodes.resolve(node)
    return {
      offset: nodes.startOf(node),
      hint: nodes.isPlain(scalar) && !nodes.tagOf(scalar) ? hintFor(nodes.textOf(scalar), finding) : '',
    }
  }
}
