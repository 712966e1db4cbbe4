import { refuseToEncode } from '@unmarshal/core/extend'
import { verbatimTextOf } from '@unmarshal/core/format'
import { type ScalarTag, stringify } from 'yaml'
import { MAX_NESTING } from './documents.ts'

/** Throws for what the `yaml` package would fail on. */
const requireWritable = (value: unknown, levels: number): void => {
  if (typeof value === 'function' || typeof value === 'symbol')
    refuseToEncode(`YAML cannot hold a ${typeof value}`)
  // What has `toJSON` is written as that, whatever its own keys hold.
  if (typeof value !== 'object' || !value || typeof (value as Date).toJSON === 'function') return
  if (!levels) refuseToEncode(`nested more than ${MAX_NESTING} levels deep, or cyclic`)
  const parts = value instanceof Map || value instanceof Set ? value : Object.values(value)
  for (const part of parts) requireWritable(part, levels - 1)
}

/** A number that is written as its own text. */
const VERBATIM: ScalarTag = {
  tag: 'verbatim',
  default: true,
  identify: (value) => verbatimTextOf(value) !== undefined,
  resolve: String,
  stringify: ({ value }) => String(verbatimTextOf(value)),
}

export const write = (wire: unknown, indent = 2): string => {
  requireWritable(wire, MAX_NESTING)
  // Strings that a YAML 1.1 reader would take for something else are quoted too.
  return (
    stringify(wire, {
      indent,
      aliasDuplicateObjects: false,
      compat: 'yaml-1.1',
      lineWidth: 0,
      customTags: [VERBATIM],
    }) ?? refuseToEncode('YAML cannot hold nothing')
  )
}
