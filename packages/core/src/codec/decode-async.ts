import type * as t from 'io-ts'
import { toErrors } from '../engine/errors.ts'
import { type Hooks, hooks, type PendingCheck } from '../ground/hooks.ts'
import type { Finding } from '../ground/issue.ts'
import { checkLimit, settings } from '../ground/settings.ts'
import { hasRule, isAsyncRule } from '../walks/search.ts'
import { descriptionOf, toStandard } from './codec.ts'

/** Options of `decodeAsync`. */
export interface AsyncOptions {
  /** How many checks may be under way at once. Default 16. */
  readonly concurrency?: number
}

/** Decodes, and gives the asynchronous checks of the values that decoded, in the order of the decode. */
const decodeCollecting = <A, I>(codec: t.Decoder<I, A>, input: I): [t.Validation<A>, PendingCheck[]] => {
  const outer = hooks.pending
  const pending = new Map<unknown, PendingCheck>()
  hooks.pending = pending
  try {
    return [codec.decode(input), [...pending.values()]]
  } finally {
    hooks.pending = outer
  }
}

/** The first `most` issues of these checks, in their order, however long each takes. */
const findingsOf = async (
  checks: readonly PendingCheck[],
  most: number,
  concurrency: number,
): Promise<Finding[]> => {
  const failed: number[] = []
  let next = 0
  const work = async (): Promise<void> => {
    while (next < checks.length && failed.length < most) {
      const index = next++
      try {
        if (!(await checks[index].passes())) failed.push(index)
      } catch (error) {
        // The others start no further check.
        next = checks.length
        throw error
      }
    }
  }
  await Promise.all(Array.from({ length: Math.min(concurrency, checks.length) }, work))
  return failed
    .sort((a, b) => a - b)
    .slice(0, most)
    .map((index) => checks[index].finding)
}

const settle = async <A, I>(
  codec: t.Decoder<I, A>,
  [result, checks]: [t.Validation<A>, PendingCheck[]],
  concurrency = 16,
): Promise<t.Validation<A>> => {
  const errors = result._tag === 'Left' ? result.left : []
  const findings = await findingsOf(checks, settings.maxIssues - errors.length, concurrency)
  if (!findings.length) return result
  return {
    _tag: 'Left',
    left: [...errors, ...toErrors(findings, [{ key: '', type: codec as t.Decoder<unknown, A> }])],
  }
}

/**
 * Decodes, and runs the `checkAsync` steps of the values that decoded, several at a time. Their issues follow the
 * others, in the order of the decode. If a check rejects, so does this.
 *
 * @example
 * await c.decodeAsync(c.int, 1) // => c.right(1)
 */
export const decodeAsync = async <A, I>(
  codec: t.Decoder<I, A>,
  input: NoInfer<I>,
  { concurrency }: AsyncOptions = {},
): Promise<t.Validation<A>> => {
  checkLimit('concurrency', concurrency)
  return settle(codec, decodeCollecting(codec, input), concurrency)
}

export const validateMaybeAsync: NonNullable<Hooks['validateMaybeAsync']> = (codec, input) => {
  const decoded = decodeCollecting(codec, input)
  // An io-ts codec does not show its parts, so a check inside one is only found when it is reached.
  const isAsync = decoded[1].length > 0 || hasRule(descriptionOf(codec), isAsyncRule)
  return isAsync ? settle(codec, decoded).then(toStandard) : toStandard(decoded[0])
}
