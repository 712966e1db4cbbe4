import { tagOf } from '../ground/values.ts'
import { show } from '../words/show.ts'

/** The encodings that text is read in. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be'

/** Why some input is no text that can be read. `before` is the text up to the fault. */
export interface TextFault {
  readonly code: string
  readonly message: string
  readonly before: string
}

const fault = (code: string, message: string, before = ''): TextFault => ({ code, message, before })

/** The encoding that the first four bytes show, and the length of its byte-order mark. */
export const detectEncoding = (bytes: Uint8Array): { encoding: Encoding; mark: number } | TextFault => {
  const [a, b, c, d] = [bytes[0], bytes[1], bytes[2], bytes[3]]
  if (a === 0x1f && b === 0x8b)
    return fault('compressed', 'expected text, got gzip data; decompress it first')
  if ((a === 0 && b === 0) || (a !== 0 && (b === 0 || b === 0xfe) && c === 0 && d === 0))
    return fault('encoding', 'expected UTF-8 or UTF-16, got UTF-32 or binary data; save it as UTF-8')
  if (a === 0xff && b === 0xfe) return { encoding: 'utf-16le', mark: 2 }
  if (a === 0xfe && b === 0xff) return { encoding: 'utf-16be', mark: 2 }
  // Without a mark, an ASCII first character shows the byte order (RFC 4627, section 3).
  if (a !== 0 && b === 0) return { encoding: 'utf-16le', mark: 0 }
  if (a === 0 && b !== undefined) return { encoding: 'utf-16be', mark: 0 }
  return { encoding: 'utf-8', mark: a === 0xef && b === 0xbb && c === 0xbf ? 3 : 0 }
}

const REPLACEMENT: Record<Encoding, number[]> = {
  'utf-8': [0xef, 0xbf, 0xbd],
  'utf-16le': [0xfd, 0xff],
  'utf-16be': [0xff, 0xfd],
}

const decoders: Partial<Record<Encoding, TextDecoder>> = {}

// Where Node's `Buffer` is, its decoder takes half as long to call, which shows on a small body.
type Slice = (this: Uint8Array, start: number, end: number) => string
const direct = (globalThis as { Buffer?: { prototype: { utf8Slice?: Slice } } }).Buffer?.prototype.utf8Slice

/** Gives U+FFFD for bytes that are not valid. */
export const decodeLeniently = (bytes: Uint8Array, encoding: Encoding = 'utf-8'): string => {
  if (direct && encoding === 'utf-8') return direct.call(bytes, 0, bytes.length)
  decoders[encoding] ??= new TextDecoder(encoding, { ignoreBOM: true })
  return decoders[encoding].decode(bytes)
}

/** Every engine can make a string of this many characters. */
const SURE_LENGTH = 2 ** 28 - 16

/** Engines word this error in many ways. Any other is thrown again. */
const tooLong = (bytes: Uint8Array, error: unknown): TextFault => {
  if (bytes.length <= SURE_LENGTH) throw error
  return fault('too_large', 'the text is longer than a string can be; read it as a stream')
}

/** Decodes bytes that have no byte-order mark. It never gives replacement characters for bad bytes. */
export const decodeBytes = (bytes: Uint8Array, encoding: Encoding = 'utf-8'): string | TextFault => {
  let text: string
  try {
    text = decodeLeniently(bytes, encoding)
  } catch (error) {
    return tooLong(bytes, error)
  }
  // A lenient decoder is the faster one. Each U+FFFD that it gives must have been in the bytes.
  let from = 0
  let offset = 0
  for (let at = text.indexOf('\ufffd'); at >= 0; at = text.indexOf('\ufffd', at + 1)) {
    offset += encoding === 'utf-8' ? utf8Length(text, from, at) : 2 * (at - from)
    from = at
    if (REPLACEMENT[encoding].some((byte, index) => bytes[offset + index] !== byte)) {
      const name = encoding === 'utf-8' ? 'UTF-8' : 'UTF-16'
      return fault(
        'encoding',
        `the bytes here are not valid ${name}; save the text as UTF-8`,
        text.slice(0, at),
      )
    }
  }
  return text
}

const utf8Length = (text: string, from: number, to: number): number => {
  let size = to - from
  for (let index = from; index < to; index++) {
    const unit = text.charCodeAt(index)
    // Each half of a surrogate pair counts for two of its four bytes.
    if (unit > 0x7f) size += unit < 0x800 || unit >> 11 === 0x1b ? 1 : 2
  }
  return size
}

export const isBinary = (input: unknown): input is ArrayBufferView | ArrayBuffer =>
  ArrayBuffer.isView(input) || /^(Shared)?ArrayBuffer$/.test(tagOf(input))

/** A view of the bytes in a `Uint8Array`, `ArrayBuffer` or other view, also from another realm. A detached one has none. */
export const bytesOf = (input: unknown): Uint8Array | undefined => {
  if (input instanceof Uint8Array && input.length) return input
  if (!isBinary(input)) return undefined
  try {
    return ArrayBuffer.isView(input)
      ? new Uint8Array(input.buffer, input.byteOffset, input.byteLength)
      : new Uint8Array(input)
  } catch (error) {
    // Node 20 has no other way to tell that a buffer is detached. The error may be of another realm.
    if (Object(error).name === 'TypeError') return undefined
    throw error
  }
}

/** Whether a text takes more than `limit` bytes, a string counted as UTF-8. */
export const exceeds = (text: string | Uint8Array, limit: number): boolean =>
  text.length > limit ||
  (text.length * 3 > limit && typeof text === 'string' && utf8Length(text, 0, text.length) > limit)

/** What is used of a `TextDecoder`, whose own type a project without the DOM's or Node's types lacks. */
export interface Decoder {
  readonly encoding: string
  decode(bytes?: Uint8Array, options?: { stream?: boolean }): string
}

/** The decoder for an encoding's label. It throws for one that this runtime does not know. */
export const decoderFor = (label: string): Decoder => {
  try {
    return new TextDecoder(label, { ignoreBOM: true })
  } catch (cause) {
    throw new TypeError(
      `encoding must be a label that TextDecoder knows, such as "windows-1252", got ${show(label)}`,
      { cause },
    )
  }
}

const decodeAs = (bytes: Uint8Array, label: string): string | TextFault => {
  const decoder = decoderFor(label)
  const { encoding } = decoder
  if (encoding in REPLACEMENT) return decodeBytes(bytes, encoding as Encoding)
  let text: string
  try {
    // Given all at once, some versions of Node read windows-1252 as Latin-1, and lose the euro sign.
    text = decoder.decode(bytes, { stream: true }) + decoder.decode()
  } catch (error) {
    return tooLong(bytes, error)
  }
  const at = text.indexOf('\ufffd')
  return at < 0 ? text : fault('encoding', `the bytes here are not valid ${encoding}`, text.slice(0, at))
}

/** Whether the first bytes are really gzip or UTF-32. `detectEncoding` also suspects text that starts with control characters. */
const isGzipOrUtf32 = (bytes: Uint8Array): boolean => {
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return bytes[2] === 8
  const view = new DataView(bytes.buffer, bytes.byteOffset, Math.min(bytes.length, 64))
  const offsets = Array.from({ length: view.byteLength >> 2 }, (_, index) => 4 * index)
  const isLittleEndian = bytes[0] !== 0
  return offsets.length > 0 && offsets.every((offset) => view.getUint32(offset, isLittleEndian) <= 0x10ffff)
}

/** Bytes that only look like binary data get that fault if they cannot be decoded, and are text otherwise. */
const readSuspect = (bytes: Uint8Array, suspicion: TextFault, label = 'utf-8'): string | TextFault => {
  const text = isGzipOrUtf32(bytes) ? suspicion : decodeAs(bytes, label)
  return typeof text === 'string' ? text : suspicion
}

/** The text of a string or of bytes, without its byte-order mark. Bytes without one are in `label`, or else in UTF-8 or UTF-16. */
export const readText = (input: string | Uint8Array, label?: string): string | TextFault => {
  if (typeof input === 'string') return input.charCodeAt(0) === 0xfeff ? input.slice(1) : input
  const found = detectEncoding(input)
  if ('code' in found) return readSuspect(input, found, label)
  if (found.mark) return decodeBytes(input.subarray(found.mark), found.encoding)
  return label ? decodeAs(input, label) : decodeBytes(input, found.encoding)
}
