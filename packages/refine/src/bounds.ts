import type { Step } from '@unmarshal/core'
import { type JsonSchema, show, timeOf } from '@unmarshal/core/extend'
import { builtIn } from './built-in.ts'

/** What has an order. */
export type Ordered = number | bigint | Date

/** The values that a bound of type `B` applies to. Numbers and bigints compare exactly with each other. */
export type Like<B> = B extends Date ? Date : number | bigint

/** A date is taken by its time, so that a later change to it does not move the bound. */
export const boundOf = (bound: Ordered): number | bigint => {
  const value = timeOf(bound) ?? bound
  if (Number.isNaN(value) || (typeof value !== 'number' && typeof value !== 'bigint'))
    throw new TypeError(`a bound must be a number, a bigint or a valid date, got ${show(bound)}`)
  return value
}

export const numericKeywords = (type: unknown, keywords: Record<string, Ordered>): JsonSchema | undefined =>
  type === 'number' || type === 'integer'
    ? Object.fromEntries(
        Object.entries(keywords)
          .map(([keyword, bound]) => [keyword, Number(bound)] as const)
          .filter(([, bound]) => Number.isFinite(bound)),
      )
    : undefined

const COMPARISONS = {
  min: ['>=', 'at least', 'minimum', (a: Ordered, b: Ordered) => a >= b],
  max: ['<=', 'at most', 'maximum', (a: Ordered, b: Ordered) => a <= b],
  greater_than: ['>', 'more than', 'exclusiveMinimum', (a: Ordered, b: Ordered) => a > b],
  less_than: ['<', 'less than', 'exclusiveMaximum', (a: Ordered, b: Ordered) => a < b],
} as const

const compare = <B extends Ordered>(
  code: keyof typeof COMPARISONS,
  param: string,
  bound: B,
  message?: string,
): Step<Like<B>> => {
  const [operator, words, keyword, holds] = COMPARISONS[code]
  const limit = boundOf(bound)
  return builtIn<Like<B>>(
    {
      code,
      params: { [param]: bound },
      expected: `${words} ${show(bound)}`,
      test: (value) => holds(value, limit),
      inline: (value, emit) => `${value} ${operator} ${emit.constant(limit)}`,
      jsonSchema: (type) => numericKeywords(type, { [keyword]: limit }),
    },
    message,
  )
}

/**
 * At least `bound`.
 *
 * @example
 * c.pipe(c.dateTime, min(new Date(0))).is(new Date(-1)) // => false
 */
export const min = <B extends Ordered>(bound: B, message?: string): Step<Like<B>> =>
  compare('min', 'min', bound, message)

/** At most `bound`. */
export const max = <B extends Ordered>(bound: B, message?: string): Step<Like<B>> =>
  compare('max', 'max', bound, message)

/** More than `bound`. */
export const greaterThan = <B extends Ordered>(bound: B, message?: string): Step<Like<B>> =>
  compare('greater_than', 'bound', bound, message)

/** Less than `bound`. */
export const lessThan = <B extends Ordered>(bound: B, message?: string): Step<Like<B>> =>
  compare('less_than', 'bound', bound, message)

/**
 * From `low` to `high`, both included.
 *
 * @example
 * c.pipe(c.int, between(1, 13)).is(14) // => false
 */
export const between = <B extends Ordered>(low: B, high: Like<B>, message?: string): Step<Like<B>> => {
  const [from, to] = [boundOf(low), boundOf(high)]
  if (from > to) throw new RangeError(`nothing lies from ${show(low)} to ${show(high)}`)
  return builtIn<Like<B>>(
    {
      code: 'between',
      params: { min: low, max: high },
      expected: `a value from ${show(low)} to ${show(high)}`,
      test: (value) => (value as number) >= from && (value as number) <= to,
      inline: (value, emit) => `${value} >= ${emit.constant(from)} && ${value} <= ${emit.constant(to)}`,
      jsonSchema: (type) => numericKeywords(type, { minimum: from, maximum: to }),
    },
    message,
  )
}
