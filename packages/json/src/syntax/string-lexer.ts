import { Fault } from '@unmarshal/core/format'
import { BAD_COMMENT, badEscape, controlCharacter, cutOff } from './faults.ts'
import { END, type Lexer, MAX_WORD, SCALAR, STRING, WORD } from './lexer.ts'

const BLANKS = /[ \t\r\n]*/y
const COMMENT = /\/\/[^\r\n]*|\/\*.*?\*\//sy
const PLAIN = /[ !#-[\]-\uffff]*/y
const ESCAPE = /\\(["\\/bfnrt]|u[\da-fA-F]{4})/y
const LETTERS = /[\w+.-]+/y
const IS_SCALAR = /^(-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|null|true|false)$/

/** The lexer for a whole text in a string. */
export const stringLexer = (text: string, skipsComments: boolean): Lexer => {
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

  return {
    get start() {
      return start
    },
    get offset() {
      return at
    },
    next() {
      while (skip(BLANKS) && skipsComments && skip(COMMENT));
      start = at
      if (at === text.length) {
        // V8 keeps the text of the last match alive.
        ;/^/.test('')
        return END
      }
      if (skip(LETTERS)) return IS_SCALAR.test(token()) ? SCALAR : WORD
      const char = text[at++]
      if (char === ',') comma = start
      if (char === '/' && skipsComments)
        throw fault((text[at] ?? '*') === '*' ? cutOff('the end of this comment') : BAD_COMMENT)
      return char === '"' ? readString() : char.charCodeAt(0)
    },
    word: () => token().slice(0, MAX_WORD),
    isDone: () => at === text.length,
    fault,
    faultAtComma: (message) => fault(message, 'syntax', comma),
  }
}
