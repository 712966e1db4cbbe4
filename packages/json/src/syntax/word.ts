import { MAX_WORD } from './lexer.ts'

// The states of reading a number (RFC 8259, section 6). A digit from 1 to 9 counts as "1".
const NUMBER: readonly Readonly<Record<string, number>>[] = [
  { '-': 1, 0: 2, 1: 3 },
  { 0: 2, 1: 3 },
  { '.': 4, e: 6 },
  { 0: 3, 1: 3, '.': 4, e: 6 },
  { 0: 5, 1: 5 },
  { 0: 5, 1: 5, e: 6 },
  { '+': 7, '-': 7, 0: 8, 1: 8 },
  { 0: 8, 1: 8 },
  { 0: 8, 1: 8 },
  {},
]
const NO_NUMBER = 9
const COMPLETE = [2, 3, 5, 8]

let transitions: Uint8Array | undefined

const tableOfTransitions = (): Uint8Array =>
  Uint8Array.from({ length: 128 * NUMBER.length }, (_, index) => {
    const char = String.fromCharCode(index % 128)
    return NUMBER[index >> 7][char.toLowerCase().replace(/[2-9]/, '1')] ?? NO_NUMBER
  })

export const isWordByte = (byte: number): boolean =>
  (byte >= 0x30 && byte <= 0x39) ||
  ((byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a) ||
  byte === 0x2d ||
  byte === 0x2b ||
  byte === 0x2e ||
  byte === 0x5f

/** A run of letters, digits and signs, of any length: a number, a literal or a mistake. */
export class Word {
  private readonly kept = new Uint8Array(MAX_WORD)
  private readonly table: Uint8Array
  private length = 0
  private state = 0

  constructor() {
    transitions ??= tableOfTransitions()
    this.table = transitions
  }

  clear(): void {
    this.length = 0
    this.state = 0
  }

  add(byte: number): void {
    if (this.length < MAX_WORD) this.kept[this.length++] = byte
    this.state = this.table[(this.state << 7) | byte]
  }

  /** Its first characters. */
  text(): string {
    let text = ''
    for (let index = 0; index < this.length; index++) text += String.fromCharCode(this.kept[index])
    return text
  }

  isValue(): boolean {
    return COMPLETE.includes(this.state) || ['null', 'true', 'false'].includes(this.text())
  }
}
