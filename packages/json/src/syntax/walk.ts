import type { Path } from '@unmarshal/core'
import { decodeBytes, Fault } from '@unmarshal/core/format'
import { ByteLexer } from './byte-lexer.ts'
import type { Lexer } from './lexer.ts'
import { PlacedFault } from './placed-fault.ts'
import { type Event, type Scanner, type Syntax, scanner } from './scanner.ts'
import { stringLexer } from './string-lexer.ts'

/** A document without a byte-order mark: a string, or bytes in UTF-8. */
export type Text = string | Uint8Array

/** Gives the text between two offsets, which the lexer has checked. */
export type Slice = (start: number, end: number) => string

export const sliceOf = (text: Text): Slice =>
  typeof text === 'string'
    ? (start, end) => text.slice(start, end)
    : (start, end) => decodeBytes(text.subarray(start, end)) as string

/** Is told of a document's parts as they are scanned. A path holds only during the call. */
export interface Visitor {
  key?(path: Path, start: number): void
  /** A scalar, or the opening of a container. Gives false where nothing inside that is of interest. */
  value(event: Event, path: Path, start: number, end: number): boolean
  /** The end of a container that was of interest. */
  close?(end: number): void
}

/** Follows the scanner through a document, and keeps the path. */
export class Walker {
  readonly path: (string | number)[] = []
  private readonly lexer: Lexer
  private readonly scanner: Scanner
  private readonly slice: Slice
  private readonly visitor: Visitor
  /** Inside a container that is of no interest: the depth outside it. */
  private skippedAt = -1

  constructor(lexer: Lexer, syntax: Syntax, slice: Slice, visitor: Visitor) {
    this.lexer = lexer
    this.scanner = scanner(lexer, syntax)
    this.slice = slice
    this.visitor = visitor
  }

  /** Whether the next token would be a value at `path`, and the visitor would hear of it. */
  get isAtValue(): boolean {
    return this.skippedAt < 0 && this.scanner.expectsValue()
  }

  /** Goes on until the document ends, or the lexer needs more of it. Gives the fault at which it had to stop. */
  run(): Fault | undefined {
    const { next, depth } = this.scanner
    try {
      for (let event = next(); event !== 'end' && event !== 'more'; event = next())
        if (this.skippedAt < 0) this.follow(event)
        else if (event === 'close' && depth() === this.skippedAt) this.skippedAt = -1
      return undefined
    } catch (error) {
      // Its position would count from the start of this text, which may be an item of a longer one.
      if (error instanceof PlacedFault)
        return new Fault(error.code, error.message, error.offset, [], error.params)
      if (error instanceof Fault) return error
      throw error
    }
  }

  private follow(event: Event): void {
    const { path, lexer, visitor } = this
    const last = path.length - 1
    if (event === 'close') {
      path.pop()
      visitor.close?.(lexer.offset)
    } else if (event === 'comma') path[last] = typeof path[last] === 'number' ? path[last] + 1 : ''
    else if (event === 'key') {
      const key = this.slice(lexer.start + 1, lexer.offset - 1)
      path[last] = key.includes('\\') ? JSON.parse(`"${key}"`) : key
      visitor.key?.(path, lexer.start)
    } else {
      const isWanted = visitor.value(event, path, lexer.start, lexer.offset)
      if (event === 'scalar') return
      if (isWanted) path.push(event === 'array' ? 0 : '')
      else this.skippedAt = path.length
    }
  }
}

/** Scans a whole text, and gives its fault if it has one. Bytes are never made into one string. */
export const walk = (text: Text, syntax: Syntax, visitor: Visitor): Fault | undefined => {
  const lexer =
    typeof text === 'string' ? stringLexer(text, !!syntax.relaxed) : new ByteLexer(!!syntax.relaxed)
  if (lexer instanceof ByteLexer) lexer.feed(text as Uint8Array, true)
  return new Walker(lexer, syntax, sliceOf(text), visitor).run()
}
