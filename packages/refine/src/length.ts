import type { Step } from '@unmarshal/core'
import { type Emitter, isDictionary, type JsonSchema, show } from '@unmarshal/core/extend'
import { builtIn } from './built-in.ts'

/** What has a length. A string's length counts Unicode code points, as in JSON Schema. */
export type Sized = string | readonly unknown[]

/** What the checks on length take: that, and what has entries to count. */
export type Countable =
  Sized | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> | Readonly<Record<string, unknown>>

const lengthOf = (value: Countable): number => {
  if (Array.isArray(value)) return value.length
  if (typeof value !== 'string') {
    // Bytes and other lists have a `length`, and maps and sets a `size`. In a record, those would be entries.
    const { length, size } = isDictionary(value)
      ? { length: Object.keys(value).length, size: 0 }
      : (value as { length?: number; size: number })
    return length ?? size
  }
  let count = 0
  for (let index = 0; index < value.length; count++)
    index += (value.codePointAt(index) as number) > 0xffff ? 2 : 1
  return count
}

const counted = (count: number, value: Countable): string =>
  `${count} ${typeof value === 'string' ? 'character' : 'item'}${count === 1 ? '' : 's'}`

/** So that a translation can tell items from characters. */
const typeParam = (value: Countable): { type?: string } =>
  typeof value === 'string' ? {} : { type: Array.isArray(value) ? 'array' : 'object' }

const KEYWORDS = new Map<unknown, string>([
  ['string', 'Length'],
  ['array', 'Items'],
  ['object', 'Properties'],
])

const keywords = (type: unknown, bounds: { min?: number; max?: number }): JsonSchema | undefined =>
  KEYWORDS.has(type)
    ? Object.fromEntries(Object.entries(bounds).map(([end, count]) => [end + KEYWORDS.get(type), count]))
    : undefined

const checkCount = (count: number): void => {
  if (!Number.isSafeInteger(count) || count < 0)
    throw new RangeError(`a length must be a whole number, got ${show(count)}`)
}

/** `quick` is a test on `length` that is enough for a string or an array to pass. */
const inlined =
  (quick: string, test: (value: Countable) => boolean) =>
  (value: string, emit: Emitter): string =>
    `(typeof ${value} === "string" || Array.isArray(${value})) && ${value}.length ${quick} || ${emit.constant(test)}(${value})`

/** A string, an array, a record, a map or a set that is not empty. */
export const nonEmpty = (message?: string): Step<Countable> => {
  const test = (value: Countable): boolean => (typeof value === 'string' ? value.length : lengthOf(value)) > 0
  return builtIn<Countable>(
    {
      code: 'non_empty',
      params: typeParam,
      expected: (value) => `a non-empty ${typeParam(value).type ?? 'string'}`,
      got: (value) => (typeof value === 'string' ? '""' : Array.isArray(value) ? '[]' : '{}'),
      test,
      inline: inlined('> 0', test),
      jsonSchema: (type) => keywords(type, { min: 1 }),
    },
    message,
  )
}

/**
 * At least `min` items, entries or code points.
 *
 * @example
 * c.pipe(c.string, minLength(2)).is('😀') // => false
 */
export const minLength = (min: number, message?: string): Step<Countable> => {
  checkCount(min)
  // A code point takes one or two code units, so most strings need no counting.
  const test = (value: Countable): boolean =>
    (typeof value === 'string' && value.length >= 2 * min) || lengthOf(value) >= min
  return builtIn<Countable>(
    {
      code: 'min_length',
      params: (value) => ({ min, ...typeParam(value) }),
      expected: (value) => `at least ${counted(min, value)}`,
      got: (value) => String(lengthOf(value)),
      test,
      inline: inlined(`>= ${2 * min}`, test),
      jsonSchema: (type) => keywords(type, { min }),
    },
    message,
  )
}

/** At most `max` items, entries or code points. */
export const maxLength = (max: number, message?: string): Step<Countable> => {
  checkCount(max)
  const test = (value: Countable): boolean =>
    (typeof value === 'string' && value.length <= max) || lengthOf(value) <= max
  return builtIn<Countable>(
    {
      code: 'max_length',
      params: (value) => ({ max, ...typeParam(value) }),
      expected: (value) => `at most ${counted(max, value)}`,
      got: (value) => String(lengthOf(value)),
      test,
      inline: inlined(`<= ${max}`, test),
      jsonSchema: (type) => keywords(type, { max }),
    },
    message,
  )
}

/**
 * Exactly `count` items, entries or code points.
 *
 * @example
 * c.pipe(c.string, length(2)).is('NO') // => true
 */
export const length = (count: number, message?: string): Step<Countable> => {
  checkCount(count)
  return builtIn<Countable>(
    {
      code: 'length',
      params: (value) => ({ length: count, ...typeParam(value) }),
      expected: (value) => counted(count, value),
      got: (value) => String(lengthOf(value)),
      test: (value) => lengthOf(value) === count,
      jsonSchema: (type) => keywords(type, { min: count, max: count }),
    },
    message,
  )
}
