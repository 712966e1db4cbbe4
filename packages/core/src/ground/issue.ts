import type { Decoder } from 'io-ts'
import type { Description } from './description.ts'
import type { Path } from './path.ts'

/** One thing that is wrong with the input. */
export interface Issue {
  /** A stable name for the sort of fault, such as `invalid_type` or `min_length`. */
  readonly code: string
  /** The keys and indices that lead to it in the wire data. */
  readonly path: Path
  readonly message: string
  /** What the check asked for, so that an app can word the message itself. */
  readonly params?: Readonly<Record<string, unknown>>
  /** Where the input was text: the line, from 1, on which the offending value starts. */
  readonly line?: number
  /** The column, from 1, in UTF-16 code units. */
  readonly column?: number
}

/** An issue as a function that words it gets it. Its `params` are always there. */
export interface WordableIssue extends Issue {
  readonly params: Readonly<Record<string, unknown>>
}

/** The text around an issue, on its line. */
export interface Excerpt {
  readonly before: string
  readonly after: string
}

/** An issue as a description reports it, with the input that it is about. */
export interface Finding extends Issue {
  readonly value: unknown
  readonly excerpt?: Excerpt
  /** Set where the message is not ours, so that `messages` leaves it: `'fixed'` if nothing of the value is in it. */
  readonly wording?: 'fixed' | 'computed' | undefined
  /** @internal What was given the value at the place where this was reported. */
  readonly reader?: Description | undefined
  /** @internal The io-ts codec that failed. */
  readonly codec?: Decoder<unknown, unknown> | undefined
  /** @internal The rule that the value broke. */
  readonly rule?: object
  /** @internal Its value is sensitive, and has been taken out. */
  readonly isSecret?: boolean
  /** @internal Its value is also read at another path, which may be sensitive. */
  readonly isShared?: boolean
  /** @internal Some part of the input is sensitive, so its error must not carry the input. */
  readonly isConcealed?: boolean
}

export const toWordable = ({ code, path, message, params = {} }: Finding): WordableIssue => ({
  code,
  path,
  message,
  params,
})
