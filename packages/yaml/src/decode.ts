import { type Description, FAILED, positionsAt, type Run, type Shape } from '@unmarshal/core'
import type { Document } from 'yaml'
import { Fault, reportFault } from './fault.ts'
import { hintFor } from './hints.ts'
import type { YamlOptions } from './options.ts'
import { startOf, Tree } from './tree.ts'

/** What reads the documents of a text. */
export interface Reading {
  readonly inner: Description
  readonly shape: Shape
  readonly options: YamlOptions
  readonly text: string
}

/** Decodes one document, and gives its issues their lines, columns and hints. */
export const decodeDocument = (
  document: Document | Fault,
  { inner, shape, options, text }: Reading,
  run: Run,
): unknown => {
  if (document instanceof Fault) return reportFault(run, document, text)
  const { path, maxDepth: outerDepth, settings } = run
  const {
    maxDepth = outerDepth - path.length,
    maxDigits = settings.maxDigits,
    maxAliasValues = 100_000,
    duplicateKeys = 'last',
  } = options
  let tree: Tree
  let wire: unknown
  try {
    tree = new Tree(document, { maxDepth, maxDigits, maxAliasValues, duplicateKeys })
    wire = tree.value(shape)
  } catch (error) {
    if (error instanceof RangeError)
      return reportFault(run, new Fault('too_deep', 'nested too deeply for the call stack'), text)
    if (error instanceof Fault) return reportFault(run, error, text)
    throw error
  }

  run.maxDepth = path.length + maxDepth
  const attempt = run.attempt(inner, wire)
  run.maxDepth = outerDepth
  if (attempt.value !== FAILED && !attempt.asides.length) return attempt.value

  const findings = [...attempt.findings, ...attempt.asides.flatMap((aside) => aside.findings)]
  const nodes = new Map(findings.map((finding) => [finding, tree.nodeAt(finding.path.slice(path.length))]))
  const positions = positionsAt(text, [...nodes.values()].map(startOf))
  return run.adopt(attempt, (finding) => {
    const node = nodes.get(finding) ?? tree.nodeAt([])
    return {
      ...finding,
      message: finding.message + hintFor(tree.resolve(node), finding),
      ...positions.get(startOf(node)),
    }
  })
}
