import { Fault, type Format } from '@unmarshal/core/format'
import type { Document } from 'yaml'
import { documentsIn } from './documents.ts'
import type { YamlOptions } from './options.ts'
import { parseDocument } from './parse-document.ts'
import { write } from './write.ts'

const onlyDocument = (text: string): Document | Fault => {
  const [first, second] = documentsIn(text)
  if (!first)
    return new Fault(
      'empty',
      'expected YAML, got empty input; check the file or the response that it came from',
    )
  if (!second || first instanceof Fault) return first
  return new Fault(
    'syntax',
    'expected one document, got several documents; read them with decodeDocuments',
    second instanceof Fault ? second.at : second.range[0],
  )
}

export const YAML_FORMAT: Format<YamlOptions> = {
  name: 'YAML',
  mediaType: 'application/yaml',
  limits: ['indent', 'maxAliasValues'],
  choices: { duplicateKeys: ['last', 'reject'] },
  sourceText: 'number',
  checksDepth: true,
  read: (text, job) => parseDocument(onlyDocument(text), job),
  write: (wire, { options }) => write(wire, options.indent),
}
