import { type Codec, type CodecLike, descriptionOf, toCodec } from '../../codec/codec.ts'
import { encodeWith } from '../../engine/compiler.ts'
import { type Description, decodedSide, describe, FAILED } from '../../ground/description.ts'
import type { Emitter } from '../../ground/emitter.ts'
import { isKind } from '../../ground/node-kind.ts'
import { refuseToEncode } from '../../ground/refusal.ts'
import type { Rule, RuleIssue } from '../../ground/rule.ts'
import type { Run } from '../../ground/run.ts'
import type { JsonSchema } from '../../ground/schema-writer.ts'
import { synchronous } from '../../ground/synchronous.ts'
import { type Dictionary, get } from '../../ground/values.ts'
import { wrapper } from '../../ground/wrapper.ts'
import { isAsyncRule } from '../../walks/search.ts'
import { wirePath } from '../../walks/wire-path.ts'
import { serialisable } from '../../words/params.ts'
import { requireFields } from '../objects/field.ts'

/** A step for `pipe` that keeps the codec's type, and what else it can do. */
export type Step<A> = <C extends CodecLike<A>>(codec: Given<C, A>) => Kept<C>

/** `C`. While TypeScript infers `A` from a step's place in a pipe, it takes `C` for `any`, and must still see `A`. */
type Given<C, A> = 0 extends 1 & C ? CodecLike<A> : C

/** A codec after a step. One from io-ts has become one of ours. */
export type Kept<C extends CodecLike> = C extends { readonly '~standard': unknown }
  ? C
  : Codec<C['_A'], C['_O']>

/** A description without its rules. */
export const unchecked = (description: Description): Description =>
  description.rules ? (description.inner as Description) : description

/** The same rule with another `test` or `normalize`. It may be an instance of a class, whose methods use `this`. */
export const changeRule = (rule: Rule, changes: Pick<Rule, 'test' | 'normalize'>): Rule => ({
  ...rule,
  inline: undefined,
  name: rule.name,
  ...(rule.test && { test: rule.test.bind(rule) }),
  ...(rule.issue && { issue: rule.issue.bind(rule) }),
  ...(rule.issues && { issues: rule.issues.bind(rule) }),
  ...(rule.normalize && { normalize: rule.normalize.bind(rule) }),
  ...(rule.jsonSchema && { jsonSchema: rule.jsonSchema.bind(rule) }),
  ...(rule.fields && { fields: rule.fields }),
  ...changes,
})

const passes = (rule: Rule, value: unknown): boolean => !rule.test || !!synchronous(rule.test(value))

/** Yields the issues of a value that failed a rule. There is always at least one, or the failure would go unreported. */
function* issuesOf(rule: Rule, value: unknown): Generator<RuleIssue> {
  let hasIssue = false
  for (const issue of rule.issues?.(value) ?? []) {
    hasIssue = true
    yield issue
  }
  if (!hasIssue) yield rule.issue?.(value) ?? { code: 'check', message: `failed ${rule.name}` }
}

/** Reports that a value, which `inner` made of `input`, has broken a rule. */
export const reportRule = (
  rule: Rule,
  value: unknown,
  inner: Description,
  input: unknown,
  run: Run,
): void => {
  for (const { code, message, params, path = [] } of issuesOf(rule, value)) {
    run.report(code, message, value, {
      ...(params && { params: serialisable(params) }),
      path: wirePath(inner, path, input),
      wording: rule.hasOwnWording ? 'fixed' : undefined,
      rule,
    })
    if (run.isFull()) break
  }
}

/** What the rules share that leave decoding and JSON Schema as they are. */
export const NOTE = { pure: true, isNote: true, jsonSchema: (): JsonSchema => ({}) } as const

/** Whether a rule only hides or words issues, and so holds for whatever is made from its codec. */
export const isAboutIssues = ({ layer }: Rule): boolean => layer === 'secret' || layer === 'wording'

/** Throws where a step's maker was handed to `pipe` in place of the step, and so got the codec. */
export const requireCalled = (name: string, argument: unknown): void => {
  if (typeof (argument as CodecLike | undefined)?.validate === 'function')
    throw new TypeError(`${name} makes a step, so call it: pipe(codec, ${name}())`)
}

/** The rules that a value passes last on its way out of a description, also those behind a default. */
export const rulesAround = (description: Description): readonly Rule[] => {
  const { inner, rules = [] } = description
  return inner && isKind(description, 'rules', 'default') ? [...rulesAround(inner), ...rules] : []
}

/**
 * Checks that come before a step that changes the value have not seen the result, but will when it is read back.
 * This throws if they would refuse it then, and else gives the value.
 */
export const requireReadable = (rules: readonly Rule[], value: unknown, how: string): unknown => {
  let mended = value
  for (const rule of rules)
    if (rule.normalize) mended = rule.normalize(mended)
    else if (!passes(rule, mended)) {
      const [{ message }] = issuesOf(rule, mended)
      refuseToEncode(`the ${how} value would not be read back (${message})`)
    }
  return value
}

export const withRules = (base: Description, added: readonly Rule[]): Description => {
  if (!added.length) return base
  const inner = unchecked(base)
  const rules = [...(base.rules ?? []), ...added]
  const normalisers = rules.filter((rule) => rule.normalize)
  const fieldChecks = inner.fields ? rules.filter((rule) => rule.fields) : []

  /** Reports the rule at `index`, and runs those after it, so that all failures are known. */
  const fail = (index: number, failing: unknown, input: unknown, run: Run): typeof FAILED => {
    let value = failing
    let mayBeNarrowed = false
    for (const [offset, rule] of rules.slice(index).entries()) {
      try {
        if (rule.normalize) value = rule.normalize(value)
        else if (offset === 0 || !passes(rule, value)) {
          reportRule(rule, value, inner, input, run)
          mayBeNarrowed ||= !rule.pure
        }
      } catch (error) {
        // The failed check may have been a type guard, on which this rule relies.
        if (!(mayBeNarrowed && error instanceof TypeError)) throw error
      }
    }
    return FAILED
  }

  const checkPartial = (input: unknown, run: Run): typeof FAILED => {
    const partial = run.failedFields()
    for (const rule of partial ? fieldChecks : [])
      if (rule.fields?.every((name) => get(partial as Dictionary, name) !== FAILED) && !passes(rule, partial))
        reportRule(rule, partial, inner, input, run)
    return FAILED
  }

  const apply = (decoded: unknown, input: unknown, run: Run): unknown => {
    let value = decoded
    for (const [index, rule] of rules.entries()) {
      if (rule.normalize) value = rule.normalize(value)
      else if (!passes(rule, value)) return fail(index, value, input, run)
    }
    return value
  }

  const mend = (value: unknown): unknown =>
    normalisers.reduce((mended, rule) => rule.normalize?.(mended), value)

  const all = [...rulesAround(inner), ...rules]
  const early = all.slice(0, Math.max(all.map((rule) => !!rule.normalize).lastIndexOf(true), 0))
  const hasEarlyChecks = normalisers.length > 0 && early.some((rule) => rule.test)

  const compileEncode = (emit: Emitter, value: string): string =>
    emit.encode(
      inner,
      emit.variable(normalisers.reduce((code, rule) => `${emit.constant(rule)}.normalize(${code})`, value)),
    )

  const checked = wrapper(inner, {
    kind: 'rules',
    rules,
    pure: !!inner.pure && rules.every((rule) => rule.pure),
    choices: inner.choices,
    decode(input, run) {
      const value = run.decoderOf(inner)(input, run)
      return value === FAILED ? checkPartial(input, run) : apply(value, input, run)
    },
    encode: (value) =>
      encodeWith(inner, hasEarlyChecks ? requireReadable(early, mend(value), 'normalised') : mend(value)),
    compileDecode(emit, input) {
      const value = emit.variable(emit.decode(inner, input))
      const onFailure = fieldChecks.length ? emit.here(`${emit.constant(checkPartial)}(${input}, run)`) : ''
      emit.line(`if (${value} === FAILED) { ${onFailure} } else do {`)
      for (const [index, rule] of rules.entries()) {
        if (rule.normalize) emit.line(`${value} = ${emit.constant(rule)}.normalize(${value})`)
        else if (rule.test) {
          const test =
            rule.inline?.(value, emit) ??
            `${emit.constant(synchronous)}(${emit.constant(rule)}.test(${value}))`
          const failure = emit.here(`${emit.constant(fail)}(${index}, ${value}, ${input}, run)`)
          emit.line(`if (!(${test})) { ${value} = ${failure}; break }`)
        }
      }
      emit.line('} while (false)')
      return value
    },
    ...(!hasEarlyChecks && { compileEncode }),
    rewrap: (other) => withRules(other, rules),
    decoded: () =>
      withRules(
        decodedSide(inner),
        rules.filter((rule) => !isAsyncRule(rule)),
      ),
    jsonSchema: (writer) => writer.rules(inner, rules),
  })
  let node = checked
  for (const layer of ['async', 'secret', 'wording'])
    for (const rule of rules) if (rule.layer === layer) node = describe({ ...node, ...rule.around?.(node) })
  return node
}

/**
 * A step that adds a rule to a codec. Rules run in the order in which they were added, and all failures are reported.
 *
 * @example
 * const even = addRule<number>({ name: 'even', test: (n) => n % 2 === 0 })
 * c.pipe(c.int, even).is(3) // => false
 */
export const addRule =
  <A>(rule: Rule<A>): Step<A> =>
  (codec) => {
    const base = descriptionOf(codec)
    const { fields } = unchecked(base)
    if (fields) requireFields(fields, rule.fields ?? [])
    const checked = toCodec<object>(withRules(base, [rule]))
    // What a kind of codec offers beyond `Codec` stays: a struct's `props`, an enum's `values`.
    const extras = isKind(base, 'foreign') ? [] : Object.entries(codec).filter(([key]) => !(key in checked))
    return Object.assign(checked, Object.fromEntries(extras)) as never
  }
