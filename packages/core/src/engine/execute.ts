import type { Context, Decoder, Validation } from 'io-ts'
import { type Description, FAILED } from '../ground/description.ts'
import type { Path } from '../ground/path.ts'
import { settings } from '../ground/settings.ts'
import { pathOf, toErrors } from './errors.ts'
import { NONE, State } from './state.ts'

// The state of the last decode, if that left it clean, so that the next one allocates nothing but its result.
let spare: State | undefined

/** The stack can end before `maxDepth` does: in a foreign recursive codec, or when the limit was raised. */
const isOverflow = (run: State, error: unknown): boolean =>
  /call stack|much recursion/.test(Object(error).message) && (run.isInForeign || run.path.length > 64)

/**
 * Runs one decode from start to end. `type` heads the context of each error, unless io-ts gave a `context`.
 * `decode` stands in for the description's own, and `path` is where the input lies in some larger whole.
 */
export const execute = (
  description: Description,
  input: unknown,
  type: Decoder<unknown, unknown>,
  decode?: Description['decode'] | false,
  context?: Context,
  path: Path | undefined = context && pathOf(context),
): Validation<unknown> => {
  const run = spare ?? new State()
  spare = undefined
  run.maxDepth = settings.maxDepth
  run.context = context
  const levels = path ? run.down(path, description) : 0
  let value: unknown = FAILED
  try {
    value = decode ? decode(input, run) : run.decode(description, input)
  } catch (error) {
    if (error !== run) {
      if (!isOverflow(run, error)) throw error
      run.findings = []
      run.report('too_deep', 'nested too deep for the stack, or cyclic', input)
    }
  }
  if (run.deferred.length) for (const { findings, deliver } of run.deferred.splice(0)) deliver(findings)
  if (value !== FAILED) {
    run.up(levels, value)
    run.context = run.fields = undefined
    // An extension that recovered from an issue or an exception may have left anything behind.
    if (run.findings === NONE && !run.path.length && !run.memo && !run.claims) spare = run
    return { _tag: 'Right', right: value }
  }
  // io-ts would turn an empty Left into a Right.
  if (!run.findings.length) run.mismatch(description.expected, input)
  return { _tag: 'Left', left: toErrors(run.findings, context ?? [{ key: '', type, actual: input }]) }
}
