import type { Type } from 'io-ts'
import type { Description } from './description.ts'
import type { Finding } from './issue.ts'
import { sharedAs } from './shared.ts'

/** Gives the issues of a finished decode as they are to be shown. `root` is the description that was run. */
export type Review = (findings: readonly Finding[], root: Description) => readonly Finding[]

/** A check that has yet to run, and the issue that it stands for if it fails. */
export interface PendingCheck {
  readonly passes: () => unknown
  readonly finding: Finding
}

/**
 * Where features that concern a whole decode join in. Each sets its hook when it is first used,
 * so that a bundle without it holds none of its code.
 */
export interface Hooks {
  /** The two reviews below, as one. */
  review?: Review
  /** Set by `sensitive`. */
  conceal?: Review
  /** Set by `sensitive`. It throws another error in place of one from `encode` that may quote a secret. */
  concealRefusal?: (error: unknown, root: Description) => void
  /** Set by `configure({ messages })`. */
  translate?: Review
  /** Set by the first asynchronous check: `~standard.validate`, with a promise if there is anything to wait for. */
  validateMaybeAsync?: (codec: Type<unknown>, input: unknown) => object
  /** Collects the asynchronous checks of the decode that is under way, if its caller will run them. */
  pending?: Map<unknown, PendingCheck> | undefined
}

export const hooks: Hooks = sharedAs('hooks', {})
