import type { Format } from '@unmarshal/core/format'
import type { JsonOptions } from './options.ts'
import { readJson, type Text } from './reader.ts'
import { stringify } from './stringify.ts'

export const JSON_FORMAT: Format<JsonOptions, Text> = {
  name: 'JSON',
  mediaType: 'application/json',
  choices: { duplicateKeys: ['last', 'reject'] },
  takesBytes: true,
  checksDepth: true,
  largeTextHint: 'read it as a stream, with decodeStream or decodeLines',
  read: readJson,
  write: (wire, { options, hasExact }) => stringify(wire, options.indent, hasExact),
}
