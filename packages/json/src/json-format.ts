import { type Format, owning } from '@unmarshal/core/format'
import { shapeReaderOf } from './kernel-host/shape-reader.ts'
import type { JsonOptions } from './options.ts'
import { readJson } from './reader.ts'
import { stringify } from './stringify.ts'
import type { Text } from './syntax/walk.ts'

export const JSON_FORMAT: Format<JsonOptions, Text> = {
  name: 'JSON',
  mediaType: 'application/json',
  choices: { duplicateKeys: ['last', 'reject'] },
  sourceText: 'value',
  takesBytes: true,
  checksDepth: true,
  largeTextHint: 'read it as a stream, with decodeStream or decodeLines',
  adapt: owning,
  prepare: (job) => shapeReaderOf(job.shape).prepare(job),
  read: readJson,
  write: stringify,
}
