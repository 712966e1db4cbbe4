import { originOf, type Position } from '@unmarshal/core/format'
import { Held, NO_BYTES } from '../bytes.ts'
import { RecordEnd } from './record-end.ts'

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
  /** True for what stands between the line feed that ends a record and the next record separator. */
  readonly isAfterRecord: boolean
}

/**
 * Where a text is cut: at line feeds, at the line ends of an event stream (CR, LF or CRLF), or around each record of
 * RFC 7464. A record is also cut after its closing line feed, so that it need not wait for the next one.
 */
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
  private nextSeparator = -1
  private readonly recordEnd = new RecordEnd()
  /** How many of the held bytes `recordEnd` has scanned. */
  private scanned = 0
  private isAfterRecord = false

  constructor(delimiter: Delimiter, maxBytes: number) {
    this.delimiter = delimiter
    this.maxBytes = maxBytes
  }

  feed(bytes: Uint8Array, isLast: boolean): void {
    this.bytes = bytes
    this.isLast = isLast
    this.index = 0
    this.nextFeed = this.nextReturn = this.nextSeparator = -1
  }

  next(): Piece | undefined {
    const { bytes, held } = this
    while (this.index <= bytes.length) {
      if (this.isAfterReturn && this.index < bytes.length) {
        this.isAfterReturn = false
        if (bytes[this.index] === LINE_FEED) this.index++
      }
      const end = this.findEnd()
      const isClosed = end < bytes.length
      // A record keeps its line feed, which shows that a number before it is complete.
      const endsRecord = this.delimiter === 'record separator' && isClosed && bytes[end] === LINE_FEED
      const part = bytes.subarray(this.index, endsRecord ? end + 1 : end)
      const isComplete = isClosed || this.isLast
      const { start, isDropped, isAfterRecord } = this
      // The carriage return of a CRLF does not count.
      const isTooLong =
        part.length > 0 && held.length + part.length - (part.at(-1) === RETURN ? 1 : 0) > this.maxBytes
      this.advance(end, isClosed)
      this.isDropped = !isComplete && (isDropped || isTooLong)
      if (isDropped) continue
      if (isTooLong) held.clear()
      if (isTooLong || isComplete)
        return { bytes: isTooLong ? undefined : held.take(part), start, isClosed, isAfterRecord }
      held.add(part)
    }
    return undefined
  }

  private find(byte: number): number {
    const found = this.bytes.indexOf(byte, this.index)
    return found < 0 ? this.bytes.length : found
  }

  private findEnd(): number {
    if (this.nextFeed < this.index) this.nextFeed = this.find(LINE_FEED)
    if (this.delimiter === 'record separator') return this.findRecordEnd()
    if (this.delimiter === 'line feed') return this.nextFeed
    if (this.nextReturn < this.index) this.nextReturn = this.find(RETURN)
    return Math.min(this.nextFeed, this.nextReturn)
  }

  private findRecordEnd(): number {
    const { bytes, held, recordEnd, nextFeed } = this
    if (this.nextSeparator < this.index) this.nextSeparator = this.find(RECORD_SEPARATOR)
    const end = this.nextSeparator
    // The usual record has one line feed, right before the next separator, and needs no scan.
    const mayEndEarlier = nextFeed < (end < bytes.length ? end - 1 : end)
    if (!mayEndEarlier || this.isAfterRecord || this.isDropped) return end
    recordEnd.find(held.all, this.scanned, held.length)
    this.scanned = held.length + end - this.index
    const found = recordEnd.find(bytes, this.index, end)
    return found < 0 ? end : found
  }

  /** Moves past the delimiter at `end`, or past the end of the chunk. */
  private advance(end: number, isClosed: boolean): void {
    if (this.delimiter === 'record separator') {
      const passed = this.bytes.subarray(this.index, end + 1)
      this.position = originOf(passed, this.position).positionAt(passed.length)
      if (isClosed) {
        this.isAfterRecord = this.bytes[end] === LINE_FEED
        this.recordEnd.reset()
        this.scanned = 0
      }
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
