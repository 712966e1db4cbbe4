// Server-sent events, by the HTML Standard, section 9.2.6.

import type { CodecLike } from '@unmarshal/core'
import { show } from '@unmarshal/core/extend'
import { decodeBytes, type Origin, originOf, type Position } from '@unmarshal/core/format'
import type { Validation } from 'io-ts'
import { Held, NO_BYTES } from '../bytes.ts'
import type { ReadOptions } from '../options.ts'
import { readJson } from '../reader.ts'
import { cutOff } from '../syntax/faults.ts'
import { PlacedFault } from '../syntax/placed-fault.ts'
import { type ItemReader, itemReader } from './item-reader.ts'
import { type Framer, resultsOf } from './results.ts'
import type { TextSource } from './source.ts'
import { firstMarkIn, Splitter } from './splitter.ts'

/** Options of `decodeEvents`. */
export interface EventOptions extends ReadOptions {
  /** The data of the event that ends the stream, such as `'[DONE]'`. An end without it is then a Left. */
  readonly until?: string
}

const DATA = [0x64, 0x61, 0x74, 0x61]
const COLON = 0x3a
const NEW_LINE = Uint8Array.of(0x0a)

/** The length of the `data: ` that a line starts with, or 0 if it is another field or a comment. */
const dataPrefixOf = (line: Uint8Array): number => {
  if (DATA.some((byte, index) => line[index] !== byte)) return 0
  if (line.length === DATA.length) return line.length
  return line[4] !== COLON ? 0 : line[5] === 0x20 ? 6 : 5
}

/** A line of an event's data, counted from 0, and its place in the stream. The lines after it follow it there, in the same column. */
interface Stretch extends Position {
  readonly index: number
}

const placeIn = (starts: readonly Stretch[], index: number): Position | undefined => {
  const start = starts.findLast((one) => one.index <= index)
  return start && { line: start.line + index - start.index, column: start.column }
}

const originOfData = (data: Uint8Array, starts: readonly Stretch[]): Origin => {
  const { positionAt } = originOf(data)
  return {
    text: data,
    positionAt(offset) {
      const { line, column, excerpt } = positionAt(offset)
      const start = placeIn(starts, line - 1) as Position
      return { line: start.line, column: start.column + column - 1, excerpt }
    },
  }
}

class EventFramer<A> implements Framer<A> {
  isOver = false
  private readonly items: ItemReader<A>
  private readonly until: string | undefined
  private readonly splitter: Splitter
  private readonly data = new Held()
  private starts: Stretch[] = []
  private lineCount = 0
  /** The event is too large, and has been reported. */
  private isDropped = false
  private isFirst = true

  constructor(items: ItemReader<A>, until: string | undefined) {
    this.items = items
    this.until = until
    this.splitter = new Splitter('any line end', items.maxBytes + 'data: '.length)
  }

  feed(bytes: Uint8Array, isLast: boolean): void {
    this.splitter.feed(bytes, isLast)
  }

  next(): Validation<A> | undefined {
    while (!this.isOver) {
      const piece = this.splitter.next()
      if (!piece) break
      const { bytes, start, isClosed } = piece
      const result = !bytes
        ? this.drop(start)
        : bytes.length
          ? this.addLine(bytes, start)
          : isClosed
            ? this.dispatch()
            : undefined
      if (result) return result
      if (bytes && !isClosed) this.end(start)
    }
    return undefined
  }

  private addLine(line: Uint8Array, start: Position): Validation<A> | undefined {
    // The standard would take an error body for fields that it does not know, and give no event at all.
    const first = String.fromCharCode(line[firstMarkIn(line)])
    if (this.isFirst && '<{['.includes(first))
      throw new PlacedFault(
        'syntax',
        `expected server-sent events, got ${first === '<' ? 'HTML or XML' : 'JSON'}; it may be an error, so check the status`,
        start,
      )
    this.isFirst = false
    const prefix = dataPrefixOf(line)
    if (!prefix || this.isDropped) return undefined
    const place = { line: start.line, column: prefix + 1, index: this.lineCount++ }
    const expected = placeIn(this.starts, place.index)
    if (expected?.line !== place.line || expected.column !== place.column) this.starts.push(place)
    if (place.index) this.data.add(NEW_LINE)
    this.data.add(line.subarray(prefix))
    return this.data.length > this.items.maxBytes ? this.drop(start) : undefined
  }

  private drop(start: Position): Validation<A> | undefined {
    if (this.isDropped) return undefined
    const { line } = this.starts[0] ?? start
    this.isDropped = true
    this.data.clear()
    return this.items.report(PlacedFault.tooLarge('the event', this.items.maxBytes, { line, column: 1 }))
  }

  /** The event's data, or `undefined` if it is the one that ends the stream. */
  private takeData(): Uint8Array | undefined {
    const { until } = this
    const data = this.data.take(NO_BYTES)
    this.isOver =
      until !== undefined &&
      this.starts.length > 0 &&
      data.length <= 3 * until.length &&
      decodeBytes(data) === until
    return this.isOver ? undefined : data
  }

  private dispatch(): Validation<A> | undefined {
    const { items, starts } = this
    const data = this.takeData()
    this.starts = []
    this.lineCount = 0
    this.isDropped = false
    // Servers send blank data to keep a connection open.
    if (!data || firstMarkIn(data) === data.length) return undefined
    return items.decode(readJson(data, items.job), () => originOfData(data, starts))
  }

  /** An event without its blank line is dropped. */
  private end(position: Position): void {
    if (this.takeData() && this.until !== undefined)
      throw new PlacedFault('syntax', cutOff(show(this.until)), position)
  }
}

/**
 * Reads the `data` of server-sent events as JSON. A bad event gives a Left, and the rest go on.
 *
 * @example
 * for await (const result of decodeEvents(c.int, 'data: 1\n\ndata: [DONE]\n\n', { until: '[DONE]' })) result // => c.right(1)
 */
export const decodeEvents = <A>(
  item: CodecLike<A>,
  source: TextSource,
  options: EventOptions = {},
): AsyncIterableIterator<Validation<A>> => {
  const items = itemReader(item, options)
  return resultsOf(source, new EventFramer(items, options.until), items)
}
