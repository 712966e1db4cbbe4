import type { Position } from '@unmarshal/core'
import type { Batch } from '../kernel/items.ts'
import type { Origin } from '../located.ts'

/** Finds the text and the position of a batch's items. They are asked for in order, so no byte is counted twice. */
export const batchOrigins = (
  bytes: Uint8Array,
  { bounds }: Batch,
  start: Position,
): ((index: number) => Origin) => {
  let { line, column } = start
  let offset = 0
  return (index) => {
    for (; offset < bounds[3 * index]; offset++) {
      const byte = bytes[offset]
      if (byte === 0x0a) [line, column] = [line + 1, 1]
      else if (byte >> 6 !== 2) column += byte < 0xf0 ? 1 : 2
    }
    return { source: bytes.subarray(offset, bounds[3 * index + 1]), start: { line, column } }
  }
}
