import {
  ASCII,
  ASCII_END,
  ASCII_TEXT,
  FLOAT,
  INTEGER,
  LITERAL,
  MORE,
  OUT,
  OUT_END,
  TAPE,
  TAPE_END,
} from './layout.ts'

/**
 * Making a string from bytes costs far more than cutting one from another. So they are made this many bytes at a time,
 * which is then the most that a decoded string keeps alive.
 */
const SHARED_BYTES = 1000

const NO_VALUES: unknown[] = []

/** What has the kernel write more. */
export interface TapeSource {
  readOn(): void
}

/** Reads what the kernel has picked, entry by entry. */
export class Tape {
  /** Is asked when the entries are used up. */
  source: TapeSource | undefined
  private readonly readAscii: (start: number, end: number) => string
  private readonly words: Int32Array
  private readonly floats: Float64Array
  /** The index of the next entry's first word. */
  private position = 0
  /** What `JSON.parse` made of the values that were left to it. */
  private values = NO_VALUES
  private taken = 0
  /** Some of the ASCII strings in a row, the address of their first, and how much of them has been handed out. */
  private strings = ''
  private stringsAt = 0
  private used = 0

  constructor(words: Int32Array, readAscii: (start: number, end: number) => string) {
    this.readAscii = readAscii
    this.words = words
    this.floats = new Float64Array(words.buffer)
  }

  /** Has the kernel write from the start, and lets go of all values. */
  clear(): void {
    const { words } = this
    words[OUT_END] = OUT
    words[TAPE_END] = TAPE
    words[ASCII_END] = this.stringsAt = ASCII_TEXT
    this.position = TAPE / 4
    this.values = NO_VALUES
    this.strings = ''
    this.taken = this.used = 0
  }

  /** Ends the kernel's writing. `text` holds the values that it left to `JSON.parse`, each with a comma. */
  open(text: string): void {
    this.words[this.words[TAPE_END] >> 2] = MORE
    if (text) this.values = JSON.parse(`[${text}0]`)
  }

  /** Whether an entry follows in what the kernel has written so far. */
  get hasEntry(): boolean {
    return this.words[this.position] !== MORE
  }

  /** Steps to the next entry, and gives its head: `slot << 4 | form`. */
  next(): number {
    while (this.words[this.position] === MORE) this.source?.readOn()
    this.position += 2
    return this.words[this.position - 2]
  }

  /** The second word of the current entry. */
  detail(): number {
    return this.words[this.position - 1]
  }

  float(): number {
    this.position += 2
    return this.floats[(this.position >> 1) - 1]
  }

  /** The value of the current entry, which opens no container. */
  value(head: number): unknown {
    const form = head & 15
    const detail = this.detail()
    if (form === ASCII) {
      if (this.used + detail > this.strings.length) this.takeStrings(detail)
      this.used += detail
      return this.strings.substring(this.used - detail, this.used)
    }
    if (form === INTEGER) return detail
    // Its detail is its first letter.
    if (form === LITERAL) return detail === 0x6e ? null : detail === 0x74
    return form === FLOAT ? this.float() : this.values[this.taken++]
  }

  private takeStrings(least: number): void {
    this.stringsAt += this.used
    this.used = 0
    const end = Math.min(this.stringsAt + Math.max(least, SHARED_BYTES), this.words[ASCII_END])
    this.strings = this.readAscii(this.stringsAt, end)
  }
}
