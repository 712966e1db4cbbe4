import { decodeBytes } from '@unmarshal/core/format'
import { PlacedFault, secretFree } from '../syntax/placed-fault.ts'

/** How many bytes are examined when the first two do not look like text. */
export const SNIFFED_BYTES = 64

const RECORD_SEPARATOR = 0x1e

const isControl = (byte: number): boolean =>
  byte < 0x20 && byte !== 0x09 && byte !== 0x0a && byte !== 0x0d && byte !== RECORD_SEPARATOR

const isAsciiText = (byte: number): boolean => byte < 0x80 && !isControl(byte)

/** Whether the first two bytes are plain ASCII text, so that no more of them are needed to rule out binary data. */
export const startsAsAscii = (bytes: Uint8Array): boolean => isAsciiText(bytes[0]) && isAsciiText(bytes[1])

/** Returns the format that the first bytes announce (RFC 1952, RFC 1950 and RFC 8878). */
const formatOf = ([a, b, c, d]: Uint8Array): string | undefined => {
  if (a === 0x1f && b === 0x8b) return 'gzip'
  if (a === 0x78 && [0x01, 0x5e, 0x9c, 0xda].includes(b)) return 'zlib (deflate)'
  return a === 0x28 && b === 0xb5 && c === 0x2f && d === 0xfd ? 'zstd' : undefined
}

/**
 * Returns the fault for a stream that starts with compressed bytes. Brotli and raw deflate have no signature, so they
 * are recognised by having both control characters and invalid UTF-8. Text in a legacy encoding has only the second.
 */
export const compressionFault = (start: Uint8Array): PlacedFault | undefined => {
  const format = formatOf(start)
  const sample = start.subarray(0, SNIFFED_BYTES)
  if (!format && !(sample.some(isControl) && hasInvalidUtf8(sample))) return undefined
  const message = format
    ? `expected text, got ${format} data; decompress it first`
    : 'expected text, got binary data; if it is brotli or deflate, decompress it first'
  return secretFree(new PlacedFault('compressed', message, { line: 1, column: 1 }))
}

/** A character that the end of a full sample cuts in two does not count. */
const hasInvalidUtf8 = (sample: Uint8Array): boolean =>
  (sample.length < SNIFFED_BYTES ? [0] : [0, 1, 2, 3]).every(
    (cut) => typeof decodeBytes(sample.subarray(0, sample.length - cut)) !== 'string',
  )
