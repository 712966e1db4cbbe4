// Server-sent events, by the HTML Standard, section 9.2.6.

import { show } from '@unmarshal/core/extend'
import { decodeBytes, type Position } from '@unmarshal/core/format'
import type { Validation } from 'io-ts'
import { readJson } from '../reader.ts'
import { cutOff } from '../syntax/faults.ts'
import { PlacedFault, secretFree } from '../syntax/placed-fault.ts'
import { compressionFault } from './compression.ts'
import { DataLines, originOfData } from './event-data.ts'
import { decodeFrame, type EventParts, type Field } from './event-frame.ts'
import { kindOfLine, type LineKind, valueStartOf } from './event-lines.ts'
import type { ItemReader } from './item-reader.ts'
import { withQuote } from './quote.ts'
import type { Framer } from './results.ts'
import { firstMarkIn, type Piece, Splitter } from './splitter.ts'
import { StrayText } from './stray-text.ts'

const textOf = (bytes: Uint8Array): string | undefined => {
  const text = decodeBytes(bytes)
  return typeof text === 'string' ? text : undefined
}

/** Cuts an event stream into events, and decodes each one. */
export class EventFramer<A> implements Framer<A> {
  private readonly items: ItemReader<A>
  private readonly until: string | undefined
  private readonly frames: boolean
  private readonly splitter: Splitter
  private readonly stray: StrayText
  /** Results that are ready. One line can complete more than one. */
  private readonly results: Validation<A>[] = []
  private isEnded = false
  /** Whether a comment or a known field has come, which shows that this is an event stream at all. */
  private isEventStream = false
  private lastId: Field | undefined

  /** Where the current event starts. It is undefined between events. */
  private start: Position | undefined
  private name: Field | undefined
  private readonly data = new DataLines()
  /** The current event is too large, and has been reported. */
  private isDropped = false

  constructor(items: ItemReader<A>, until: string | undefined, frames: boolean) {
    this.items = items
    this.until = until
    this.frames = frames
    this.splitter = new Splitter('any line end', items.maxBytes + 'data: '.length)
    this.stray = new StrayText(items.hasSecrets)
  }

  get isOver(): boolean {
    return this.isEnded && !this.results.length
  }

  feed(bytes: Uint8Array, isLast: boolean): void {
    this.splitter.feed(bytes, isLast)
  }

  next(): Validation<A> | undefined {
    while (!this.results.length && !this.isEnded) {
      const piece = this.splitter.next()
      if (!piece) break
      this.addPiece(piece)
    }
    return this.results.pop()
  }

  private emit(result: Validation<A>): void {
    this.results.unshift(result)
  }

  private report(fault: PlacedFault | undefined): void {
    if (fault) this.emit(this.items.report(fault))
  }

  private addPiece({ bytes, start, isClosed }: Piece): void {
    if (!bytes) this.drop(start)
    else if (bytes.length) this.addLine(bytes, start)
    else if (isClosed) this.dispatch()
    if (bytes && !isClosed && !this.isEnded) this.end(start)
  }

  private addLine(line: Uint8Array, start: Position): void {
    const kind = kindOfLine(line)
    const isStray = kind === 'other'
    if (!this.isEventStream && (isStray || kind === 'comment')) {
      const compressed = compressionFault(line)
      if (compressed) throw compressed
    }
    if (!isStray) {
      this.report(this.stray.interrupt())
      this.isEventStream = true
      this.addField(kind, line, start)
    } else if (firstMarkIn(line) < line.length) {
      const fault = this.stray.add(line, start)
      // A body that starts as JSON or HTML is not an event stream, so the rest of it is not read.
      if (fault && !this.isEventStream) throw fault
      this.report(fault)
    }
  }

  private addField(kind: LineKind, line: Uint8Array, start: Position): void {
    if (kind === 'comment' || kind === 'retry') return
    const valueStart = valueStartOf(line, kind)
    const value = line.subarray(valueStart)
    if (kind === 'error') {
      if (!/^(null|false|)$/.test(textOf(value) ?? '?')) this.reportError(value, start)
      return
    }
    this.start ??= start
    if (kind === 'data') {
      if (!this.isDropped) this.data.add(value, start.line, valueStart + 1)
      if (this.data.length > this.items.maxBytes) this.drop(start)
    } else if (kind === 'event' || this.frames) {
      const field = { text: textOf(value), position: { line: start.line, column: valueStart + 1 } }
      if (kind === 'event') this.name = field
      // The standard ignores an id that contains NUL.
      else if (!value.includes(0)) this.lastId = field
    }
  }

  private drop(start: Position): void {
    if (this.isDropped) return
    const { line } = this.data.take().start ?? start
    this.isDropped = true
    this.report(PlacedFault.tooLarge('the event', this.items.maxBytes, { line, column: 1 }))
  }

  private reportError(data: Uint8Array, start: Position): void {
    const { hasSecrets } = this.items
    const message = 'the server sent an error event'
    const fault = new PlacedFault('error_event', hasSecrets ? message : withQuote(message, data), start)
    const text = hasSecrets ? undefined : textOf(data)
    if (text !== undefined) fault.params = { data: text }
    this.report(secretFree(fault))
  }

  /** Returns the current event, unless there is none or it was too large, and starts on the next one. */
  private takeEvent(): EventParts | undefined {
    const { start, name, isDropped } = this
    this.start = this.name = undefined
    this.isDropped = false
    return start && !isDropped ? { start, name, id: this.lastId, data: this.data.take() } : undefined
  }

  /** Whether this is the event that the option `until` names. */
  private isFinal({ name, data: { bytes, start } }: EventParts): boolean {
    const { until } = this
    if (until === undefined || !start || name?.text === 'error') return false
    return bytes.length <= 3 * until.length && decodeBytes(bytes) === until
  }

  /** Handles a blank line. */
  private dispatch(): void {
    const { items, stray } = this
    const event = this.takeEvent()
    if (this.isEventStream) stray.endBlock()
    if (!event) return
    const { name, data, start } = event
    const isError = name?.text === 'error'
    if (this.isFinal(event)) {
      this.isEnded = true
      this.report(stray.take())
    } else if (isError && !this.frames) this.reportError(data.bytes, start)
    // Servers send blank data to keep a connection open. It is not JSON, but it is a valid frame.
    else if (this.frames ? data.start || isError : firstMarkIn(data.bytes) < data.bytes.length) {
      stray.forget()
      this.emit(
        this.frames
          ? decodeFrame(items, event)
          : items.decode(readJson(data.bytes, items.job), () => originOfData(data)),
      )
    }
  }

  /** Handles the end of the input. It reports only the most specific reason why the stream is incomplete. */
  private end(position: Position): void {
    const { until, stray } = this
    const event = this.takeEvent()
    const isFinal = !!event && this.isFinal(event)
    this.isEnded = true
    if (isFinal) stray.endBlock()
    if (event?.name?.text === 'error') this.reportError(event.data.bytes, event.start)
    else this.report(stray.take())
    if (isFinal || this.results.length || (until === undefined && !event)) return
    // The standard never dispatches an event without its blank line, because more data might have followed.
    const expected = until === undefined ? 'a blank line after the last event' : show(until)
    this.report(secretFree(new PlacedFault('syntax', cutOff(expected), position)))
  }
}
