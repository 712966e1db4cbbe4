import { type Finding, printable } from '@unmarshal/core/extend'
import { Fault, type Spot } from '@unmarshal/core/format'
import { AliasBudget } from './alias-budget.ts'
import type { Builder } from './builder.ts'
import { Entries, type Entry } from './entries.ts'
import { hintFor } from './hints.ts'
import { type Node, type Nodes, ROOT } from './nodes.ts'
import type { YamlOptions } from './options.ts'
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
  { causes }: Builder,
  options: YamlOptions,
): ((finding: Finding) => Spot) => {
  const keepsTags = options.tags === 'keep'
  const entries = new Entries(nodes, new AliasBudget(options).startDocument(nodes.text.length))
  const mappings = new Map<Node, ReadonlyMap<string, Entry>>()
  const sequences = new Map<Node, readonly Node[]>()

  const entriesOf = (mapping: Node): ReadonlyMap<string, Entry> => {
    try {
      return entries.of(mapping)
    } catch (error) {
      // The builder has passed over this mapping, as it does under a tag, so its faults are not the document's.
      if (error instanceof Fault) return new Map()
      throw error
    }
  }

  /** A path may have steps that the text lacks, such as a key into a scalar that `orEmpty` has read as an object. */
  const memberAt = (parent: Node, step: string | number): Entry | undefined => {
    if (nodes.isMapping(parent)) {
      if (!mappings.has(parent)) mappings.set(parent, entriesOf(parent))
      return mappings.get(parent)?.get(String(step))
    }
    if (!nodes.isSequence(parent) || !/^\d+$/.test(String(step))) return undefined
    if (!sequences.has(parent)) sequences.set(parent, nodes.childrenOf(parent))
    const item = sequences.get(parent)?.[Number(step)]
    return item === undefined ? undefined : { key: item, value: item }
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
      const member = memberAt(parent, step)
      if (!member) return { offset: nodes.startOf(node) }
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
