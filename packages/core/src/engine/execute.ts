import type { Context, Decoder, Validation } from 'io-ts'
import { type Cache, type Description, FAILED } from '../description.ts'
import { pathOf, toErrors } from '../errors/context.ts'
import { settings } from '../settings.ts'
import { State } from './run.ts'

// A successful decode leaves its state clean, so the next one allocates nothing but its result.
let spare: State | undefined

/** The stack can end before `maxDepth` does: in a foreign recursive codec, or when the limit was raised. */
const isOverflow = (run: State, error: unknown): boolean =>
  /call stack|much recursion/.test(Object(error).message) && (run.isInForeign || run.path.length > 64)

export const execute = (
  description: Description,
  input: unknown,
  type: Decoder<unknown, unknown>,
  context?: Context,
  compiled?: Cache['decode'],
): Validation<unknown> => {
  const run = spare ?? new State()
  spare = undefined
  run.maxDepth = settings.maxDepth
  run.context = context
  const levels = context ? run.down(pathOf(context)) : 0
  let value: unknown = FAILED
  try {
    value = compiled && settings.jit ? compiled(input, run) : run.decode(description, input)
  } catch (error) {
    if (error !== run) {
      if (!isOverflow(run, error)) throw error
      run.findings = []
      run.report('too_deep', 'nested too deep for the stack, or cyclic', input)
    }
  }
  if (run.asides.length) for (const { findings, deliver } of run.asides.splice(0)) deliver(findings)
  if (value !== FAILED) {
    run.up(levels, value)
    run.context = run.partial = undefined
    spare = run
    return { _tag: 'Right', right: value }
  }
  // io-ts would turn an empty Left into a Right.
  if (!run.findings.length) run.mismatch(description.expected, input)
  return { _tag: 'Left', left: toErrors(run.findings, context ?? [{ key: '', type, actual: input }]) }
}
