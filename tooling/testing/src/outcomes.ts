import { deepStrictEqual } from 'node:assert'
import { inspect } from 'node:util'
import * as c from '@unmarshal/core'
import { descriptionOf } from '@unmarshal/core/extend'
import type { Type, Validation } from 'io-ts'

export const canGenerateCode: boolean = !process.execArgv.includes('--disallow-code-generation-from-strings')

export const withSettings = <T>(settings: Partial<c.Settings>, work: () => T): T => {
  const before = c.configure(settings)
  try {
    return work()
  } finally {
    c.configure(before)
  }
}

export type Outcome<A> = { value: A } | { issues: c.Issue[] }

export const outcomeOf = <A>(result: Validation<A>): Outcome<A> =>
  c.isRight(result) ? { value: result.right } : { issues: c.issues(result.left) }

/** Runs the work on the plain path, then until it is compiled, and demands the same each time. */
const onEveryPath = <T>(work: () => T): T => {
  const plain = withSettings({ jit: false }, work)
  for (let use = 0; use < 3; use++) deepStrictEqual(work(), plain, 'the fast path differs from the plain one')
  return plain
}

/** The value that the interpreter and the compiler agree on. */
export const decoded = <A, O>(codec: Type<A, O>, input: unknown): A =>
  onEveryPath(() => c.decodeOrThrow(codec, input))

export const encoded = <A, O>(codec: Type<A, O>, value: A): O => onEveryPath(() => codec.encode(value))

/** The issues that they agree on. */
export const failure = <A, O>(codec: Type<A, O>, input: unknown): c.Issue[] => {
  const outcome = onEveryPath(() => outcomeOf(codec.decode(input)))
  if ('value' in outcome) throw new Error('expected a Left, got a Right')
  return outcome.issues
}

/** The same, as `formatErrors` prints them. */
export const problems = <A, O>(codec: Type<A, O>, input: unknown): string[] => {
  failure(codec, input)
  const result = codec.decode(input)
  return c.isLeft(result) ? c.formatErrors(result.left).split('\n') : []
}

/** Whether generated code now decodes for this codec. It looks into the engine, so it is for our tests alone. */
export const isCompiled = (codec: c.CodecLike): boolean => {
  const { cache, decode } = descriptionOf(codec)
  const { decode: decoder = decode } = cache as { decode?: unknown }
  return decoder !== decode
}

/** The reason for which `encode` throws on every path, once `tryEncode` is seen to give a Left. */
export const refusal = <A, O>(codec: Type<A, O>, value: A): string =>
  onEveryPath(() => {
    if (c.isRight(c.tryEncode(codec, value))) throw new Error('expected a Left from tryEncode, got a Right')
    try {
      codec.encode(value)
    } catch (error) {
      return (error as Error).message
    }
    throw new Error('expected encode to throw')
  })

/** What `encode` writes for a value that would come back changed, once `tryEncode` is seen to report that. */
export const writtenUnfaithfully = <A, O>(codec: Type<A, O>, value: A): O => {
  const outcome = outcomeOf(c.tryEncode(codec, value))
  deepStrictEqual('issues' in outcome && outcome.issues.map(({ code }) => code), ['cannot_encode'])
  const wire = encoded(codec, value)
  decoded(codec, wire)
  return wire
}

/** The value that an input decodes to, once `is` and a round trip through `tryEncode` are seen to hold for it. */
export const roundTripped = <A, O>(codec: Type<A, O>, input: unknown): A => {
  const value = decoded(codec, input)
  deepStrictEqual(codec.is(value), true, '`is` refuses what was decoded')
  const wire = encoded(codec, value)
  deepStrictEqual(outcomeOf(c.tryEncode(codec, value)), { value: wire })
  deepStrictEqual(decoded(codec, wire), value)
  return value
}

/** All that a program could print or send of a Left. */
export const allThatShows = (result: Validation<unknown>): string => {
  if (c.isRight(result)) throw new Error('expected a Left, got a Right')
  const { left } = result
  const error = new c.DecodeError(left)
  return [
    c.formatErrors(left, { excerpts: true }),
    JSON.stringify([result, c.issues(left), c.fieldErrors(left)]),
    inspect([result, error], { depth: 12, maxStringLength: null, maxArrayLength: null }),
  ].join('\n')
}
