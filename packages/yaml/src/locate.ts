import { type Finding, printable } from '@unmarshal/core/extend'
import type { Spot } from '@unmarshal/core/format'
import { Entries, type Entry } from './entries.ts'
import { hintFor } from './hints.ts'
import { type Node, type Nodes, ROOT } from './nodes.ts'
import type { Cause } from './stand-ins.ts'

/** What an issue about a stand-in really is. Its message shows the symbol, or that of a member of a union does. */
const realIssue = (
  finding: Finding,
  standIn: symbol,
  { code, message, number }: Cause,
): NonNullable<Spot['cause']> => {
  const label = standIn.description as string
  const [, expected] = /^expected (.*?), got /.exec(finding.message) ?? []
  const isMisfit = number !== undefined && !!expected && !/number|integer|decimal|bigint|\b\d/.test(expected)
  if (finding.value === standIn && !isMisfit) return { code, message, params: { written: label } }
  const shown = finding.message.replaceAll(String(standIn), () =>
    isMisfit ? String(number) : printable(label),
  )
  const advice = isMisfit ? hintFor(label, { ...finding, value: number }) : `; ${message}`
  return { code: finding.code, message: shown + advice }
}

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

  const byText = new Map([...causes.keys()].map((standIn) => [String(standIn), standIn]))

  return (finding) => {
    const standIn = causes.has(finding.value)
      ? finding.value
      : byText.get(/Symbol\(.*?\)/.exec(finding.message)?.[0] ?? '')
    const cause = causes.get(standIn)
    // The node at the path; where that breaks off, the last on the way.
    let [node, key] = [ROOT, ROOT]
    // A kept tag reads as `{ tag, value }`, so the first step `value` from a tagged node stays at that node.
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
    if (cause) {
      const offset = standIn === finding.value ? cause.offset : nodes.startOf(node)
      return { offset, cause: realIssue(finding, standIn as symbol, cause) }
    }
    const scalar = nodes.resolve(node)
    return {
      offset: nodes.startOf(node),
      hint: nodes.isPlain(scalar) && !nodes.tagOf(scalar) ? hintFor(nodes.textOf(scalar), finding) : '',
    }
  }
}
