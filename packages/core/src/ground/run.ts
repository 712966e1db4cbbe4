import type { Context } from 'io-ts'
import type { Description, FAILED } from './description.ts'
import type { Finding } from './issue.ts'
import type { Path } from './path.ts'
import type { Settings } from './settings.ts'
import type { Dictionary } from './values.ts'

/** Issues that do not fail the decode. They are delivered when it ends, so that they have their positions. */
export interface Deferred {
  readonly findings: readonly Finding[]
  readonly deliver: (findings: readonly Finding[]) => void
}

/** The outcome of `run.attempt`. None of it counts until it is given to `run.adopt`. */
export interface Attempt {
  readonly value: unknown
  readonly findings: readonly Finding[]
  /** What was given to `run.defer`. */
  readonly asides: readonly Deferred[]
}

/** Spares a description a second decode of the same input, by standing in for its `decode`. */
export interface Memo {
  decoderOf(description: Description, run: Run): Description['decode']
  /** Gives a mark for `release`. */
  mark(): number
  /** Lets what was decoded since the mark be given out again: all of it, or only what `lazy` nodes gave. */
  release(mark: number, which: 'all' | 'recursive'): void
}

/** Whether the key at the end of this wire path is read by another codec than the struct that asks. */
export type KeyClaims = (path: Path) => boolean

/** The state of one decode, as a description sees it. */
export interface Run {
  /** Where the current input lies in the wire data. */
  readonly path: Path
  /** How long `path` may grow. A format with a limit of its own sets this while it decodes. */
  maxDepth: number
  readonly settings: Readonly<Settings>
  /** Decodes the input, or with `key` a part of it, by another description. */
  decode(description: Description, input: unknown, key?: string | number): unknown
  /** Decodes a part that lies several keys down. */
  decodeAt(description: Description, input: unknown, path: Path): unknown
  /** Reports an issue at the input, or at `details.path` below it. */
  report(code: string, message: string, value: unknown, details?: Partial<Finding>): typeof FAILED
  /** Reports "expected X, got Y". */
  mismatch(expected: string, value: unknown, path?: Path): typeof FAILED
  /** Whether the limit on issues is reached, so that a loop can stop. */
  isFull(): boolean
  /** Decodes the input, or the part at `path`, on trial: its issues are kept apart. */
  attempt(description: Description, input: unknown, path?: Path): Attempt
  /** Takes over a trial's issues, each through `change` if that is given, and gives its value. */
  adopt(attempt: Attempt, change?: (finding: Finding) => Finding): unknown
  /** Hands issues to `deliver` when the decode ends, and does not fail it. */
  defer(deferred: Deferred): void

  // The operations below serve core's own kinds, and are not in the published types.

  /** @internal For a wrapper, which hands on its own input. It spares a frame, as 512 levels must fit the stack. */
  decoderOf(description: Description): Description['decode']
  /** @internal The two halves of `attempt`, for the same reason. The first gives what the second needs. */
  beginAttempt(): Attempt
  /** @internal */
  endAttempt(outer: Attempt, value: unknown): Attempt
  /** @internal How many issues there are so far, for `forgetIssues`. */
  countIssues(): number
  /** @internal Drops all but the first `count` issues. */
  forgetIssues(count: number): void
  /** @internal Ends the whole decode as too deep. No union or fallback may go on, or cyclic input would take for ever. */
  abort(value: unknown): never
  /** @internal Fails a struct, and leaves its fields for the checks that need only some of them. */
  failWithFields(fields?: Dictionary): typeof FAILED
  /** @internal The fields of the struct that failed last. */
  failedFields(): Dictionary | undefined
  /** @internal Sets the memo that decoding goes through. */
  useMemo(memo: Memo | undefined): void
  /** @internal */
  memoInUse(): Memo | undefined
  /** @internal Sets who else claims keys, and gives the claims before: to restore, and for the new ones to ask in turn. */
  useClaims(claims: KeyClaims | undefined): KeyClaims | undefined
  /** @internal Whether the key at the end of `path`, below the input, is claimed by another codec. */
  isClaimed(path: Path): boolean
  /** @internal Calls an io-ts codec, with the context that it would have had from io-ts. */
  callForeign<T>(call: (context: Context | undefined) => T): T
}
