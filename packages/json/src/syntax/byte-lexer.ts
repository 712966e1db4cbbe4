import type { Position } from '@unmarshal/core/format'
import { NO_BYTES } from '../bytes.ts'
import { BAD_COMMENT, badEscape, controlCharacter, cutOff, NOT_UTF8 } from './faults.ts'
import { END, type Lexer, MORE, SCALAR, STRING, WORD } from './lexer.ts'
import { PlacedFault } from './placed-fault.ts'
import { isWordByte, Word } from './word.ts'

// What the lexer is in the middle of.
const NOTHING = 0
const IN_STRING = 1
const IN_WORD = 2
const AFTER_SLASH = 3
const IN_LINE_COMMENT = 4
const IN_BLOCK_COMMENT = 5
const AFTER_STAR = 6

/** In a string: just after a backslash. The values from 1 to 4 count the hexadecimal digits to come. */
const AFTER_BACKSLASH = 5

/** The lexer for UTF-8: it can stop after any byte and keeps none, so it counts lines as it goes. */
export class ByteLexer implements Lexer {
  /** The last token: its offset from the start of the whole text, its line and its column. */
  start = 0
  line = 1
  column = 1

  private readonly letters = new Word()
  private readonly comma = { start: 0, line: 1, column: 1 }
  private bytes = NO_BYTES
  private index = 0
  private base = 0
  private isLast = false
  private mode = NOTHING
  private escape = 0
  /** In a character: the bytes to come, and the range of the next one. */
  private toCome = 0
  private lowest = 0x80
  private highest = 0xbf
  /** The offset of the escape or character that is under way, and its column. */
  private mark = 0
  private markColumn = 0
  private currentLine = 1
  /** An offset on the current line, less this, is its column. */
  private origin = -1
  private readonly skipsComments: boolean

  constructor(skipsComments: boolean) {
    this.skipsComments = skipsComments
  }

  /** The offset of the first byte that has not been read. */
  get offset(): number {
    return this.base + this.index
  }

  /** Inside a string: the offset up to which its characters and escapes are complete. Else `undefined`. */
  get stringOffset(): number | undefined {
    if (this.mode !== IN_STRING) return undefined
    return this.escape || this.toCome ? this.mark : this.offset
  }

  get isInToken(): boolean {
    return this.mode === IN_STRING || this.mode === IN_WORD
  }

  get position(): Position {
    return { line: this.line, column: this.column }
  }

  /** Goes on with these bytes, which start at `offset`. */
  feed(bytes: Uint8Array, isLast: boolean): void {
    this.base = this.offset
    this.index = 0
    this.bytes = bytes
    this.isLast = isLast
  }

  /** Passes over bytes that were read by other means, from between two tokens. */
  jump(length: number, advance: Position): void {
    const column = advance.line ? 1 : this.offset - this.origin
    this.index += length
    this.currentLine += advance.line
    this.origin = this.offset - column - advance.column
  }

  fault(message: string, code = 'syntax'): PlacedFault {
    return new PlacedFault(code, message, this.position, [], this.start)
  }

  faultAtComma(message: string): PlacedFault {
    const { start, line, column } = this.comma
    return new PlacedFault('syntax', message, { line, column }, [], start)
  }

  word(): string {
    return this.letters.text()
  }

  /** Gives the first byte of the next token without taking it, or `MORE`, or `END`. A token under way counts as 0. */
  peek(): number {
    if (this.isInToken) return 0
    const { bytes } = this
    for (; this.index < bytes.length; this.index++) {
      const byte = bytes[this.index]
      if (this.mode !== NOTHING) this.readComment(byte)
      else if (byte !== 0x20 && byte !== 0x0a && byte !== 0x0d && byte !== 0x09) {
        this.markStart()
        if (byte !== 0x2f || !this.skipsComments) return byte
        this.mode = AFTER_SLASH
      }
      if (byte === 0x0a) {
        this.currentLine++
        this.origin = this.offset
      }
    }
    if (!this.isLast) return MORE
    if (this.mode !== NOTHING && this.mode !== IN_LINE_COMMENT)
      throw this.fault(cutOff('the end of this comment'))
    this.markStart()
    return END
  }

  next(): number {
    if (this.mode === IN_STRING) return this.readString()
    if (this.mode === IN_WORD) return this.readWord()
    const byte = this.peek()
    if (byte < 0) return byte
    if (isWordByte(byte)) {
      this.mode = IN_WORD
      this.letters.clear()
      return this.readWord()
    }
    this.index++
    if (byte === 0x2c) {
      this.comma.start = this.start
      this.comma.line = this.line
      this.comma.column = this.column
    }
    if (byte !== 0x22) return byte
    this.mode = IN_STRING
    return this.readString()
  }

  isDone(): boolean {
    return this.isLast && this.index === this.bytes.length
  }

  private markStart(): void {
    this.start = this.offset
    this.line = this.currentLine
    this.column = this.start - this.origin
  }

  private readWord(): number {
    const { bytes, letters } = this
    for (; this.index < bytes.length && isWordByte(bytes[this.index]); this.index++)
      letters.add(bytes[this.index])
    if (this.index === bytes.length && !this.isLast) return MORE
    this.mode = NOTHING
    return letters.isValue() ? SCALAR : WORD
  }

  private readComment(byte: number): void {
    if (this.toCome || byte > 0x7f) this.readCharacter(byte)
    if (this.mode === AFTER_SLASH) {
      if (byte !== 0x2f && byte !== 0x2a) throw this.fault(BAD_COMMENT)
      this.mode = byte === 0x2f ? IN_LINE_COMMENT : IN_BLOCK_COMMENT
    } else if (this.mode === IN_LINE_COMMENT)
      this.mode = byte === 0x0a || byte === 0x0d ? NOTHING : IN_LINE_COMMENT
    else
      this.mode =
        byte === 0x2a ? AFTER_STAR : byte === 0x2f && this.mode === AFTER_STAR ? NOTHING : IN_BLOCK_COMMENT
  }

  private readString(): number {
    const { bytes } = this
    for (; this.index < bytes.length; this.index++) {
      if (!this.escape && !this.toCome) {
        let index = this.index
        while (
          index < bytes.length - 1 &&
          bytes[index] > 0x22 &&
          bytes[index] < 0x80 &&
          bytes[index] !== 0x5c
        )
          index++
        this.index = index
      }
      const byte = bytes[this.index]
      if (this.escape) this.readEscape(byte)
      else if (this.toCome || byte > 0x7f) this.readCharacter(byte)
      else if (byte === 0x22) {
        this.index++
        this.mode = NOTHING
        return STRING
      } else if (byte === 0x5c) {
        this.setMark()
        this.escape = AFTER_BACKSLASH
      } else if (byte < 0x20) {
        this.setMark()
        throw this.faultAtMark(controlCharacter(String.fromCharCode(byte)))
      }
    }
    if (this.isLast) throw this.fault(cutOff('the end of this string'))
    return MORE
  }

  private readEscape(byte: number): void {
    const char = String.fromCharCode(byte)
    const isFirst = this.escape === AFTER_BACKSLASH
    if (!(isFirst ? '"\\/bfnrtu' : '0123456789abcdefABCDEF').includes(char))
      throw this.faultAtMark(badEscape(!isFirst))
    this.escape = isFirst && char !== 'u' ? 0 : this.escape - 1
  }

  /** RFC 3629, section 4. */
  private readCharacter(byte: number): void {
    if (this.toCome) {
      if (byte < this.lowest || byte > this.highest) throw this.faultAtMark(NOT_UTF8, 'encoding')
      this.toCome--
      this.lowest = 0x80
      this.highest = 0xbf
      return
    }
    this.setMark()
    if (byte < 0xc2 || byte > 0xf4) throw this.faultAtMark(NOT_UTF8, 'encoding')
    this.toCome = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3
    this.lowest = byte === 0xe0 ? 0xa0 : byte === 0xf0 ? 0x90 : 0x80
    this.highest = byte === 0xed ? 0x9f : byte === 0xf4 ? 0x8f : 0xbf
    // Two or three bytes make one UTF-16 unit, and four make two.
    this.origin += Math.min(this.toCome, 2)
  }

  private setMark(): void {
    this.mark = this.offset
    this.markColumn = this.mark - this.origin
  }

  private faultAtMark(message: string, code = 'syntax'): PlacedFault {
    return new PlacedFault(code, message, { line: this.currentLine, column: this.markColumn }, [], this.mark)
  }
}
