import { type Codec, type CodecLike, descriptionOf, toCodec } from '../codec.ts'
import { type Description, decodedSide, FAILED, type JsonSchema, type Path } from '../description.ts'
import { encodeWith } from '../engine/compiler.ts'
import type { Emitter } from '../engine/emitter.ts'
import { decoderIn, type Run, type State } from '../engine/run.ts'
import type { Issue } from '../errors/issue.ts'
import { requireFields } from '../objects/field.ts'
import { type Dictionary, get } from '../values.ts'
import { wrapper } from '../wrapper.ts'
import { wirePath } from './wire-path.ts'

/** A check, a normaliser or a note on decoded values. */
export interface Rule<A = unknown> {
  /** Names the rule where it cannot be expressed as JSON Schema. */
  readonly name: string
  /** For a check: whether the value passes. */
  test?(value: A): unknown
  /** For a check: the issue of a value that failed. Its path leads into the decoded value. */
  issue?(value: A): Pick<Issue, 'code' | 'message' | 'params'> & { readonly path?: Path }
  /** For a check: `test` as an expression, for the compiler. */
  inline?(value: string, emit: Emitter): string
  /** For a check on a struct: it reads only these fields, so it runs even where others failed. */
  readonly fields?: readonly string[]
  /** For a normaliser: it runs on decode and on encode, and must not change its argument. */
  normalize?(value: A): A
  /** True when the rule calls no user code. */
  readonly pure?: boolean
  /** The keywords that say the same for a value of this schema type; `undefined` where there are none. */
  jsonSchema?(type: unknown): JsonSchema | undefined
  /** True when the rule only describes, so that its keywords hold for the wire value too. */
  readonly isNote?: boolean
}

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

export const withRules = (base: Description, added: readonly Rule[]): Description => {
  if (!added.length) return base
  const inner = unchecked(base)
  const rules = [...(base.rules ?? []), ...added]
  const normalisers = rules.filter((rule) => rule.normalize)
  const fieldChecks = inner.fields ? rules.filter((rule) => rule.fields) : []

  const report = (rule: Rule, value: unknown, input: unknown, run: Run): void => {
    const {
      code,
      message,
      path = [],
      ...details
    } = rule.issue?.(value) ?? { code: 'check', message: `failed ${rule.name}` }
    run.report(code, message, value, { ...details, path: wirePath(inner, path, input) })
  }

  /** Reports the rule at `index`, and runs those after it, so that all failures are known. */
  const fail = (index: number, failing: unknown, input: unknown, run: Run): typeof FAILED => {
    let value = failing
    let mayBeNarrowed = false
    for (const [offset, rule] of rules.slice(index).entries()) {
      try {
        if (rule.normalize) value = rule.normalize(value)
        else if (offset === 0 || (rule.test && !rule.test(value))) {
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
    const partial = (run as State).partial as Dictionary | undefined
    for (const rule of partial ? fieldChecks : [])
      if (rule.fields?.every((name) => get(partial as Dictionary, name) !== FAILED) && !rule.test?.(partial))
        report(rule, partial, input, run)
    return FAILED
  }

  const apply = (decoded: unknown, input: unknown, run: Run): unknown => {
    let value = decoded
    for (const [index, rule] of rules.entries()) {
      if (rule.normalize) value = rule.normalize(value)
      else if (rule.test && !rule.test(value)) return fail(index, value, input, run)
    }
    return value
  }

  const mend = (value: unknown): unknown =>
    normalisers.reduce((mended, rule) => rule.normalize?.(mended), value)

  return wrapper(inner, {
    kind: 'rules',
    rules,
    pure: !!inner.pure && rules.every((rule) => rule.pure),
    choices: inner.choices,
    decode(input, run) {
      const value = decoderIn(run, inner)(input, run)
      return value === FAILED ? checkPartial(input, run) : apply(value, input, run)
    },
    encode: (value) => encodeWith(inner, mend(value)),
    compileDecode(emit, input) {
      const value = emit.variable(emit.decode(inner, input))
      const onFailure = fieldChecks.length ? emit.here(`${emit.constant(checkPartial)}(${input}, run)`) : ''
      emit.line(`if (${value} === FAILED) { ${onFailure} } else do {`)
      for (const [index, rule] of rules.entries()) {
        if (rule.normalize) emit.line(`${value} = ${emit.constant(rule.normalize)}(${value})`)
        else if (rule.test) {
          const test = rule.inline?.(value, emit) ?? `${emit.constant(rule.test)}(${value})`
          const failure = emit.here(`${emit.constant(fail)}(${index}, ${value}, ${input}, run)`)
          emit.line(`if (!(${test})) { ${value} = ${failure}; break }`)
        }
      }
      emit.line('} while (false)')
      return value
    },
    compileEncode: (emit, value) =>
      emit.encode(
        inner,
        emit.variable(normalisers.reduce((code, rule) => `${emit.constant(rule.normalize)}(${code})`, value)),
      ),
    rewrap: (other) => withRules(other, rules),
    decoded: () => withRules(decodedSide(inner), rules),
    jsonSchema: (writer) => writer.rules(inner, rules),
  })
}

/**
 * A step that adds a rule to a codec. Rules run in the order in which they were added, and all failures are reported.
 *
 * @example
 * const even = c.addRule<number>({ name: 'even', test: (n) => n % 2 === 0 })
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
    const extras = base.kind === 'foreign' ? [] : Object.entries(codec).filter(([key]) => !(key in checked))
    return Object.assign(checked, Object.fromEntries(extras)) as never
  }
