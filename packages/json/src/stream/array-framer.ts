import { decodeBytes, type Path, type Position, positionsAt } from '@unmarshal/core'
import type { Validation } from 'io-ts'
import { pickItems } from '../kernel/items.ts'
import type { Origin } from '../located.ts'
import { tooLarge } from '../syntax/faults.ts'
import { type Event, type Scanner, scanner } from '../syntax/scanner.ts'
import { batchOrigins } from './batch-origins.ts'
import { ByteLexer } from './byte-lexer.ts'
import { Held, NO_BYTES } from './bytes.ts'
import { Envelope } from './envelope.ts'
import type { ItemDecoder } from './item-decoder.ts'
import { PlacedFault } from './placed-fault.ts'
import type { Framer } from './pump.ts'

// Fewer bytes than this are not worth a call of the kernel.
const MIN_BATCH = 128
// An unfinished item is given to the kernel again while each chunk adds a fair share, so that time stays linear.
const MAX_REREAD = 4
// Of a value that stands in the array's place, this much is kept, for the error to carry it.
const MAX_MISFIT = 64 * 1024

/** A value whose bytes are being collected: an item, or what stands in the place of the array. */
interface Capture {
  readonly start: number
  readonly position: Position
  readonly depth: number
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

/**
 * Cuts one array into items. The scanner follows the envelope and has the last word on syntax.
 * Wherever an item starts, the kernel first takes as many complete items as it can.
 */
export class ArrayFramer<A> implements Framer<A> {
  private readonly decoder: ItemDecoder<A>
  private readonly envelope: Envelope
  private readonly lexer: ByteLexer
  private readonly scanner: Scanner
  private readonly held = new Held()
  private bytes = NO_BYTES
  /** The offset of `bytes` in the stream. */
  private base = 0
  private isLast = false
  private index = 0
  private readonly path: (string | number)[]
  /** The depth of the items, while their array is open. */
  private itemDepth = -1
  private expectsItem = false
  private capture: Capture | undefined
  /** The start of an item that the kernel found unfinished, and that the scanner has not seen. */
  private readonly unfinished = new Held()
  private kernel: 'ready' | 'cut' | 'after this item' | 'off' = 'ready'
  private picked: unknown[] = []
  private pickedIndex = 0
  private originOf: (index: number) => Origin = () => ({ source: '' })
  /** A fault that waits for the Left before it to be taken. */
  private lastFault: PlacedFault | undefined

  constructor(decoder: ItemDecoder<A>, path: Path, concatenated: boolean | undefined) {
    this.decoder = decoder
    this.envelope = new Envelope(path)
    this.path = [...path, 0]
    const { relaxed } = decoder.options
    this.lexer = new ByteLexer(!!relaxed)
    this.scanner = scanner(this.lexer, { maxDepth: decoder.limits.maxDepth, relaxed, concatenated })
  }

  feed(bytes: Uint8Array, isLast: boolean): void {
    const { lexer } = this
    const isWorthRereading = this.unfinished.length <= MAX_REREAD * bytes.length
    this.kernel =
      this.decoder.options.duplicateKeys === 'reject' ? 'off' : isWorthRereading ? 'ready' : 'after this item'
    this.bytes = this.unfinished.take(bytes)
    this.base = lexer.offset
    this.isLast = isLast
    lexer.feed(this.bytes, isLast)
  }

  next(): Validation<A> | undefined {
    if (this.lastFault) throw this.lastFault
    for (;;) {
      if (this.pickedIndex < this.picked.length)
        return this.decoder.wire(
          this.nextPath(),
          this.picked[this.pickedIndex],
          this.pickedIndex++,
          this.originOf,
        )
      let event: Event | 'item'
      try {
        event = this.isAtItem() ? 'item' : this.scanner.next()
      } catch (error) {
        return this.endWith(error)
      }
      if (event === 'end') return undefined
      if (event === 'more') return this.keepRest()
      if (event === 'item') {
        if (this.startItem()) continue
        return undefined
      }
      const depth = this.scanner.depth()
      if (!this.capture && event !== 'comma') this.followEnvelope(event)
      this.expectsItem = depth === this.itemDepth && (event === 'comma' || event === 'array')
      const isComplete = (event === 'scalar' || event === 'close') && this.capture?.depth === depth
      const result = isComplete ? this.finishCapture() : undefined
      if (result) return result
    }
  }

  private isAtItem(): boolean {
    const first = this.expectsItem ? this.lexer.peek() : -1
    return first >= 0 && first !== 0x5d
  }

  /** The path of the next item. It holds until the next call. */
  private nextPath(): Path {
    this.path[this.path.length - 1] = this.index++
    return this.path
  }

  /** False if the item is unfinished, and waits for the next chunk. */
  private startItem(): boolean {
    const { lexer, scanner, decoder } = this
    const rest = this.bytes.subarray(lexer.start - this.base)
    if (this.kernel === 'ready' && rest.length >= MIN_BATCH && rest.length <= decoder.maxBytes) {
      const batch = pickItems(decoder.reader.picker(), rest, {
        ...decoder.limits,
        maxDepth: decoder.limits.maxDepth - scanner.depth() + 1,
      })
      this.kernel = batch?.isCut && !this.isLast ? 'cut' : batch?.values.length ? 'after this item' : 'off'
      if (batch?.values.length) {
        this.picked = batch.values
        this.pickedIndex = 0
        this.originOf = batchOrigins(rest, batch, lexer.position)
        lexer.jump(batch.end, batch.advance)
        scanner.skipItems()
        this.expectsItem = false
        return true
      }
    }
    if (this.kernel === 'cut') {
      this.unfinished.add(rest)
      return false
    }
    if (this.kernel === 'after this item') this.kernel = 'ready'
    this.expectsItem = false
    this.startCapture(scanner.depth(), undefined)
    return true
  }

  private startCapture(depth: number, misfit: Event | undefined): void {
    const { start, position } = this.lexer
    this.capture = { start, position, depth, misfit, isDropped: false }
  }

  private followEnvelope(event: Event): void {
    const { envelope, lexer } = this
    const depth = this.scanner.depth()
    if (event === 'close') {
      this.itemDepth = -1
      envelope.close(depth)
    } else if (event === 'key') {
      const isShort = lexer.offset - lexer.start <= envelope.maxKeyBytes
      if (envelope.watches(depth))
        envelope.key(isShort ? (parseSmall(this.take(lexer.start)) as string) : undefined, lexer.position)
    } else {
      const outside = event === 'scalar' ? depth : depth - 1
      const role = envelope.value(event, outside, lexer.position)
      if (role === 'array') this.itemDepth = depth
      if (role === 'misfit') this.startCapture(outside, event)
    }
    if (!this.capture) this.held.clear()
  }

  /** The bytes from `start` up to where the scanner is. */
  private take(start: number): Uint8Array {
    return this.held.take(this.bytes.subarray(Math.max(start - this.base, 0), this.lexer.offset - this.base))
  }

  /** Reports a capture that has outgrown its limit, once. */
  private checkSize(): Validation<A> | undefined {
    const { capture, decoder } = this
    if (
      !capture ||
      capture.isDropped ||
      this.lexer.offset - capture.start <= (capture.misfit ? MAX_MISFIT : decoder.maxBytes)
    )
      return undefined
    if (capture.misfit)
      throw this.envelope.misfit(
        capture.misfit === 'scalar' ? '…' : capture.misfit === 'array' ? [] : {},
        capture.position,
      )
    capture.isDropped = true
    this.held.clear()
    const path = [...this.envelope.path, this.index]
    return decoder.fault(
      new PlacedFault('too_large', tooLarge('the item', decoder.maxBytes), capture.position, path),
    )
  }

  private finishCapture(): Validation<A> | undefined {
    const capture = this.capture as Capture
    const oversize = this.checkSize()
    const path = this.nextPath()
    this.capture = undefined
    if (capture.isDropped) return oversize
    const source = this.take(capture.start)
    if (!capture.misfit) return this.decoder.text(path, { source, start: capture.position })
    const value = parseSmall(source)
    throw this.envelope.misfit(
      value !== undefined ? value : capture.misfit === 'array' ? [] : {},
      capture.position,
    )
  }

  /** Keeps what the next chunk will need of this one: the capture, or the start of a token in the envelope. */
  private keepRest(): Validation<A> | undefined {
    const { capture, lexer } = this
    const oversize = this.checkSize()
    const isKept = capture ? !capture.isDropped : lexer.isInToken && lexer.offset - lexer.start <= MAX_MISFIT
    if (isKept) this.held.add(this.bytes.subarray(Math.max((capture ?? lexer).start - this.base, 0)))
    else this.held.clear()
    return oversize
  }

  private endWith(error: unknown): Validation<A> {
    if (!(error instanceof PlacedFault)) throw error
    const oversize = this.checkSize()
    if (this.capture && !this.capture.misfit) error.path = [...this.envelope.path, this.index]
    error.excerpt = this.excerptOf(error)
    this.lastFault = error
    if (oversize) return oversize
    throw error
  }

  /** The text around a fault, as far as this chunk and the capture still hold it. */
  private excerptOf({ offset, position }: PlacedFault): PlacedFault['excerpt'] {
    const bytes = this.held.take(this.bytes)
    const at = offset - (this.base + this.bytes.length - bytes.length)
    if (at < 0) return undefined
    const decoder = new TextDecoder()
    const before = decoder.decode(bytes.subarray(Math.max(at - 200, 0), at))
    const start = { line: 1, column: position.column - before.length }
    return positionsAt(before + decoder.decode(bytes.subarray(at, at + 200)), [before.length], start).get(
      before.length,
    )?.excerpt
  }
}
