import type { Decoder, Validation } from 'io-ts'
import { type Description, FAILED } from '../ground/description.ts'
import { hooks, type Review } from '../ground/hooks.ts'
import { settings } from '../ground/settings.ts'
import { toErrors } from './errors.ts'
import { NONE, State } from './state.ts'

// The state of the last decode, if that left it clean, so that the next one allocates nothing but its result.
let spare: State | undefined

/** The stack can end before `maxDepth` does: in a foreign recursive codec, or when the limit was raised. */
const isOverflow = (run: State, error: unknown): boolean =>
  /call stack|much recursion/.test(Object(error).message) && (run.isInForeign || run.path.length > 64)

/** Reports the end of the stack. Any other error, but for the one by which a run aborts itself, is the user's. */
const recover = (run: State, error: unknown, input: unknown): void => {
  if (error === run) return
  if (!isOverflow(run, error)) throw error
  run.findings = NONE
  run.report('too_deep', 'nested too deep for the stack, or cyclic', input)
}

const reviewed: Review = (findings, root) => hooks.review?.(findings, root) ?? findings

const deliverAll = (run: State, root: Description): void => {
  for (const { findings, deliver } of run.asides.splice(0)) deliver(reviewed(findings, root))
}

const toLeft = (
  run: State,
  description: Description,
  input: unknown,
  type: Decoder<unknown, unknown>,
): Validation<never> => {
  // io-ts would turn an empty Left into a Right.
  if (!run.findings.length) run.mismatch(description.expected, input)
  const findings = reviewed(run.findings, description)
  const actual = findings[0].isConcealed ? undefined : input
  return { _tag: 'Left', left: toErrors(findings, run.context ?? [{ key: '', type, actual }]) }
}

/**
 * Runs one decode from start to end. `type` heads the context of each error, and `decode` stands in for the
 * description's own. The rare parts are functions of their own, so that the engine can inline this one.
 */
export const execute = (
  description: Description,
  input: unknown,
  type: Decoder<unknown, unknown>,
  decode?: ((input: unknown, run: State) => unknown) | false,
): Validation<unknown> => {
  const run = spare ?? new State()
  spare = undefined
  run.maxDepth = settings.maxDepth
  let value: unknown = FAILED
  try {
    value = decode ? decode(input, run) : run.decode(description, input)
  } catch (error) {
    recover(run, error, input)
  }
  if (run.asides.length) deliverAll(run, description)
  if (value === FAILED) return toLeft(run, description, input, type)
  // An extension that recovered from an issue or an exception may have left anything behind.
  if (run.findings === NONE && !run.path.length && !run.memo && !run.claims) spare = run
  run.fields = undefined
  return { _tag: 'Right', right: value }
}
