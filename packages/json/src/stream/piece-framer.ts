import { Fault, type Origin, originOf, type Position } from '@unmarshal/core/format'
import type { Validation } from 'io-ts'
import { readJson } from '../reader.ts'
import { cutOff, HTML, isCutOff, SECOND_IN_LINE, SECOND_VALUE } from '../syntax/faults.ts'
import { PlacedFault, secretFree } from '../syntax/placed-fault.ts'
import { isWordByte } from '../syntax/word.ts'
import { type IndentedDocument, indentedDocument } from './indented.ts'
import type { ItemReader } from './item-reader.ts'
import type { Framer } from './results.ts'
import { firstMarkIn, type Piece, Splitter } from './splitter.ts'

const AFTER_RECORD = 'expected a record separator, got more text after the value'

/** Reads one value from each line, or from each record of RFC 7464. */
export class PieceFramer<A> implements Framer<A> {
  private readonly items: ItemReader<A>
  private readonly splitter: Splitter
  private readonly isLines: boolean
  private isFirst = true
  /** Whether the last piece could not be parsed, so that its remainder needs no second Left. */
  private wasBroken = false
  /** The indented document that the last line belonged to. It has had its Left. */
  private indented: IndentedDocument | undefined

  constructor(items: ItemReader<A>, delimiter: 'line feed' | 'record separator') {
    this.items = items
    this.splitter = new Splitter(delimiter, items.maxBytes)
    this.isLines = delimiter === 'line feed'
  }

  feed(bytes: Uint8Array, isLast: boolean): void {
    this.splitter.feed(bytes, isLast)
  }

  next(): Validation<A> | undefined {
    for (let piece = this.splitter.next(); piece; piece = this.splitter.next()) {
      if (piece.isAfterRecord && this.wasBroken) continue
      const result = piece.bytes ? this.decode(piece.bytes, piece) : this.refuseSize(piece.start)
      if (result) return result
    }
    return undefined
  }

  private refuseSize(start: Position): Validation<A> {
    const { items } = this
    this.wasBroken = true
    return items.report(PlacedFault.tooLarge(this.isLines ? 'the line' : 'the item', items.maxBytes, start))
  }

  private decode(bytes: Uint8Array, { start, isClosed, isAfterRecord }: Piece): Validation<A> | undefined {
    const { items, isFirst } = this
    // Files that were joined each bring their own byte-order mark.
    const source = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes
    const first = firstMarkIn(source)
    if (first === source.length) return undefined
    if (isFirst && source[first] === 0x3c)
      throw secretFree(new PlacedFault('syntax', HTML, { line: start.line, column: first + 1 }))
    // The other lines of an indented document would give a Left each, or a Right for a fragment of it.
    if (this.indented?.continuesWith(source)) return undefined
    const mayBeIndented = this.isLines && isClosed && (isFirst || !!this.indented)
    this.indented = undefined
    this.isFirst = false
    const parsed = readJson(source, items.job)
    const origin = (): Origin => originOf(source, start)
    // Only a comment is empty and yet not blank.
    if (parsed instanceof Fault && parsed.code === 'empty') return undefined
    if (isAfterRecord) return items.decode(new Fault('syntax', AFTER_RECORD, first), origin)
    this.wasBroken = parsed instanceof Fault
    if (!(parsed instanceof Fault)) {
      // RFC 7464, section 2.4: only white space after it shows that a number or a literal is whole.
      const mayBeCut = !this.isLines && isWordByte(source[source.length - 1])
      return items.decode(
        mayBeCut ? new Fault('syntax', cutOff('a line feed'), source.length) : parsed,
        origin,
      )
    }
    if (mayBeIndented && isCutOff(parsed.message)) this.indented = indentedDocument(source)
    if (this.indented) {
      const position = { line: start.line, column: first + 1 }
      return items.report(secretFree(new PlacedFault('syntax', this.indented.message, position)))
    }
    return items.decode(
      parsed.message === SECOND_VALUE ? new Fault('syntax', SECOND_IN_LINE, parsed.at) : parsed,
      origin,
    )
  }
}
