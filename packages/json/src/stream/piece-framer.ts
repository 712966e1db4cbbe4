import { Fault, type Origin, originOf, type Position } from '@unmarshal/core/format'
import type { Validation } from 'io-ts'
import { readJson } from '../reader.ts'
import { cutOff, HTML, SECOND_IN_LINE, SECOND_VALUE } from '../syntax/faults.ts'
import { PlacedFault } from '../syntax/placed-fault.ts'
import { isWordByte } from '../syntax/word.ts'
import type { ItemReader } from './item-reader.ts'
import type { Framer } from './results.ts'
import { firstMarkIn, Splitter } from './splitter.ts'

/** Reads one value from each line, or from each record of RFC 7464. */
export class PieceFramer<A> implements Framer<A> {
  private readonly items: ItemReader<A>
  private readonly splitter: Splitter
  private readonly isLines: boolean
  private isFirst = true

  constructor(items: ItemReader<A>, delimiter: 'line feed' | 'record separator') {
    this.items = items
    this.splitter = new Splitter(delimiter, items.maxBytes)
    this.isLines = delimiter === 'line feed'
  }

  feed(bytes: Uint8Array, isLast: boolean): void {
    this.splitter.feed(bytes, isLast)
  }

  next(): Validation<A> | undefined {
    const { items, splitter } = this
    for (let piece = splitter.next(); piece; piece = splitter.next()) {
      const { bytes, start } = piece
      const result = bytes
        ? this.decode(bytes, start)
        : items.report(PlacedFault.tooLarge(this.isLines ? 'the line' : 'the item', items.maxBytes, start))
      if (result) return result
    }
    return undefined
  }

  private decode(bytes: Uint8Array, start: Position): Validation<A> | undefined {
    // Files that were joined each bring their own byte-order mark.
    const source = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes
    const first = firstMarkIn(source)
    if (first === source.length) return undefined
    if (this.isFirst && source[first] === 0x3c)
      throw new PlacedFault('syntax', HTML, { line: start.line, column: first + 1 })
    this.isFirst = false
    const parsed = readJson(source, this.items.job)
    const origin = (): Origin => originOf(source, start)
    if (!(parsed instanceof Fault)) {
      // RFC 7464, section 2.4: only white space after it shows that a number or a literal is whole.
      const mayBeCut = !this.isLines && isWordByte(source[source.length - 1])
      return this.items.decode(
        mayBeCut ? new Fault('syntax', cutOff('a line feed'), source.length) : parsed,
        origin,
      )
    }
    // Only a comment is empty and yet not blank.
    if (parsed.code === 'empty') return undefined
    return this.items.decode(
      parsed.message === SECOND_VALUE ? new Fault('syntax', SECOND_IN_LINE, parsed.at) : parsed,
      origin,
    )
  }
}
