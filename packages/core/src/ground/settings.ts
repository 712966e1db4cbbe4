import type { WordableIssue } from './issue.ts'
import { sharedAs } from './shared.ts'

/** What `configure` sets, for the whole process. */
export interface Settings {
  /** Whether codecs are compiled. With `false`, code generation is not even tried. Default `true`. */
  jit: boolean
  /** How many objects and arrays may lie inside one another. Default 512. */
  maxDepth: number
  /** How many issues one decode reports. Default 100. */
  maxIssues: number
  /** How many digits an integer that is read from text may have. Default 1,000. */
  maxDigits: number
  /** Words the issues that have no wording of your own. Where it gives `undefined`, ours stays. */
  messages?: ((issue: WordableIssue) => string | undefined) | undefined
}

export const settings: Settings = sharedAs<Settings>('settings', {
  jit: true,
  maxDepth: 512,
  maxIssues: 100,
  maxDigits: 1000,
  messages: undefined,
})

/** Throws unless a limit is absent, a whole number from 1, or `Infinity`. */
export const checkLimit = (name: string, limit: unknown): void => {
  if (limit === undefined || limit === Infinity || (Number.isInteger(limit) && (limit as number) > 0)) return
  throw new RangeError(`${name} must be a whole number from 1, got ${String(limit)}`)
}
