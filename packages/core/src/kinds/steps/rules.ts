import { type Codec, type CodecLike, descriptionOf, toCodec } from '../../codec/codec.ts'
import { encodeWith } from '../../engine/compiler.ts'
import { type Description, decodedSide, FAILED } from '../../ground/description.ts'
import type { Emitter } from '../../ground/emitter.ts'
import { isKind } from '../../ground/node-kind.ts'
import { refuseToEncode } from '../../ground/refusal.ts'
import type { Rule } from '../../ground/rule.ts'
import type { Run } from '../../ground/run.ts'
import { synchronous } from '../../ground/synchronous.ts'
import { type Dictionary, get } from '../../ground/values.ts'
import { wrapper } from '../../ground/wrapper.ts'
import { wirePath } from '../../walks/wire-path.ts'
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
  name: rule.name,
  ...(rule.test && { test: rule.test.bind(rule) }),
  ...(rule.issue && { issue: rule.issue.bind(rule) }),
  ...(rule.normalize && { normalize: rule.normalize.bind(rule) }),
  ...(rule.jsonSchema && { jsonSchema: rule.jsonSchema.bind(rule) }),
  ...(rule.fields && { fields: rule.fields }),
  pure: !!rule.pure,
  isNote: !!rule.isNote,
  ...changes,
})

const passes = (rule: Rule, value: unknown): boolean => !rule.test || !!synchronous(rule.test(value))

const issueOf = (rule: Rule, value: unknown): ReturnType<NonNullable<Rule['issue']>> =>
  rule.issue?.(value) ?? { code: 'check', message: `failed ${rule.name}` }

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
    else if (!passes(rule, mended))
      refuseToEncode(`the ${how} value would not be read back (${issueOf(rule, mended).message})`)
  return value
}

export const withRules = (base: Description, added: readonly Rule[]): Description => {
  if (!added.length) return base
  const inner = unchecked(base)
  const rules = [...(base.rules ?? []), ...added]
  const normalisers = rules.filter((rule) => rule.normalize)
  const fieldChecks = inner.fields ? rules.filter((rule) => rule.fields) : []

  const report = (rule: Rule, value: unknown, input: unknown, run: Run): void => {
    const { code, message, path = [], ...details } = issueOf(rule, value)
    run.report(code, message, value, { ...details, rule, path: wirePath(inner, path, input) })
  }

  /** Reports the rule at `index`, and runs those after it, so that all failures are known. */
  const fail = (index: number, failing: unknown, input: unknown, run: Run): typeof FAILED => {
    let value = failing
    let mayBeNarrowed = false
    for (const [offset, rule] of rules.slice(index).entries()) {
      try {
        if (rule.normalize) value = rule.normalize(value)
        else if (offset === 0 || !passes(rule, value)) {
          report(rule, value, input, run)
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
        report(rule, partial, input, run)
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

  return wrapper(inner, {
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
    decoded: () => withRules(decodedSide(inner), rules),
    jsonSchema: (writer) => writer.rules(inner, rules),
  })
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
