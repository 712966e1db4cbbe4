import { refuseToEncode } from '@unmarshal/core'
import { stringify } from 'yaml'
import { MAX_NESTING } from './documents.ts'

const isWithin = (value: unknown, levels: number): boolean =>
  typeof value !== 'object' ||
  !value ||
  (levels > 0 && Object.values(value).every((item) => isWithin(item, levels - 1)))

export const write = (wire: unknown, indent = 2): string => {
  if (!isWithin(wire, MAX_NESTING)) refuseToEncode(`nested more than ${MAX_NESTING} levels deep, or cyclic`)
  // Strings that a YAML 1.1 reader would take for something else are quoted too.
  return (
    stringify(wire, { indent, aliasDuplicateObjects: false, compat: 'yaml-1.1', lineWidth: 0 }) ??
    refuseToEncode('YAML cannot hold nothing')
  )
}
