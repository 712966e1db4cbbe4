import { type Fault, type ReadJob, tooDeep } from '@unmarshal/core/format'
import type { ReadOptions } from '../options.ts'
import { cutOff, EMPTY, FENCE, HTML, SECOND_VALUE, TRAILING_COMMA, unexpected } from './faults.ts'
import { END, type Lexer, MORE, SCALAR, STRING, WORD } from './lexer.ts'

/** `'more'` asks for the next part of a stream. */
export type Event = 'object' | 'array' | 'close' | 'key' | 'scalar' | 'comma' | 'more' | 'end'

export interface Syntax {
  readonly maxDepth: number
  readonly relaxed?: boolean | undefined
  readonly nonFinite?: boolean | undefined
  /** Documents may follow one another. */
  readonly concatenated?: boolean | undefined
}

export const syntaxOf = ({ maxDepth, options: { relaxed, nonFinite } }: ReadJob<ReadOptions>): Syntax => ({
  maxDepth,
  relaxed,
  nonFinite,
})

export interface Scanner {
  next(): Event
  depth(): number
  expectsValue(): boolean
  /** Goes on after items that were checked by other means. */
  skipItems(): void
}

const COMMA = 0x2c
const COLON = 0x3a
const OPEN_ARRAY = 0x5b
const OPEN_OBJECT = 0x7b
const CLOSE_OBJECT = 0x7d

// What may come next, as a message words it.
const DOCUMENT = 'JSON'
const VALUE = 'a value'
const ITEM = 'an item'
const KEY = 'a key in double quotes'
const AFTER_KEY = '":"'
const AFTER_VALUE = '","'
const NOTHING = 'the end'

/** Checks the grammar of RFC 8259 token by token, and throws what is wrong. It knows nothing of codecs. */
export const scanner = (lexer: Lexer, { maxDepth, relaxed, nonFinite, concatenated }: Syntax): Scanner => {
  /** The closing bracket of each open container. Each is two past its opening one. */
  const closers: number[] = []
  let expected = DOCUMENT
  let previous = END

  const startsValue = (token: number): boolean =>
    token === STRING || token === SCALAR || token === OPEN_ARRAY || token === OPEN_OBJECT

  const expectsValue = (): boolean =>
    expected === NOTHING ? !!concatenated : expected === VALUE || expected === ITEM || expected === DOCUMENT

  const refuse = (token: number): Fault => {
    const words =
      expected === AFTER_VALUE ? `"," or "${String.fromCharCode(closers[closers.length - 1])}"` : expected
    if (token === END) return expected === DOCUMENT ? lexer.fault(EMPTY, 'empty') : lexer.fault(cutOff(words))
    const isAtStart = expected === DOCUMENT || (expected === NOTHING && concatenated)
    if (isAtStart && token === 0x3c) return lexer.fault(HTML)
    if (isAtStart && token === 0x60) return lexer.fault(FENCE)
    if (expected === NOTHING && startsValue(token)) return lexer.fault(SECOND_VALUE)
    return lexer.fault(
      unexpected(
        isAtStart ? DOCUMENT : words,
        token === STRING ? '"' : token < 0 ? lexer.word() : String.fromCharCode(token),
      ),
    )
  }

  const goOn = (next: string, event: Event): Event => {
    expected = next
    return event
  }

  const take = (token: number): Event | undefined => {
    const closer = closers[closers.length - 1]
    if (token === closer && expected !== VALUE && expected !== AFTER_KEY) {
      if (previous === COMMA && !relaxed) throw lexer.faultAtComma(TRAILING_COMMA)
      closers.pop()
      return goOn(closers.length ? AFTER_VALUE : NOTHING, 'close')
    }
    if (expected === AFTER_VALUE && token === COMMA)
      return goOn(closer === CLOSE_OBJECT ? KEY : ITEM, 'comma')
    if (expected === KEY && token === STRING) return goOn(AFTER_KEY, 'key')
    if (expected === AFTER_KEY && token === COLON) return void goOn(VALUE, 'key')
    if (expected === NOTHING && token === END) return 'end'
    const takesValue = expectsValue()
    // Inside a container, a number or literal at the very end may have lost characters.
    if (takesValue && closer && (token === SCALAR || token === WORD) && lexer.isDone())
      throw refuse(lexer.next())
    if (!takesValue || !startsValue(token)) throw refuse(token)
    if (token < 0) return goOn(closer ? AFTER_VALUE : NOTHING, 'scalar')
    if (closers.push(token + 2) > maxDepth)
      throw Object.assign(lexer.fault(tooDeep(maxDepth), 'too_deep'), { params: { max: maxDepth } })
    return token === OPEN_ARRAY ? goOn(ITEM, 'array') : goOn(KEY, 'object')
  }

  const next = (): Event => {
    let token = lexer.next()
    if (token === MORE) return 'more'
    if (token === WORD && nonFinite && /^(NaN|-?Infinity)$/.test(lexer.word())) token = SCALAR
    const event = take(token)
    previous = token
    return event ?? next()
  }

  return {
    next,
    depth: () => closers.length,
    expectsValue,
    skipItems() {
      expected = closers.length ? AFTER_VALUE : NOTHING
      previous = END
    },
  }
}
