import { type CodecLike, issues } from '@unmarshal/core'
import type { Validation } from 'io-ts'
import type { ReadOptions } from '../options.ts'
import { HTML } from '../syntax/faults.ts'
import { Held, NO_BYTES } from './bytes.ts'
import { type ItemReader, itemReader } from './item-reader.ts'
import { PlacedFault } from './placed-fault.ts'
import { type Framer, resultsOf } from './results.ts'
import type { Chunk, Source } from './source.ts'

const isBlank = (byte: number): boolean => byte === 0x20 || byte === 0x09 || byte === 0x0d

class LineFramer<A> implements Framer<A> {
  private readonly items: ItemReader<A>
  private readonly held = new Held()
  private bytes = NO_BYTES
  private index = 0
  private isLast = false
  private line = 1
  private isFirst = true
  /** The rest of a line that is too long is passed over. */
  private isDropped = false

  constructor(items: ItemReader<A>) {
    this.items = items
  }

  feed(bytes: Uint8Array, isLast: boolean): void {
    this.bytes = bytes
    this.index = 0
    this.isLast = isLast
  }

  next(): Validation<A> | undefined {
    const { bytes, held, items } = this
    while (this.index <= bytes.length) {
      const feed = bytes.indexOf(0x0a, this.index)
      const part = bytes.subarray(this.index, feed < 0 ? bytes.length : feed)
      const isComplete = feed >= 0 || this.isLast
      const { line, isDropped } = this
      // The carriage return of a CRLF does not count.
      const isTooLong =
        part.length > 0 && held.length + part.length - (part.at(-1) === 0x0d ? 1 : 0) > items.maxBytes
      this.index += part.length + 1
      this.isDropped = !isComplete && (isDropped || isTooLong)
      if (isComplete) this.line++
      if (isDropped) continue
      if (isTooLong) {
        held.clear()
        return items.decode(PlacedFault.tooLarge('the line', items.maxBytes, { line, column: 1 }))
      }
      if (!isComplete) held.add(part)
      const result = isComplete ? this.decode(held.take(part), line) : undefined
      if (result) return result
    }
    return undefined
  }

  private decode(bytes: Uint8Array, line: number): Validation<A> | undefined {
    // Files that were joined each bring their own byte-order mark.
    const source = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? bytes.subarray(3) : bytes
    let first = 0
    while (isBlank(source[first])) first++
    if (first === source.length) return undefined
    if (this.isFirst && source[first] === 0x3c)
      throw new PlacedFault('syntax', HTML, { line, column: first + 1 })
    this.isFirst = false
    const isComment = this.items.job.options.relaxed && source[first] === 0x2f
    const result = this.items.read(source, { line, column: 1 })
    return isComment && result._tag === 'Left' && issues(result.left)[0].code === 'empty' ? undefined : result
  }
}

/**
 * Reads JSON Lines: one result for each line that is not blank. A bad line gives a Left, and the rest go on.
 *
 * @example
 * for await (const result of decodeLines(c.int, ['1\n2', '3\n'])) c.isRight(result) // => true
 */
export const decodeLines = <A>(
  item: CodecLike<A>,
  source: Source<Chunk>,
  options: ReadOptions = {},
): AsyncIterableIterator<Validation<A>> => {
  const items = itemReader(item, options)
  return resultsOf(source, new LineFramer(items), items)
}
