import { printable } from '@unmarshal/core/extend'
import { decodeBytes } from '@unmarshal/core/format'

const MAX_QUOTED_LENGTH = 300

/** This many bytes are enough for a quotation, even if the text is indented or far from ASCII. */
export const QUOTED_BYTES = 2048

/**
 * Returns the start of a server's text for a message: on one line, with control characters escaped, and ending in an
 * ellipsis if there is more. Never use it when the codec has secrets.
 */
const quote = (bytes: Uint8Array): string => {
  const decoded = decodeBytes(bytes.subarray(0, QUOTED_BYTES))
  const isWhole = typeof decoded === 'string' && bytes.length <= QUOTED_BYTES
  const text = typeof decoded === 'string' ? decoded : decoded.before
  let quoted = ''
  for (const character of text.replace(/[ \t\r\n]+/g, ' ').trim()) {
    if (quoted.length >= MAX_QUOTED_LENGTH) return `${quoted}…`
    quoted += printable(character)
  }
  return isWhole ? quoted : `${quoted}…`
}

/** Appends the quotation to a message, unless the text is blank. */
export const withQuote = (message: string, bytes: Uint8Array): string => {
  const quoted = quote(bytes)
  return quoted ? `${message}: ${quoted}` : message
}
