import type { Path } from '@unmarshal/core'
import { type Origin, originOf, type Position } from '@unmarshal/core/format'
import type { Validation } from 'io-ts'
import { type Batch, pickItems } from '../kernel-host/items.ts'
import { shapeReaderOf } from '../kernel-host/shape-reader.ts'
import { parsedJson } from '../reader.ts'
import { Held } from './bytes.ts'
import type { ItemReader } from './item-reader.ts'

// Fewer bytes than this are not worth a call of the kernel.
const MIN_BATCH = 128
// An unfinished item is given to the kernel again while each chunk adds a fair share, so that time stays linear.
const MAX_REREAD = 4

/** Who reads the next item of the current chunk. */
type Turn =
  | 'kernel'
  /** The chunk ends inside it, so the kernel gets it again with the next chunk. */
  | 'next chunk'
  /** The kernel stopped at it, perhaps for a fault that only the scanner can name. The kernel then goes on. */
  | 'scanner'
  | 'scanner for all'

/** Finds the text and the position of a batch's items. They are asked for in order, so no byte is counted twice. */
const originsIn = (bytes: Uint8Array, { bounds }: Batch, start: Position): ((index: number) => Origin) => {
  let { line, column } = start
  let offset = 0
  return (index) => {
    for (; offset < bounds[3 * index]; offset++) {
      const byte = bytes[offset]
      if (byte === 0x0a) [line, column] = [line + 1, 1]
      // A continuation byte adds nothing, and a character of four bytes is two UTF-16 units.
      else if (byte >> 6 !== 2) column += byte < 0xf0 ? 1 : 2
    }
    return originOf(bytes.subarray(offset, bounds[3 * index + 1]), { line, column })
  }
}

/** Has the kernel read as many complete items of an array at a time as it can, and hands them out one by one. */
export class KernelBatches<A> {
  private readonly items: ItemReader<A>
  private turn: Turn = 'kernel'
  private isLast = false
  /** The start of an item that the last chunk ended in. The scanner has not seen it. */
  private readonly unfinished = new Held()
  private values: unknown[] = []
  private taken = 0
  /** The origin of the item that was taken last. */
  private origin: (() => Origin) | undefined

  constructor(items: ItemReader<A>) {
    this.items = items
  }

  /** Gives the bytes to go on with: a chunk, behind the unfinished item if there is one. */
  startChunk(chunk: Uint8Array, isLast: boolean): Uint8Array {
    this.isLast = isLast
    if (this.items.job.options.duplicateKeys === 'reject') this.turn = 'scanner for all'
    else this.turn = this.unfinished.length <= MAX_REREAD * chunk.length ? 'kernel' : 'scanner'
    return this.unfinished.take(chunk)
  }

  /** Offers the rest of the chunk, which starts with an item at `position`, inside `depth` containers. */
  offer(rest: Uint8Array, position: Position, depth: number): Batch | 'next chunk' | 'scanner' {
    const { job, maxBytes } = this.items
    if (this.turn === 'kernel' && rest.length >= MIN_BATCH && rest.length <= maxBytes) {
      const batch = pickItems(shapeReaderOf(job.shape), rest, { ...job, maxDepth: job.maxDepth - depth + 1 })
      if (batch?.isCut && !this.isLast) this.turn = 'next chunk'
      else this.turn = batch?.values.length ? 'scanner' : 'scanner for all'
      if (batch?.values.length) {
        const originAt = originsIn(rest, batch, position)
        this.values = batch.values
        this.taken = 0
        this.origin = () => originAt(this.taken - 1)
        return batch
      }
    }
    if (this.turn === 'next chunk') {
      this.unfinished.add(rest)
      return 'next chunk'
    }
    if (this.turn === 'scanner') this.turn = 'kernel'
    return 'scanner'
  }

  get hasItem(): boolean {
    return this.taken < this.values.length
  }

  /** Decodes the next item of the batch. */
  take(path: Path): Validation<A> {
    return this.items.decode(parsedJson(this.values[this.taken++]), this.origin, path)
  }
}
