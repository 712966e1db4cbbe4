import type { Path } from '@unmarshal/core'
import type { Fault, Position } from '@unmarshal/core/format'
import type { Validation } from 'io-ts'
import type { Layout } from '../kernel-host/layout.ts'
import { ByteLexer } from '../syntax/byte-lexer.ts'
import { PlacedFault } from '../syntax/placed-fault.ts'
import { type Event, type Scanner, scanner, syntaxOf } from '../syntax/scanner.ts'
import type { ItemReader } from './item-reader.ts'
import { KernelBatches } from './kernel-batches.ts'
import { RecentBytes } from './recent-bytes.ts'
import type { Framer } from './results.ts'
import type { Route } from './route.ts'
import { parseSmall, type Surroundings, type Wanted } from './surroundings.ts'

/** A value that the scanner is going through, and whose bytes are being collected. */
interface Capture {
  start: number
  position: Position
  /** The scanner is back at this depth when the value is complete. */
  readonly depth: number
  /** For a value that is no item. */
  readonly wanted?: Wanted
  /** For an entry, whose capture starts with its key: that key, once it is read, and where its value starts. */
  key?: string
  valueStart?: number
  /** It is too large, and has been dealt with. */
  isDropped?: boolean
}

/** What is streamed: values in a row, or the members of the containers that a route leads to. */
export type Framing =
  | { readonly layout: 'values' }
  | {
      readonly layout: 'items' | 'entries'
      readonly around: Surroundings
      readonly concatenated?: boolean | undefined
    }

const isCloser = (byte: number): boolean => byte === 0x5d || byte === 0x7d

/**
 * Cuts JSON into items: those of an array, the entries of an object, or values in a row. The scanner has the last word
 * on syntax. Wherever an item starts, the kernel is offered the rest of the chunk. An item that it does not take is
 * captured as the scanner goes through it, and is then read like a small document.
 * A fault of one item is given as its result. One that ends the stream is thrown, after any Left that comes before it.
 */
export class ItemFramer<A> implements Framer<A> {
  /** For entries: the key of the last result. */
  key: string | undefined
  private readonly items: ItemReader<A>
  private readonly layout: Layout
  private readonly around: Surroundings | undefined
  private readonly lexer: ByteLexer
  private readonly scanner: Scanner
  private readonly batches: KernelBatches<A>
  private readonly bytes = new RecentBytes()
  /** The path of the items' container, and a place for an item's own key. */
  private itemPath: (string | number)[] = []
  /** The index of the next item. */
  private index = 0
  /** The depth of the items, while their container is open. */
  private itemDepth: number
  private expectsItem: boolean
  private capture: Capture | undefined
  /** A fault that waits for the Left before it to be taken. */
  private lastFault: PlacedFault | undefined

  constructor(items: ItemReader<A>, framing: Framing) {
    const isRow = framing.layout === 'values'
    this.items = items
    this.layout = framing.layout
    this.around = isRow ? undefined : framing.around
    this.itemDepth = isRow ? 0 : -1
    this.expectsItem = isRow
    this.lexer = new ByteLexer(!!items.job.options.relaxed)
    this.scanner = scanner(this.lexer, {
      ...syntaxOf(items.job),
      concatenated: isRow || framing.concatenated,
    })
    // A row may be empty.
    if (isRow) this.scanner.skipItems()
    this.batches = new KernelBatches(items, framing.layout)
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
    return this.batches.take(this.nextPath(this.batches.key))
  }

  onFault(fault: Fault): void {
    const envelope = this.around?.envelope
    if (envelope && !envelope.isComplete) envelope.fault = fault
  }

  private isAtItem(): boolean {
    const first = this.expectsItem ? this.lexer.peek() : -1
    return first >= 0 && !isCloser(first)
  }

  /** The path of the current item, which holds until the next call. */
  private pathOf(key: string | undefined): Path {
    const { itemPath, layout } = this
    if (layout === 'values') return itemPath
    if (layout === 'entries' && key === undefined) return itemPath.slice(0, -1)
    itemPath[itemPath.length - 1] = key ?? this.index
    return itemPath
  }

  /** The same, and counts the item. */
  private nextPath(key: string | undefined): Path {
    const path = this.pathOf(key)
    this.key = key
    this.index++
    return path
  }

  /** Has the kernel or the scanner start on an item. False if the item has to wait for the next chunk. */
  private startItem(): boolean {
    const { lexer, scanner } = this
    const outcome = this.batches.offer(this.bytes.restFrom(lexer.start), lexer.position, scanner.depth())
    if (outcome === 'next chunk') return false
    // After the kernel's items comes a comma, but in a row the next item at once.
    this.expectsItem = outcome !== 'scanner' && this.layout === 'values'
    if (outcome === 'scanner')
      this.capture = { start: lexer.start, position: lexer.position, depth: scanner.depth() }
    else {
      lexer.jump(outcome.end, outcome.advance)
      scanner.skipItems()
    }
    return true
  }

  /** Takes note of one of the scanner's events, and gives a result if there is one then. */
  private follow(event: Event): Validation<A> | undefined {
    const depth = this.scanner.depth()
    const endsValue = event === 'scalar' || event === 'close'
    let result: Validation<A> | undefined
    if (!this.capture) result = this.followSurroundings(event, depth)
    else if (this.layout === 'entries' && !this.capture.wanted) result = this.followEntry(this.capture)
    if (endsValue && this.capture?.depth === depth) result = this.finishCapture(this.capture)
    const precedesItem =
      this.layout === 'values' ? endsValue : event === 'comma' || event === 'array' || event === 'object'
    this.expectsItem = depth === this.itemDepth && precedesItem
    if (endsValue && !depth) this.around?.endDocument()
    return result
  }

  private followSurroundings(event: Event, depth: number): Validation<A> | undefined {
    const { lexer, around } = this
    if (!around || event === 'comma') return undefined
    const outside = event === 'array' || event === 'object' ? depth - 1 : depth
    let fault: PlacedFault | undefined
    if (event === 'close') {
      this.itemDepth = -1
      fault = around.close(depth)
    } else if (event === 'key') {
      if (around.route.watches(depth)) around.route.key(this.takeKey(around.maxBytes), lexer.position)
    } else if (around.route.watches(outside)) {
      const role = around.value(event, lexer.position)
      if (role === 'target') this.openTarget(around.route, depth)
      else if (role)
        this.capture = { start: lexer.start, position: lexer.position, depth: outside, wanted: role }
    }
    if (!this.capture) this.bytes.forget()
    return fault && this.items.report(fault)
  }

  private openTarget(route: Route, depth: number): void {
    this.itemDepth = depth
    this.batches.startContainer()
    this.itemPath = [...route.place, 0]
    // Documents in a row are one list.
    if (route.isOneOfMany) this.index = 0
  }

  private takeKey(maxBytes: number): string {
    const { start, offset } = this.lexer
    return offset - start > maxBytes ? '…' : (parseSmall(this.bytes.take(start, offset)) as string)
  }

  /** The first two events of an entry are its key and the start of its value. */
  private followEntry(capture: Capture): Validation<A> | undefined {
    const { lexer } = this
    if (capture.key === undefined) {
      const oversize = this.dropIfTooLarge()
      capture.key = this.takeKey(this.items.maxBytes)
      capture.start = lexer.offset
      return oversize
    }
    if (capture.valueStart === undefined)
      Object.assign(capture, { valueStart: lexer.start, position: lexer.position })
    return undefined
  }

  /** Drops a capture that has outgrown its limit, and gives the Left for that, once. */
  private dropIfTooLarge(): Validation<A> | undefined {
    const { capture, items } = this
    if (
      !capture ||
      capture.isDropped ||
      this.lexer.offset - capture.start <= (capture.wanted ?? items).maxBytes
    )
      return undefined
    capture.isDropped = true
    this.bytes.forget()
    const fault = capture.wanted
      ? capture.wanted.finish(undefined)
      : PlacedFault.tooLarge('the item', items.maxBytes, capture.position, this.pathOf(capture.key))
    return fault && items.report(fault)
  }

  private finishCapture(capture: Capture): Validation<A> | undefined {
    const oversize = this.dropIfTooLarge()
    const { start, valueStart = start, wanted, position } = capture
    const path = wanted ? [] : this.nextPath(capture.key)
    this.capture = undefined
    if (capture.isDropped) return oversize
    const source = this.bytes.take(start, this.lexer.offset).subarray(valueStart - start)
    if (!wanted) return this.items.read(source, position, path)
    const fault = wanted.finish(source)
    return fault && this.items.report(fault)
  }

  /** Keeps what the next chunk will need of this one: the capture, or the start of a token around the items. */
  private endChunk(): Validation<A> | undefined {
    const { capture, lexer, around } = this
    const oversize = this.dropIfTooLarge()
    const isKept = capture
      ? !capture.isDropped
      : lexer.isInToken &&
        !!around?.route.watches(this.scanner.depth()) &&
        lexer.offset - lexer.start <= around.maxBytes
    if (isKept) this.bytes.keepFrom((capture ?? lexer).start)
    else this.bytes.forget()
    return oversize
  }

  /** Throws the scanner's fault, with its path and excerpt. If the item was too large as well, that Left comes first. */
  private endWith(error: unknown): Validation<A> {
    if (!(error instanceof PlacedFault)) throw error
    const { capture } = this
    const oversize = this.dropIfTooLarge()
    if (capture && !capture.wanted) error.path = [...this.pathOf(capture.key)]
    error.excerpt = this.bytes.excerptOf(error)
    this.lastFault = error
    if (oversize) return oversize
    throw error
  }
}
