import type { Step } from '@unmarshal/core'
import { type JsonSchema, show } from '@unmarshal/core/extend'
import { builtIn } from './built-in.ts'

/** What has a length. A string's length counts Unicode code points, as in JSON Schema. */
export type Sized = string | readonly unknown[]

const lengthOf = (value: Sized): number => {
  if (typeof value !== 'string') return value.length
  let count = 0
  for (let index = 0; index < value.length; count++)
    index += (value.codePointAt(index) as number) > 0xffff ? 2 : 1
  return count
}

const counted = (count: number, value: Sized): string =>
  `${count} ${typeof value === 'string' ? 'character' : 'item'}${count === 1 ? '' : 's'}`

const keyword = (type: unknown, end: 'min' | 'max', count: number): JsonSchema | undefined =>
  type === 'string' ? { [`${end}Length`]: count } : type === 'array' ? { [`${end}Items`]: count } : undefined

const checkCount = (count: number): void => {
  if (!Number.isSafeInteger(count) || count < 0)
    throw new RangeError(`a length must be a whole number, got ${show(count)}`)
}

/** A string or an array that is not empty. */
export const nonEmpty = (message?: string): Step<Sized> =>
  builtIn<Sized>(
    {
      code: 'non_empty',
      expected: (value) => `a non-empty ${typeof value === 'string' ? 'string' : 'array'}`,
      got: (value) => (typeof value === 'string' ? '""' : '[]'),
      test: (value) => value.length > 0,
      inline: (value) => `${value}.length > 0`,
      jsonSchema: (type) => keyword(type, 'min', 1),
    },
    message,
  )

/**
 * At least `min` items, or code points.
 *
 * @example
 * c.pipe(c.string, minLength(2)).is('😀') // => false
 */
export const minLength = (min: number, message?: string): Step<Sized> => {
  checkCount(min)
  // A code point takes one or two code units, so most strings need no counting.
  const test = (value: Sized): boolean => value.length >= 2 * min || lengthOf(value) >= min
  return builtIn<Sized>(
    {
      code: 'min_length',
      params: { min },
      expected: (value) => `at least ${counted(min, value)}`,
      got: (value) => String(lengthOf(value)),
      test,
      inline: (value, emit) => `${value}.length >= ${2 * min} || ${emit.constant(test)}(${value})`,
      jsonSchema: (type) => keyword(type, 'min', min),
    },
    message,
  )
}

/** At most `max` items, or code points. */
export const maxLength = (max: number, message?: string): Step<Sized> => {
  checkCount(max)
  const test = (value: Sized): boolean => value.length <= max || lengthOf(value) <= max
  return builtIn<Sized>(
    {
      code: 'max_length',
      params: { max },
      expected: (value) => `at most ${counted(max, value)}`,
      got: (value) => String(lengthOf(value)),
      test,
      inline: (value, emit) => `${value}.length <= ${max} || ${emit.constant(test)}(${value})`,
      jsonSchema: (type) => keyword(type, 'max', max),
    },
    message,
  )
}
