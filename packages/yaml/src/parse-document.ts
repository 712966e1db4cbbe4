import { Fault, type Parsed, type ReadJob } from '@unmarshal/core/format'
import type { Document } from 'yaml'
import { hintFor } from './hints.ts'
import type { YamlOptions } from './options.ts'
import { startOf, Tree } from './tree.ts'

/** Makes the wire value of one document, with the way to find its issues in the text and to add hints to them. */
export const parseDocument = (document: Document | Fault, job: ReadJob<YamlOptions>): Parsed | Fault => {
  if (document instanceof Fault) return document
  const { maxDepth, maxDigits, shape } = job
  const { maxAliasValues = 100_000, duplicateKeys = 'last' } = job.options
  try {
    const tree = new Tree(document, { maxDepth, maxDigits, maxAliasValues, duplicateKeys })
    return {
      value: tree.value(shape),
      locate: (findings) =>
        findings.map((finding) => {
          const node = tree.nodeAt(finding.path)
          return { offset: startOf(node), hint: hintFor(tree.resolve(node), finding) }
        }),
    }
  } catch (error) {
    if (error instanceof RangeError) return new Fault('too_deep', 'nested too deeply for the call stack')
    if (error instanceof Fault) return error
    throw error
  }
}
