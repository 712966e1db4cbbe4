import { bytesOf, type Decoder, decoderFor, detectEncoding, type Encoding } from '@unmarshal/core/format'
import { concat, NO_BYTES, utf8Of } from '../bytes.ts'
import { PlacedFault, secretFree } from '../syntax/placed-fault.ts'
import { compressionFault, SNIFFED_BYTES, startsAsAscii } from './compression.ts'
import { typeNameOf } from './source.ts'

// A large chunk is read in pieces, so that its items come out one piece at a time.
const PIECE = 64 * 1024

/** No UTF-8 holds this byte, so the reader reports the place where it stands in for broken UTF-16. */
const BROKEN = 0xff

/** Any character may follow the quote that opens a string, or the colon that opens a comment in an event stream. */
const TEXT_OPENERS = [0x22, 0x3a]

/** Turns the chunks of a stream into UTF-8 without a byte-order mark, wherever they were cut. */
export class ToUtf8 {
  private encoding: Encoding | undefined
  /** The first bytes, until they show the encoding; later, half of a UTF-16 unit. */
  private bytes = NO_BYTES
  /** The first half of a surrogate pair. */
  private half = ''
  /** For bytes without a byte-order mark, when the options or the source name their encoding. */
  private decoder: Decoder | undefined

  constructor(label: string | undefined) {
    this.decoder = label === undefined ? undefined : decoderFor(label)
  }

  *push(chunk: unknown): Generator<Uint8Array> {
    const given = typeof chunk === 'string' ? chunk : bytesOf(chunk)
    if (given === undefined)
      throw new TypeError(`expected a stream of bytes or strings, got ${typeNameOf(chunk)} in it`)
    for (let start = 0; start < given.length; start += PIECE)
      yield typeof given === 'string'
        ? this.fromBytes(this.fromText(given.slice(start, start + PIECE)), true)
        : this.fromBytes(given.subarray(start, start + PIECE), false)
  }

  end(): Uint8Array {
    const rest = this.encoding ? NO_BYTES : this.fromBytes(NO_BYTES, false, true)
    return this.bytes.length || this.half || this.decoder?.decode()
      ? concat(rest, Uint8Array.of(BROKEN))
      : rest
  }

  /** How many bytes it takes to tell what a stream holds. A short first item must not wait for more than it has. */
  private bytesNeeded(start: Uint8Array, isUtf8: boolean): number {
    if (startsAsAscii(start)) return 2
    const found = detectEncoding(start)
    const isUnicode = 'code' in found || found.mark > 0 || found.encoding !== 'utf-8'
    const isText = isUtf8 || isUnicode || TEXT_OPENERS.includes(start[0])
    return isText || this.decoder?.encoding.startsWith('utf-16') ? 4 : SNIFFED_BYTES
  }

  private fromBytes(chunk: Uint8Array, isUtf8: boolean, isLast = false): Uint8Array {
    let bytes = concat(this.bytes, chunk)
    this.bytes = NO_BYTES
    if (!this.encoding) {
      const needed = this.bytesNeeded(bytes, isUtf8)
      if (bytes.length < needed && !isLast) {
        this.bytes = Uint8Array.from(bytes)
        return NO_BYTES
      }
      const found = detectEncoding(bytes)
      if ('code' in found)
        throw secretFree(new PlacedFault(found.code, found.message, { line: 1, column: 1 }))
      const compressed = compressionFault(bytes.subarray(0, needed === SNIFFED_BYTES ? needed : 2))
      if (compressed) throw compressed
      const named = found.mark ? undefined : this.decoder?.encoding
      this.encoding = isUtf8 ? 'utf-8' : named?.startsWith('utf-') ? (named as Encoding) : found.encoding
      if (!named || named.startsWith('utf-')) this.decoder = undefined
      bytes = bytes.subarray(found.mark)
    }
    // A lone surrogate marks the place of bytes that the decoder could not read.
    if (this.decoder && !isUtf8)
      return this.fromText(this.decoder.decode(bytes, { stream: true }).replaceAll('\ufffd', '\udc00'))
    if (this.encoding === 'utf-8' || isUtf8) return bytes
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
    const units = new Uint16Array(bytes.length >> 1)
    for (let index = 0; index < units.length; index++)
      units[index] = view.getUint16(2 * index, this.encoding === 'utf-16le')
    if (bytes.length % 2) this.bytes = Uint8Array.from(bytes.subarray(-1))
    return this.fromText(Reflect.apply(String.fromCharCode, undefined, units))
  }

  private fromText(chunk: string): Uint8Array {
    const text = this.half + chunk
    this.half = text.charCodeAt(text.length - 1) >> 10 === 0x36 ? text.slice(-1) : ''
    const parts = (this.half ? text.slice(0, -1) : text).split(/\p{Cs}/u).map(utf8Of)
    if (parts.length === 1) return parts[0]
    return Uint8Array.from(parts.flatMap((part, index) => (index ? [BROKEN, ...part] : [...part])))
  }
}
