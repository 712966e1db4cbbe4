import { show } from '@unmarshal/core/extend'
import { Fault, type Parsed, type ReadJob, tooDeep } from '@unmarshal/core/format'
import type { AliasBudget } from './alias-budget.ts'
import { Builder } from './builder.ts'
import { blameBuilding, blameParsing } from './causes.ts'
import type { Piece } from './documents.ts'
import { duplicateIn, faultAt } from './entries.ts'
import { MAX_NESTING, type ParserError, parse } from './events.ts'
import { locator } from './locate.ts'
import { Nodes, ROOT } from './nodes.ts'
import type { YamlOptions } from './options.ts'
import { sizeFaultOf } from './size.ts'
import { syntaxFaultOf } from './syntax-faults.ts'

const isEmpty = (nodes: Nodes): boolean => nodes.isPlain(ROOT) && !nodes.textOf(ROOT) && !nodes.tagOf(ROOT)

const parserFaultOf = (error: ParserError, text: string): Fault => {
  if (!error.reason.startsWith('nesting exceeded'))
    return blameParsing(error, text) ?? syntaxFaultOf(text, error)
  const message = `nested more than ${MAX_NESTING} levels deep, which is the most for YAML`
  return new Fault('too_deep', message, error.at, [], { max: MAX_NESTING })
}

/** The tree of the document in a text that has at most one; `undefined` if that is empty. */
const nodesOf = (text: string, { options, maxDepth }: ReadJob<YamlOptions>): Nodes | Fault | undefined => {
  const refusal = sizeFaultOf(text, options.maxBytes)
  if (refusal) return refusal
  const events = parse(text)
  if (!Array.isArray(events)) return parserFaultOf(events, text)
  if (!events.length) return undefined
  const nodes = new Nodes(text, events)
  const max = Math.min(maxDepth, MAX_NESTING)
  const culprit = nodes.link(max)
  if (culprit && nodes.isAlias(culprit))
    return faultAt(
      nodes,
      culprit,
      'syntax',
      `no anchor ${show(nodes.anchorOf(culprit))} comes before this alias; quote a string that starts with "*"`,
    )
  if (culprit) return faultAt(nodes, culprit, 'too_deep', `${tooDeep(max)}, or cyclic`, { max })
  if (isEmpty(nodes)) return undefined
  return (options.duplicateKeys === 'reject' && duplicateIn(nodes)) || nodes
}

const build = (
  nodes: Nodes,
  { text, start }: Piece,
  job: ReadJob<YamlOptions>,
  budget: AliasBudget,
): Parsed | Fault => {
  const builder = new Builder(nodes, job, budget.startDocument(text.length))
  try {
    return {
      value: builder.root(),
      locate: (findings) =>
        findings
          .map(locator(nodes, builder, job.options))
          .map((spot) => ({ ...spot, offset: start + spot.offset })),
    }
  } catch (error) {
    if (error instanceof Fault) return error
    throw error
  }
}

/**
 * Returns the wire value of the document in a piece of a text, with the way to find its issues in that text.
 * An empty document gives `undefined`. All the pieces of one text share a `budget`.
 */
export const parseDocument = (
  piece: Piece,
  job: ReadJob<YamlOptions>,
  budget: AliasBudget,
): Parsed | Fault | undefined => {
  const { text, start } = piece
  const nodes = nodesOf(text, job)
  const parsed = nodes instanceof Nodes ? build(nodes, piece, job, budget) : nodes
  if (!(parsed instanceof Fault)) return parsed
  const { code, message, at, path, params } = blameBuilding(parsed, text)
  return new Fault(code, message, start + (at as number), path, params)
}

/** Whether a piece has a document that is not empty, or cannot be read. */
export const holdsDocument = ({ text }: Piece, job: ReadJob<YamlOptions>): boolean =>
  nodesOf(text, job) !== undefined
