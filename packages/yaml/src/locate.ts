import { type Finding, LargeKeyMap, printable } from '@unmarshal/core/extend'
import { Fault, type Spot } from '@unmarshal/core/format'
import { AliasBudget } from './alias-budget.ts'
import type { Builder } from './builder.ts'
import { htmlFaultOf } from './causes.ts'
import { Entries, type Entry } from './entries.ts'
import { hintFor } from './hints.ts'
import { type Node, type Nodes, ROOT } from './nodes.ts'
import type { YamlOptions } from './options.ts'
import { spaceInMissingKey, spaceInValue } from './space-hints.ts'
import type { Cause } from './stand-ins.ts'

/** The member that a path leads to. Where the text lacks a step, it is the last member on the way. */
interface Place extends Entry {
  /** The step that the text lacks. */
  readonly missing?: string
  /** Whether another codec reads it, or one of its parents, at another place. */
  readonly isShared: boolean
}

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
  { causes, sharedNodes, version }: Builder,
  options: YamlOptions,
): ((finding: Finding) => Spot) => {
  const keepsTags = options.tags === 'keep'
  const entries = new Entries(nodes, new AliasBudget(options).startDocument(nodes.text.length))
  const mappings = new Map<Node, LargeKeyMap<string, Entry>>()
  const sequences = new Map<Node, readonly Node[]>()

  const entriesOf = (mapping: Node): LargeKeyMap<string, Entry> => {
    try {
      return entries.of(mapping)
    } catch (error) {
      // The builder has passed over this mapping, as it does under a tag, so its faults are not the document's.
      if (error instanceof Fault) return new LargeKeyMap()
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

  /** Follows a path as far as the text has it. */
  const placeOf = (path: Finding['path']): Place => {
    let place: Place = { key: ROOT, value: ROOT, isShared: false }
    // A kept tag reads as `{ tag, value }`, so the first step `value` from a tagged node stays at that node.
    let isInsideTag = false
    for (const step of path) {
      const parent = nodes.resolve(place.value)
      isInsideTag = keepsTags && !isInsideTag && step === 'value' && nodes.tagOf(parent) !== undefined
      if (isInsideTag) continue
      const member = memberAt(parent, step)
      if (!member) return { ...place, missing: String(step) }
      const isShared = [member.key, member.value].some((node) => sharedNodes.has(nodes.resolve(node)))
      place = { key: member.key, value: member.value, isShared: place.isShared || isShared }
    }
    return place
  }

  const html = htmlFaultOf(nodes.text)

  /** A page parses as one string, or as a mapping if it has a colon. The codec then refuses the root, or misses its keys. */
  const isCausedByHtml = ({ code }: Finding, { value, missing }: Place): boolean =>
    value === ROOT &&
    (missing !== undefined || /^(invalid_type|no_match)$/.test(code)) &&
    (nodes.isScalar(ROOT) || nodes.text.trimEnd().endsWith('>'))

  const spotOf = (finding: Finding, place: Place): Spot => {
    const { key, value: node, missing } = place
    if (html && isCausedByHtml(finding, place)) {
      const { code, message, params } = html
      return { offset: html.at as number, cause: { code, message, params } }
    }
    const offset = nodes.startOf(node)
    const resolved = nodes.resolve(node)
    if (missing !== undefined) return spaceInMissingKey(nodes, resolved, missing) ?? { offset }
    if (finding.code === 'unknown_key')
      return spaceInValue(nodes, key, finding) ?? { offset: nodes.startOf(key) }
    const standIn = causes.has(finding.value)
      ? finding.value
      : byText.get(/Symbol\(.*?\)/.exec(finding.message)?.[0] ?? '')
    const cause = causes.get(standIn)
    if (cause)
      return {
        offset: standIn === finding.value ? cause.offset : offset,
        cause: realIssue(finding, standIn as symbol, cause),
      }
    if (!nodes.isPlain(resolved) || nodes.tagOf(resolved)) return { offset }
    return (
      spaceInValue(nodes, resolved, finding) ?? {
        offset,
        hint: hintFor(nodes.textOf(resolved), finding, version),
      }
    )
  }

  return (finding) => {
    const place = placeOf(finding.path)
    return { ...spotOf(finding, place), isShared: place.isShared }
  }
}
