import type { Job } from '../options.ts'
import type { KernelInstance } from './instance.ts'
import { CAPACITY, DOCUMENT, IN_COPY, LIST, OUT, OUT_END, WINDOW } from './layout.ts'
import type { ShapeReader } from './shape-reader.ts'
import type { TapeSource } from './tape.ts'

// A window of this size, with its list of strings, stays in the processor's nearest caches.
const STEP = 32 * 1024

/** The text is at fault, or is more than the kernel can take. */
export const REFUSED: unique symbol = Symbol('refused')

/** Moves a document through the kernel's window, as UTF-8, as fast as its tape is read. It throws `REFUSED`. */
export class Windows implements TapeSource {
  /** How many bytes of the window the kernel has read. */
  protected readLength = 0
  /** A long string has been cut out of the window. */
  protected isShortened = false
  protected readonly instance: KernelInstance
  private readonly source: Uint8Array | string
  private readonly rejectsRepeats: boolean
  /** How many bytes the window holds, and how much of the source has been copied in. */
  private length = 0
  private offset = 0
  private isOver = false
  private hasLoneSurrogate: boolean | undefined
  /** The start of a container that is left to `JSON.parse`, where the last window ended inside it. */
  private unfinished = ''

  constructor(instance: KernelInstance, source: Uint8Array | string, rejectsRepeats: boolean) {
    this.instance = instance
    this.source = source
    this.rejectsRepeats = rejectsRepeats
  }

  /** Gives what `read` makes of the tape, or `REFUSED`. */
  run<A>(read: () => A): A | typeof REFUSED {
    const { tape } = this.instance
    try {
      this.readOn()
      if (!this.isOver) tape.source = this
      const result = read()
      // A root that no codec takes is on the tape at once, as an empty one. The rest of it must still be checked.
      while (!this.isOver) this.readOn()
      return result
    } catch (error) {
      if (error === REFUSED) return REFUSED
      throw error
    } finally {
      tape.source = undefined
      tape.clear()
    }
  }

  /** Fills the tape anew, from the next window. */
  readOn(): void {
    const { tape, words, readText } = this.instance
    tape.clear()
    this.advance()
    this.readWindow()
    // `OUT` holds whole values, and then perhaps the start of a container that goes on in the next window.
    const end = words[OUT_END]
    const wholeEnd = (!this.isOver && words[IN_COPY]) || end
    // That start is read first, as reading a text overwrites what follows it.
    const started = wholeEnd < end ? readText(wholeEnd, end) : ''
    let text = ''
    if (wholeEnd > OUT) {
      text = this.unfinished + readText(OUT, wholeEnd)
      this.unfinished = ''
    }
    this.unfinished += started
    if (text !== '' && text.includes('\ufffd') && this.isAltered()) throw REFUSED
    tape.open(text)
  }

  /** Whether the kernel saw a U+FFFD that the text has not: for what was cut out, or for a lone surrogate of a string. */
  private isAltered(): boolean {
    this.hasLoneSurrogate ??= typeof this.source === 'string' && /\p{Cs}/u.test(this.source)
    return this.isShortened || this.hasLoneSurrogate
  }

  /** Drops the bytes that the kernel has read. */
  protected advance(): void {
    if (this.readLength)
      this.instance.bytes.copyWithin(WINDOW, WINDOW + this.readLength, WINDOW + this.length)
    this.length -= this.readLength
  }

  /** Adds a step of the source, or as much as is there already, so that time stays linear. */
  private fill(): void {
    const { instance, source, offset } = this
    // A UTF-16 unit may take three bytes. The sizes in layout.ts count on a step of at most a quarter.
    const step = Math.min(Math.max(STEP, this.length), (CAPACITY - this.length) >> 2)
    if (step < STEP) throw REFUSED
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
    this.isOver = end === source.length
  }

  /** Has the kernel read up to the next window's last comma, or to the end. */
  private readWindow(): void {
    const { kernel } = this.instance
    for (let isInLongString = false; ; ) {
      this.fill()
      const count = this.isOver ? kernel.readRest(this.length, LIST) : kernel.readPart(this.length, LIST)
      if (count < 0 || (this.rejectsRepeats && kernel.mayRepeatKey(LIST, WINDOW + count))) throw REFUSED
      this.readLength = count
      if (count) return
      // A string that fills half the window is most often skipped. The kernel puts U+FFFD for what it has checked of it.
      isInLongString ||= this.length > CAPACITY / 2 && !this.rejectsRepeats
      if (isInLongString) {
        this.length = kernel.shortenString(this.length, LIST)
        this.isShortened = true
      }
    }
  }
}

/** The pruned wire value of a document, or `REFUSED`; `undefined` where there is no kernel for it. */
export const pickDocument = (reader: ShapeReader, source: Uint8Array | string, job: Job): unknown => {
  const instance = reader.begin(job, DOCUMENT, source.length)
  return instance && new Windows(instance, source, job.options.duplicateKeys === 'reject').run(reader.build)
}
