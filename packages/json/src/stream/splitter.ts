import { originOf, type Position } from '@unmarshal/core/format'
import { Held, NO_BYTES } from '../bytes.ts'

const LINE_FEED = 0x0a
export const RECORD_SEPARATOR = 0x1e
const RETURN = 0x0d

/** What lies between two delimiters. */
export interface Piece {
  /** They are valid until the next piece is asked for. `undefined` for a piece that is longer than the limit. */
  readonly bytes: Uint8Array | undefined
  readonly start: Position
  /** False for what follows the last delimiter. */
  readonly isClosed: boolean
}

/** Where a text is cut: at line feeds, at the line ends of an event stream (CR, LF or CRLF), or before each record of RFC 7464. */
export type Delimiter = 'line feed' | 'any line end' | 'record separator'

/** Cuts bytes into pieces, wherever their chunks were cut. A piece that is too long is given at once, and its rest passed over. */
export class Splitter {
  private readonly delimiter: Delimiter
  private readonly maxBytes: number
  private readonly held = new Held()
  private bytes = NO_BYTES
  private index = 0
  private isLast = false
  /** Where the current piece starts, and how far it has come. */
  private start: Position = { line: 1, column: 1 }
  private position = this.start
  private isDropped = false
  /** The next of each delimiter in the chunk, so that none is searched for twice. */
  private nextFeed = -1
  private nextReturn = -1
  private isAfterReturn = false

  constructor(delimiter: Delimiter, maxBytes: number) {
    this.delimiter = delimiter
    this.maxBytes = maxBytes
  }

  feed(bytes: Uint8Array, isLast: boolean): void {
    this.bytes = bytes
    this.isLast = isLast
    this.index = 0
    this.nextFeed = this.nextReturn = -1
  }

  next(): Piece | undefined {
    const { bytes, held } = this
    while (this.index <= bytes.length) {
      if (this.isAfterReturn && this.index < bytes.length) {
        this.isAfterReturn = false
        if (bytes[this.index] === LINE_FEED) this.index++
      }
      const end = this.findEnd()
      const part = bytes.subarray(this.index, end)
      const isClosed = end < bytes.length
      const isComplete = isClosed || this.isLast
      const { start, isDropped } = this
      // The carriage return of a CRLF does not count.
      const isTooLong =
        part.length > 0 && held.length + part.length - (part.at(-1) === RETURN ? 1 : 0) > this.maxBytes
      this.advance(end, isClosed)
      this.isDropped = !isComplete && (isDropped || isTooLong)
      if (isDropped) continue
      if (isTooLong) held.clear()
      if (isTooLong || isComplete) return { bytes: isTooLong ? undefined : held.take(part), start, isClosed }
      held.add(part)
    }
    return undefined
  }

  private find(byte: number): number {
    const found = this.bytes.indexOf(byte, this.index)
    return found < 0 ? this.bytes.length : found
  }

  private findEnd(): number {
    if (this.delimiter === 'record separator') return this.find(RECORD_SEPARATOR)
    if (this.nextFeed < this.index) this.nextFeed = this.find(LINE_FEED)
    if (this.delimiter === 'line feed') return this.nextFeed
    if (this.nextReturn < this.index) this.nextReturn = this.find(RETURN)
    return Math.min(this.nextFeed, this.nextReturn)
  }

  /** Moves past the delimiter at `end`, or past the end of the chunk. */
  private advance(end: number, isClosed: boolean): void {
    if (this.delimiter === 'record separator') {
      const passed = this.bytes.subarray(this.index, end + 1)
      this.position = originOf(passed, this.position).positionAt(passed.length)
    } else if (isClosed) this.position = { line: this.position.line + 1, column: 1 }
    if (isClosed) {
      this.start = this.position
      this.isAfterReturn = this.bytes[end] === RETURN
    }
    this.index = end + 1
  }
}

const isBlank = (byte: number): boolean =>
  byte === 0x20 || byte === 0x09 || byte === RETURN || byte === LINE_FEED

/** The index of the first byte that is no white space, or the length. */
export const firstMarkIn = (bytes: Uint8Array): number => {
  let first = 0
  while (isBlank(bytes[first])) first++
  return first
}
