// RFC 4648.

import type { Codec } from '@unmarshal/core'
import { onceEach, show } from '@unmarshal/core/extend'
import { fromText, Refusal, type Sort } from './from-text.ts'

const BYTES: Sort = {
  name: 'Uint8Array',
  expected: 'a Uint8Array',
  kind: 'object',
  // Of any realm.
  is: (value) => ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array',
}

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789'

/** Digits of 4 or 6 bits each. */
interface Alphabet {
  readonly bits: number
  readonly digits: string
}

const printIn = ({ bits, digits }: Alphabet, bytes: Uint8Array): string => {
  const codes = new Uint8Array(Math.ceil((8 * bytes.length) / bits))
  for (let index = 0; index < codes.length; index++) {
    const start = index * bits
    const at = Math.floor(start / 8)
    const pair = (bytes[at] << 8) | (bytes[at + 1] ?? 0)
    codes[index] = digits.charCodeAt((pair >> (16 - bits - (start % 8))) & (digits.length - 1))
  }
  // Jest's jsdom environment has a `Buffer`, but no `TextDecoder`.
  return globalThis.TextDecoder ? new TextDecoder().decode(codes) : globalThis.Buffer.from(codes).toString()
}

const valuesOf = onceEach(({ digits }: Alphabet) =>
  Uint8Array.from({ length: 128 }, (_, code) => digits.indexOf(String.fromCharCode(code))),
)

/** The text holds only digits. Bits that fill no byte are dropped. */
const parseIn = (alphabet: Alphabet, text: string): Uint8Array => {
  const values = valuesOf(alphabet)
  const bytes = new Uint8Array(Math.floor((text.length * alphabet.bits) / 8))
  let [held, count, at] = [0, 0, 0]
  for (let index = 0; index < text.length; index++) {
    held = (held << alphabet.bits) | values[text.charCodeAt(index)]
    count += alphabet.bits
    if (count < 8) continue
    count -= 8
    bytes[at++] = held >> count
  }
  return bytes
}

const STANDARD: Alphabet = { bits: 6, digits: `${LETTERS}+/` }
const URL_SAFE: Alphabet = { bits: 6, digits: `${LETTERS}-_` }
const HEX: Alphabet = { bits: 4, digits: '0123456789abcdef' }

const CUT = 'its length does not fit; it may be cut off'

const parseBase64 = (alphabet: Alphabet, text: string): Uint8Array | Refusal => {
  const isStandard = alphabet === STANDARD
  const digits = text.endsWith('==') ? text.slice(0, -2) : text.endsWith('=') ? text.slice(0, -1) : text
  const [stranger] = (isStandard ? /[^A-Za-z0-9+/]/ : /[^\w-]/).exec(digits) ?? []
  if (stranger && /\s/.test(stranger))
    return new Refusal('it holds white space or line breaks; take those out first, with map and compose')
  if (stranger && '+/-_'.includes(stranger))
    return new Refusal(`${show(stranger)} belongs to ${isStandard ? 'base64url' : 'base64'}`)
  if (stranger) return new Refusal(`${show(stranger)} is none of its digits`)
  if (digits.length % 4 === 1 || (digits !== text && text.length % 4)) return new Refusal(CUT)
  return isStandard && text.length % 4
    ? new Refusal('its padding with = is missing, or it is cut off')
    : parseIn(alphabet, digits)
}

const base64Pattern = (digit: string, paddingQuantifier: string): string =>
  `^(?:${digit}{4})*(?:${digit}{2}(?:==)${paddingQuantifier}|${digit}{3}=${paddingQuantifier})?$`

/**
 * Bytes in base64, with padding.
 *
 * @example
 * c.decodeOrThrow(base64, 'aGk=') // => Uint8Array.of(104, 105)
 */
export const base64: Codec<Uint8Array, string> = fromText<Uint8Array>({
  name: 'base64',
  expected: 'base64',
  sort: BYTES,
  parse: (text) => parseBase64(STANDARD, text),
  print: (bytes) => printIn(STANDARD, bytes).padEnd(4 * Math.ceil(bytes.length / 3), '='),
  schema: { contentEncoding: 'base64', pattern: base64Pattern('[A-Za-z0-9+/]', '') },
})

/** Bytes in the alphabet for URLs. Padding is read, and not written. */
export const base64url: Codec<Uint8Array, string> = fromText<Uint8Array>({
  name: 'base64url',
  expected: 'base64url',
  sort: BYTES,
  parse: (text) => parseBase64(URL_SAFE, text),
  print: (bytes) => printIn(URL_SAFE, bytes),
  schema: { contentEncoding: 'base64url', pattern: base64Pattern('[A-Za-z0-9_-]', '?') },
})

/** Bytes as pairs of hexadecimal digits, read in either case and written in lower case. */
export const hex: Codec<Uint8Array, string> = fromText<Uint8Array>({
  name: 'hex',
  expected: 'hexadecimal bytes',
  sort: BYTES,
  parse(text) {
    const [stranger] = /[^\da-fA-F]/.exec(text) ?? []
    if (stranger) return new Refusal(`${show(stranger)} is none of its digits`)
    return text.length % 2 ? new Refusal(CUT) : parseIn(HEX, text.toLowerCase())
  },
  print: (bytes) => printIn(HEX, bytes),
  schema: { contentEncoding: 'base16', pattern: '^(?:[0-9a-fA-F]{2})*$' },
})
