import type { Path } from '@unmarshal/core'
import { once } from '@unmarshal/core/extend'
import { type Origin, originOf, type Position } from '@unmarshal/core/format'
import type { Validation } from 'io-ts'
import { Held } from '../bytes.ts'
import { type Batch, pickItems } from '../kernel-host/items.ts'
import type { Layout } from '../kernel-host/layout.ts'
import { shapeReaderOf } from '../kernel-host/shape-reader.ts'
import type { Job } from '../options.ts'
import { ParsedJson } from '../reader.ts'
import type { ItemReader } from './item-reader.ts'

// Fewer bytes than this are not worth a call of the kernel.
const MIN_BATCH = 128
const MIN_REACH = 1024
// An unfinished item is given to the kernel again while each chunk adds a fair share, so that time stays linear.
const MAX_REREAD = 4

/** Who reads the next item of the current chunk. */
type Turn =
  | 'kernel'
  /** The chunk ends inside it, so the kernel gets it again with the next chunk. */
  | 'next chunk'
  /** The kernel stopped at it, perhaps for a fault that only the scanner can name. The kernel then goes on. */
  | 'scanner'
  /** The kernel took nothing, so it is not asked again until the next chunk. */
  | 'scanner for all'

/** Finds the text and the position of a batch's items. They are asked for in order, so no byte is counted twice. */
const originsIn = (bytes: Uint8Array, { bounds }: Batch, start: Position): ((index: number) => Origin) => {
  const all = once(() => originOf(bytes, start))
  return (index) =>
    originOf(bytes.subarray(bounds[2 * index], bounds[2 * index + 1]), all().positionAt(bounds[2 * index]))
}

/** Has the kernel read as many complete items at a time as it can, and hands them out one by one. */
export class KernelBatches<A> {
  private readonly items: ItemReader<A>
  private readonly layout: Layout
  private turn: Turn = 'kernel'
  private isLast = false
  /** The kernel's last call gave items. */
  private hasPicked = false
  /** The kernel checks all that it is given. Where containers are short, that is kept to about one of them. */
  private reach = Infinity
  /** The start of an item that the last chunk ended in. The scanner has not seen it. */
  private readonly unfinished = new Held()
  private values: unknown[] = []
  private keys: string[] | undefined
  private taken = 0
  /** The origin of the item that was taken last. */
  private origin: (() => Origin) | undefined

  constructor(items: ItemReader<A>, layout: Layout) {
    this.layout = layout
    this.items = items
  }

  /** Gives the bytes to go on with: a chunk, behind the unfinished item if there is one. */
  startChunk(chunk: Uint8Array, isLast: boolean): Uint8Array {
    this.isLast = isLast
    this.hasPicked = false
    this.turn = this.unfinished.length <= MAX_REREAD * chunk.length ? 'kernel' : 'scanner'
    return this.unfinished.take(chunk)
  }

  /**
   * Offers the kernel the rest of the chunk, which starts with an item at `position`, inside `depth` containers.
   * Gives the items that it took, or else says who reads that one.
   */
  offer(rest: Uint8Array, position: Position, depth: number): Batch | 'next chunk' | 'scanner' {
    const { job, maxBytes } = this.items
    if (this.turn === 'kernel' && rest.length >= MIN_BATCH && rest.length <= maxBytes) {
      const batch = this.pick(rest, { ...job, maxDepth: job.maxDepth - depth + 1 })
      if (batch?.values.length) {
        const originAt = originsIn(rest, batch, position)
        this.values = batch.values
        this.keys = batch.keys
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

  /** The kernel stopped at the end of a container, and not at a fault, so it gets the next one. */
  startContainer(): void {
    if (this.turn === 'scanner' && this.hasPicked) this.turn = 'kernel'
  }

  /** Has the kernel read as much of `rest` as it is worth, and decides who reads on. */
  private pick(rest: Uint8Array, job: Job): Batch | undefined {
    const isAll = rest.length <= this.reach
    const batch = pickItems(
      shapeReaderOf(job.shape),
      isAll ? rest : rest.subarray(0, this.reach),
      job,
      this.layout,
    )
    this.hasPicked = !!batch?.values.length
    if (batch?.isCut && !isAll) {
      this.reach *= 4
      return this.hasPicked ? batch : this.pick(rest, job)
    }
    if (batch?.isCut && !this.isLast) this.turn = 'next chunk'
    else {
      this.turn = this.hasPicked ? 'scanner' : 'scanner for all'
      this.reach = Math.max(2 * (batch?.end ?? 0), MIN_REACH)
    }
    return batch
  }

  get hasItem(): boolean {
    return this.taken < this.values.length
  }

  /** For entries: the key of the next one. */
  get key(): string | undefined {
    return this.keys?.[this.taken]
  }

  /** Decodes the next item of the batch. */
  take(path: Path): Validation<A> {
    return this.items.decode(new ParsedJson(this.values[this.taken++], this.items.job), this.origin, path)
  }
}
