import type { Path } from '@unmarshal/core'
import { decodeBytes, type Position } from '@unmarshal/core/format'
import type { Validation } from 'io-ts'
import { type Event, type Scanner, scanner } from '../syntax/scanner.ts'
import { ByteLexer } from './byte-lexer.ts'
import { Envelope } from './envelope.ts'
import type { ItemReader } from './item-reader.ts'
import { KernelBatches } from './kernel-batches.ts'
import { PlacedFault } from './placed-fault.ts'
import { RecentBytes } from './recent-bytes.ts'
import type { Framer } from './results.ts'

// Of a value that stands in the array's place, this much is kept, for the error to carry it.
const MAX_MISFIT = 64 * 1024

const CLOSE_ARRAY = 0x5d

/** A value that the scanner is going through, and whose bytes are being collected. */
interface Capture {
  readonly start: number
  readonly position: Position
  /** The scanner is back at this depth when the value is complete. */
  readonly depth: number
  /** For a value that is no item but stands where the array should be: the event that it began with. */
  readonly misfit: Event | undefined
  /** It is too large, and has been reported. */
  isDropped: boolean
}

const parseSmall = (bytes: Uint8Array): unknown => {
  try {
    return JSON.parse(decodeBytes(bytes) as string)
  } catch {
    return undefined
  }
}

/** Something of the same kind as a value that is too long or too broken to parse, for a message to name. */
const standInFor = (event: Event): unknown => (event === 'scalar' ? '…' : event === 'array' ? [] : {})

/**
 * Cuts one array into items. The scanner follows the envelope and has the last word on syntax. Wherever an item
 * starts, the kernel is offered the rest of the chunk. An item that it does not take is captured as the scanner
 * goes through it, and is then read like a small document.
 */
export class ArrayFramer<A> implements Framer<A> {
  private readonly items: ItemReader<A>
  private readonly envelope: Envelope
  private readonly lexer: ByteLexer
  private readonly scanner: Scanner
  private readonly batches: KernelBatches<A>
  private readonly bytes = new RecentBytes()
  /** The index of the next item. */
  private index = 0
  private readonly itemPath: (string | number)[]
  /** The depth of the items, while their array is open. */
  private itemDepth = -1
  private expectsItem = false
  private capture: Capture | undefined
  /** A fault that waits for the Left before it to be taken. */
  private lastFault: PlacedFault | undefined

  constructor(items: ItemReader<A>, path: Path, concatenated: boolean | undefined) {
    const { maxDepth, options } = items.job
    this.items = items
    this.envelope = new Envelope(path)
    this.itemPath = [...path, 0]
    this.lexer = new ByteLexer(!!options.relaxed)
    this.scanner = scanner(this.lexer, { maxDepth, relaxed: options.relaxed, concatenated })
    this.batches = new KernelBatches(items)
  }

  feed(chunk: Uint8Array, isLast: boolean): void {
    const bytes = this.batches.startChunk(chunk, isLast)
    this.bytes.setChunk(bytes, this.lexer.offset)
    this.lexer.feed(bytes, isLast)
  }

  next(): Validation<A> | undefined {
    if (this.lastFault) throw this.lastFault
    while (!this.batches.hasItem) {
      let event: Event | 'item'
      try {
        event = this.isAtItem() ? 'item' : this.scanner.next()
      } catch (error) {
        return this.endWith(error)
      }
      if (event === 'end') return undefined
      if (event === 'more') return this.endChunk()
      if (event === 'item') {
        if (!this.startItem()) return undefined
      } else {
        const result = this.follow(event)
        if (result) return result
      }
    }
    return this.batches.take(this.nextPath())
  }

  private isAtItem(): boolean {
    const first = this.expectsItem ? this.lexer.peek() : -1
    return first >= 0 && first !== CLOSE_ARRAY
  }

  /** Counts an item, and gives its path, which holds until the next call. */
  private nextPath(): Path {
    this.itemPath[this.itemPath.length - 1] = this.index++
    return this.itemPath
  }

  /** Has the kernel or the scanner start on an item. False if the item has to wait for the next chunk. */
  private startItem(): boolean {
    const { lexer, scanner } = this
    const outcome = this.batches.offer(this.bytes.restFrom(lexer.start), lexer.position, scanner.depth())
    if (outcome === 'next chunk') return false
    this.expectsItem = false
    if (outcome === 'scanner') this.startCapture(scanner.depth(), undefined)
    else {
      lexer.jump(outcome.end, outcome.advance)
      scanner.skipItems()
    }
    return true
  }

  /** Takes note of one of the scanner's events, and gives a result if that completes a captured item. */
  private follow(event: Event): Validation<A> | undefined {
    const depth = this.scanner.depth()
    if (!this.capture && event !== 'comma') this.followEnvelope(event, depth)
    this.expectsItem = depth === this.itemDepth && (event === 'comma' || event === 'array')
    const endsValue = event === 'scalar' || event === 'close'
    return endsValue && this.capture?.depth === depth ? this.finishCapture(this.capture) : undefined
  }

  private followEnvelope(event: Event, depth: number): void {
    const { envelope, lexer } = this
    if (event === 'close') {
      this.itemDepth = -1
      envelope.close(depth)
    } else if (event === 'key') {
      const isShort = lexer.offset - lexer.start <= envelope.maxKeyBytes
      if (envelope.watches(depth))
        envelope.key(
          isShort ? (parseSmall(this.bytes.take(lexer.start, lexer.offset)) as string) : undefined,
          lexer.position,
        )
    } else {
      const outside = event === 'scalar' ? depth : depth - 1
      const role = envelope.value(event, outside, lexer.position)
      if (role === 'array') this.itemDepth = depth
      if (role === 'misfit') this.startCapture(outside, event)
    }
    if (!this.capture) this.bytes.forget()
  }

  private startCapture(depth: number, misfit: Event | undefined): void {
    const { start, position } = this.lexer
    this.capture = { start, position, depth, misfit, isDropped: false }
  }

  /** Drops a capture that has outgrown its limit, and gives the Left for that, once. */
  private dropIfTooLarge(): Validation<A> | undefined {
    const { capture, items } = this
    if (!capture || capture.isDropped) return undefined
    if (this.lexer.offset - capture.start <= (capture.misfit ? MAX_MISFIT : items.maxBytes)) return undefined
    if (capture.misfit) throw this.envelope.misfit(standInFor(capture.misfit), capture.position)
    capture.isDropped = true
    this.bytes.forget()
    const path = [...this.envelope.path, this.index]
    return items.decode(PlacedFault.tooLarge('the item', items.maxBytes, capture.position, path))
  }

  private finishCapture(capture: Capture): Validation<A> | undefined {
    const oversize = this.dropIfTooLarge()
    const path = this.nextPath()
    this.capture = undefined
    if (capture.isDropped) return oversize
    const source = this.bytes.take(capture.start, this.lexer.offset)
    if (!capture.misfit) return this.items.read(source, capture.position, path)
    const value = parseSmall(source)
    throw this.envelope.misfit(value !== undefined ? value : standInFor(capture.misfit), capture.position)
  }

  /** Keeps what the next chunk will need of this one: the capture, or the start of a token in the envelope. */
  private endChunk(): Validation<A> | undefined {
    const { capture, lexer } = this
    const oversize = this.dropIfTooLarge()
    const isKept = capture ? !capture.isDropped : lexer.isInToken && lexer.offset - lexer.start <= MAX_MISFIT
    if (isKept) this.bytes.keepFrom((capture ?? lexer).start)
    else this.bytes.forget()
    return oversize
  }

  /** Throws the scanner's fault, with its path and excerpt. If the item was too large as well, that Left comes first. */
  private endWith(error: unknown): Validation<A> {
    if (!(error instanceof PlacedFault)) throw error
    const oversize = this.dropIfTooLarge()
    if (this.capture && !this.capture.misfit) error.path = [...this.envelope.path, this.index]
    error.excerpt = this.bytes.excerptOf(error)
    this.lastFault = error
    if (oversize) return oversize
    throw error
  }
}
