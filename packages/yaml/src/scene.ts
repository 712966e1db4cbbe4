import type { ParserError } from './events.ts'
import { type Token, tokensOf } from './tokens.ts'
import { misplacedSpaceIn } from './unicode-spaces.ts'

/** What surrounds the place at which the parser gave up. */
export interface Scene extends ParserError {
  readonly text: string
  /** The token that holds that place or comes next, and the one before it. */
  readonly current: Token | undefined
  readonly previous: Token | undefined
  /** The innermost bracket that is open there, and whether the rest of the text closes it. */
  readonly bracket: { readonly start: number; readonly isClosed: boolean } | undefined
  /** The last Unicode space so far that indents a key or follows its colon. */
  readonly keySpace: number | undefined
}

export const closerOf = (opener: string): string => (opener === '[' ? ']' : '}')

const isClosedBy = (
  text: string,
  opener: number,
  first: Token | undefined,
  rest: Iterator<Token>,
): boolean => {
  let depth = 1
  for (let token = first; token; token = rest.next().value) {
    if (token.kind === 'open') depth++
    if (token.kind === 'close' && --depth === 0) return text[token.start] === closerOf(text[opener])
  }
  return false
}

export const sceneOf = (text: string, error: ParserError): Scene => {
  const tokens = tokensOf(text)
  const next = (): Token | undefined => tokens.next().value ?? undefined
  const brackets: number[] = []
  let keySpace: number | undefined
  let previous: Token | undefined
  let current = next()
  for (; current && current.end <= error.at; current = next()) {
    if (current.kind === 'open') brackets.push(current.start)
    if (current.kind === 'close') brackets.pop()
    if (!brackets.length && text[current.start] === ':' && previous?.kind === 'plain') {
      const index = misplacedSpaceIn(text.slice(previous.start, previous.end))
      if (index >= 0) keySpace = previous.start + index
    }
    previous = current
  }
  const start = brackets.at(-1)
  const bracket =
    start === undefined ? undefined : { start, isClosed: isClosedBy(text, start, current, tokens) }
  return { ...error, text, current, previous, bracket, keySpace }
}
