import type { Excerpt, Issue } from '../ground/issue.ts'
import type { Path } from '../ground/path.ts'
import type { Position } from './positions.ts'

/**
 * Why a text cannot be read, and where. A format's `read` gives one in place of a value.
 *
 * @example
 * new Fault('syntax', 'expected "=" after the key', { line: 2, column: 5 }).code // => 'syntax'
 */
export class Fault {
  readonly code: string
  readonly message: string
  /** An offset into the text, or a position. */
  readonly at: number | Position
  /** The keys that lead to the place, where they are known. */
  path: Path
  /** What a translation of the message needs, such as the limit that was passed. */
  params?: Issue['params']
  /** For a stream, whose text is gone when the fault is reported: the value at fault, and the text around it. */
  value?: unknown
  excerpt?: Excerpt | undefined

  constructor(
    code: string,
    message: string,
    at: number | Position = 0,
    path: Path = [],
    params?: Issue['params'],
  ) {
    this.code = code
    this.message = message
    this.at = at
    this.path = [...path]
    this.params = params
  }
}

/**
 * Words the fault of a text that is longer than `maxBytes`.
 *
 * @example
 * tooLarge('the line', 2 ** 20) // => 'the line is larger than 1 MiB (maxBytes)'
 */
export const tooLarge = (what: string, limit: number): string =>
  `${what} is larger than ${limit % 2 ** 20 ? `${limit} bytes` : `${limit / 2 ** 20} MiB`} (maxBytes)`

/** Words the fault of a text that nests deeper than `maxDepth`. */
export const tooDeep = (limit: number): string => `nested more than ${limit} levels deep (maxDepth)`
