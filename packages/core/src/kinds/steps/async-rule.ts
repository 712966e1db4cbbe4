import { validateMaybeAsync } from '../../codec/decode-async.ts'
import { type Definition, type Description, FAILED } from '../../ground/description.ts'
import { hooks, type PendingCheck } from '../../ground/hooks.ts'
import type { Rule } from '../../ground/rule.ts'
import type { Run } from '../../ground/run.ts'
import { addRule, reportRule, type Step, unchecked } from './rules.ts'

/** A check that has to wait for its answer. */
export interface AsyncRule<A = unknown> extends Pick<Rule<A>, 'name' | 'issue' | 'hasOwnWording'> {
  /** Whether the value passes, or a promise of that. */
  test(value: A): unknown
}

const requirePending = (): Map<unknown, PendingCheck> => {
  if (hooks.pending) return hooks.pending
  throw new Error('this codec has an asynchronous check, which decode cannot wait for; use decodeAsync')
}

/**
 * The issue that the check would give is deferred, so that it gets its wire path, position and wording like any other,
 * and is dropped with the member of a union that is not taken. `decodeAsync` gets it when the decode ends.
 */
const deferring = (rule: AsyncRule, node: Description): Partial<Definition> => {
  const defer = (value: unknown, input: unknown, run: Run): unknown => {
    requirePending()
    if (value === FAILED) return FAILED
    const outer = run.beginAttempt()
    reportRule(rule, value, unchecked(node), input, run)
    const { findings } = run.endAttempt(outer, value)
    const passes = (): unknown => rule.test(value)
    // Two members of an intersection may share one result, and with it this check.
    run.defer({ findings, deliver: ([finding]) => requirePending().set(passes, { passes, finding }) })
    return value
  }
  return {
    decode: (input, run) => defer(node.decode(input, run), input, run),
    compileDecode: (emit, input) =>
      emit.variable(emit.here(`${emit.constant(defer)}(${emit.decode(node, input)}, ${input}, run)`)),
  }
}

/**
 * A step that adds a check for `decodeAsync` to run, once the value has passed the codec's other checks.
 *
 * @example
 * const Free = c.pipe(c.string, addAsyncRule<string>({ name: 'free', test: async (name) => name !== 'admin' }))
 * c.isLeft(await c.decodeAsync(Free, 'admin')) // => true
 */
export const addAsyncRule = <A>(rule: AsyncRule<A>): Step<A> => {
  hooks.validateMaybeAsync = validateMaybeAsync
  return addRule<A>({ name: rule.name, layer: 'async', around: (node) => deferring(rule, node) })
}
