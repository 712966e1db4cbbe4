import type { Decoder } from 'io-ts'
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

/** The text around an issue, on its line. */
export interface Excerpt {
  readonly before: string
  readonly after: string
}

/** An issue as a description reports it, with the input that it is about. */
export interface Finding extends Issue {
  readonly value: unknown
  readonly excerpt?: Excerpt
  /** @internal The codec that read the value. */
  readonly codec?: Decoder<unknown, unknown> | undefined
  /** @internal The rule that the value broke. */
  readonly rule?: object
}
