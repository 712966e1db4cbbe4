import type { Limits } from '../options.ts'
import type { KernelInstance } from './instance.ts'
import { CAPACITY, LIST, WINDOW } from './layout.ts'
import { PickedPieces } from './picked-pieces.ts'
import type { ShapeReader } from './shape-reader.ts'

// A window of this size, with its list of strings, stays in the processor's nearest caches.
const STEP = 32 * 1024

/** Moves a document through the kernel's window, as UTF-8. */
class Window {
  /** How many bytes it holds. */
  length = 0
  private readonly instance: KernelInstance
  private readonly source: Uint8Array | string
  /** How much of the source has been copied in. */
  private offset = 0

  constructor(instance: KernelInstance, source: Uint8Array | string) {
    this.instance = instance
    this.source = source
  }

  get holdsEnd(): boolean {
    return this.offset === this.source.length
  }

  /** Adds a step of the source, or as much as is there already, so that time stays linear. False if it is full. */
  fill(): boolean {
    const { instance, source, offset } = this
    // A UTF-16 unit may take three bytes.
    const step = Math.min(Math.max(STEP, this.length), (CAPACITY - this.length) >> 2)
    if (step < STEP) return false
    let end = Math.min(offset + step, source.length)
    if (typeof source === 'string') {
      // A surrogate pair is not cut in two.
      if ((source.codePointAt(end - 1) as number) > 0xffff) end++
      this.length = instance.writeText(source.slice(offset, end), WINDOW + this.length) - WINDOW
    } else {
      instance.bytes.set(source.length > STEP ? source.subarray(offset, end) : source, WINDOW + this.length)
      this.length += end - offset
    }
    this.offset = end
    return true
  }

  /** Drops the bytes that the kernel has read. */
  advance(count: number): void {
    this.instance.bytes.copyWithin(WINDOW, WINDOW + count, WINDOW + this.length)
    this.length -= count
  }
}

/** The text is at fault, or is more than the kernel can take. */
export const REFUSED: unique symbol = Symbol('refused')

/** The pruned wire value of a document, read one window at a time, or `REFUSED`; `undefined` where there is no kernel for it. */
export const pickDocument = (reader: ShapeReader, source: Uint8Array | string, limits: Limits): unknown => {
  const instance = reader.begin(limits, 'document', source.length)
  if (!instance) return undefined
  const value = readWindows(instance, reader, source)
  return value === undefined ? REFUSED : value
}

const readWindows = (instance: KernelInstance, reader: ShapeReader, source: Uint8Array | string): unknown => {
  const { kernel } = instance
  const window = new Window(instance, source)
  // A string's lone surrogates become U+FFFD in UTF-8.
  const picked = new PickedPieces(instance, typeof source === 'string')
  let isInLongString = false

  while (picked.makeRoom() && window.fill()) {
    if (window.holdsEnd)
      return kernel.readRest(window.length, LIST) ? picked.finish(reader.rebuild) : undefined
    // The kernel reads up to the window's last comma.
    const count = kernel.readPart(window.length, LIST)
    if (count < 0) return undefined
    window.advance(count)
    // A string that fills half the window is most often skipped. The kernel puts U+FFFD for what it has checked of it.
    isInLongString = !count && (isInLongString || window.length > CAPACITY / 2)
    if (isInLongString) {
      window.length = kernel.shortenString(window.length, LIST)
      picked.mayBeAltered = true
    }
  }
  return undefined
}
