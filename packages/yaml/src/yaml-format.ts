import { isDictionary, show } from '@unmarshal/core/extend'
import { Fault, type Format, type Parsed, type ReadJob } from '@unmarshal/core/format'
import { AliasBudget } from './alias-budget.ts'
import { namedFault } from './causes.ts'
import { piecesOf } from './documents.ts'
import type { YamlOptions } from './options.ts'
import { holdsDocument, parseDocument } from './parse-document.ts'
import { MAX_BYTES } from './size.ts'
import { refusingStandIns } from './stand-ins.ts'
import { write } from './write.ts'

const readOnlyDocument = (text: string, job: ReadJob<YamlOptions>): Parsed | Fault => {
  const budget = new AliasBudget(job.options)
  let first: Parsed | Fault | undefined
  for (const piece of piecesOf(text)) {
    if (!first) first = parseDocument(piece, job, budget)
    else if (holdsDocument(piece, job))
      return namedFault(
        'documents',
        'expected one document, got several documents; read them with decodeDocuments',
        piece.start,
      )
    if (first instanceof Fault) return first
  }
  return (
    first ??
    new Fault('empty', 'expected YAML, got empty input; check the file or the response that it came from')
  )
}

/** Throws for `tags` that are of no use. The other options are checked with those of every format. */
export const checkTags = ({ tags = 'keep' }: YamlOptions): void => {
  if (
    tags !== 'keep' &&
    !(isDictionary(tags) && Object.values(tags).every((read) => typeof read === 'function'))
  )
    throw new TypeError('tags must be "keep", or an object with a function for each tag')
  const bare = tags !== 'keep' && Object.keys(tags).find((tag) => !/^!|:/.test(tag))
  if (bare) throw new TypeError(`a tag starts with "!", or is a URI; write ${show(`!${bare}`)} in tags`)
}

export const YAML_FORMAT: Format<YamlOptions> = {
  name: 'YAML',
  mediaType: 'application/yaml',
  limits: ['indent', 'maxAliasValues'],
  choices: { duplicateKeys: ['last', 'reject'], version: ['1.1', '1.2'] },
  sourceText: 'number',
  checksDepth: true,
  maxBytes: MAX_BYTES,
  mayBeEmpty: true,
  // A carriage return alone ends a line too (YAML 1.2.2, section 5.4).
  normalize: (text) => text.replace(/\r(?!\n)/g, '\n'),
  adapt: refusingStandIns,
  read: readOnlyDocument,
  write: (wire, { options }) => write(wire, options),
}
