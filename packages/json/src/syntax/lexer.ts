import type { Fault } from '@unmarshal/core/format'

/** What `next` gives, beside the code of a single character. */
export const STRING = -1
/** A number or a literal. */
export const SCALAR = -2
/** Any other run of letters, digits and signs. */
export const WORD = -3
export const MORE = -4
export const END = -5

/** How much of a word a message shows. */
export const MAX_WORD = 24

/** Cuts text into tokens, and checks the insides of strings. Faults are thrown. */
export interface Lexer {
  /** The offsets at which the last token starts and ends. */
  readonly start: number
  readonly offset: number
  next(): number
  /** The start of the last word or scalar. */
  word(): string
  /** Whether the last token ended with the input. */
  isDone(): boolean
  /** A fault at the last token, or at the last comma. */
  fault(message: string, code?: string): Fault
  faultAtComma(message: string): Fault
}
