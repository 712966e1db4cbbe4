import type { Description } from './description.ts'

/**
 * Writes the source of one specialised function. In that source, `FAILED` and `run` are in scope.
 * Text from a user enters it only through `constant` or `JSON.stringify`.
 */
export interface Emitter {
  /** Nobody else has the input, so a list that decodes to its equal need not be copied. */
  readonly ownsInput?: boolean
  /** Binds a value, and gives its name. */
  constant(value: unknown): string
  /** Declares a variable, and gives its name. */
  variable(initial?: string): string
  line(code: string): void
  /** Emits the decoding of a part that lies under `keys` (expressions), and gives the result's name. */
  decode(description: Description, input: string, ...keys: string[]): string
  /** Emits the encoding of a part, and gives the result's name. */
  encode(description: Description, value: string): string
  /** Wraps an expression that uses `run`, so that `run.path` is right while it is evaluated. Only such a one may fail. */
  here(expression: string): string
  /** An expression that hands the input to the current description's plain `decode`: the way to report. */
  interpret(input: string): string
}
