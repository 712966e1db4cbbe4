import type { ByteLexer } from '../syntax/byte-lexer.ts'
import { type Lexer, MORE, WORD } from '../syntax/lexer.ts'

const BACKTICK = 0x60

/** The same lexer, which passes over a Markdown fence: backticks and a language before the value, and backticks after it. */
export const unfenced = (lexer: ByteLexer, isComplete: () => boolean, onStart: () => void): Lexer => {
  let state: 'before' | 'in opening' | 'fenced' | 'bare' = 'before'
  let fenceEnd = 0
  const next = (): number => {
    for (;;) {
      const token = lexer.next()
      if (state === 'bare' || token === MORE) return token
      const isLanguage = state === 'in opening' && token === WORD && lexer.start === fenceEnd
      if (isLanguage || (token === BACKTICK && (state !== 'fenced' || isComplete()))) {
        if (state === 'before') state = 'in opening'
        fenceEnd = lexer.offset
        continue
      }
      if (state !== 'fenced') onStart()
      state = state === 'before' ? 'bare' : 'fenced'
      return token
    }
  }
  return {
    next,
    get start() {
      return lexer.start
    },
    get offset() {
      return lexer.offset
    },
    word: () => lexer.word(),
    isDone: () => lexer.isDone(),
    fault: (message, code) => lexer.fault(message, code),
    faultAtComma: (message) => lexer.faultAtComma(message),
  }
}
