import type { Path } from '@unmarshal/core'
import { Fault } from '@unmarshal/core/format'
import { BAD_COMMENT, badEscape, controlCharacter, cutOff } from './faults.ts'
import { END, type Lexer, MAX_WORD, SCALAR, STRING, WORD } from './lexer.ts'
import { type Event, type Syntax, scanner } from './scanner.ts'

const BLANKS = /[ \t\r\n]*/y
const COMMENT = /\/\/[^\r\n]*|\/\*.*?\*\//sy
const PLAIN = /[ !#-[\]-\uffff]*/y
const ESCAPE = /\\(["\\/bfnrt]|u[\da-fA-F]{4})/y
const LETTERS = /[\w+.-]+/y
const IS_SCALAR = /^(-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|null|true|false)$/

/**
 * Scans a whole text, and tells `visit` of each key and of the start of each value: its path, which holds only
 * during the call, its offset and its token. A fault is thrown.
 */
export const walk = (
  text: string,
  syntax: Syntax,
  visit: (event: Event, path: Path, start: number, token: string) => void,
): void => {
  let start = 0
  let at = 0
  let comma = 0
  const fault = (message: string, code = 'syntax', offset = start): Fault => new Fault(code, message, offset)
  const token = (): string => text.slice(start, at)

  const skip = (pattern: RegExp): boolean => {
    pattern.lastIndex = at
    const isMatch = pattern.test(text)
    if (isMatch) at = pattern.lastIndex
    return isMatch
  }

  const readString = (): number => {
    while (skip(PLAIN) && skip(ESCAPE));
    if (text[at++] === '"') return STRING
    const rest = text.slice(--at, at + 6)
    if (/^(\\(u[\da-fA-F]*)?)?$/.test(rest)) throw fault(cutOff('the end of this string'))
    throw fault(rest[0] === '\\' ? badEscape(rest[1] === 'u') : controlCharacter(rest[0]), 'syntax', at)
  }

  const lexer: Lexer = {
    next() {
      while (skip(BLANKS) && syntax.relaxed && skip(COMMENT));
      start = at
      if (at === text.length) return END
      if (skip(LETTERS)) return IS_SCALAR.test(token()) ? SCALAR : WORD
      const char = text[at++]
      if (char === ',') comma = start
      if (char === '/' && syntax.relaxed)
        throw fault((text[at] ?? '*') === '*' ? cutOff('the end of this comment') : BAD_COMMENT)
      return char === '"' ? readString() : char.charCodeAt(0)
    },
    word: () => token().slice(0, MAX_WORD),
    isDone: () => at === text.length,
    fault,
    faultAtComma: (message) => fault(message, 'syntax', comma),
  }

  const { next } = scanner(lexer, syntax)
  const path: (string | number)[] = []
  for (let event = next(); event !== 'end'; event = next()) {
    const last = path.length - 1
    if (event === 'close') path.pop()
    else if (event === 'comma') path[last] = typeof path[last] === 'number' ? path[last] + 1 : ''
    else {
      if (event === 'key') path[last] = JSON.parse(token())
      visit(event, path, start, token())
      if (event === 'array' || event === 'object') path.push(event === 'array' ? 0 : '')
    }
  }
  // The engine keeps the text of the last match alive.
  BLANKS.lastIndex = 0
  BLANKS.test('')
}
