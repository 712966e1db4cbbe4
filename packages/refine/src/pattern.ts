import type { Step } from '@unmarshal/core'
import { once, printable, show } from '@unmarshal/core/extend'
import { builtIn } from './built-in.ts'
import { schemaPatternOf } from './schema-pattern.ts'

/** The engine's stack for backtracking can only run out on a string that is much longer than this. */
const LONG = 10_000

/** Returns whether the expression matches, or `undefined` if the string is too long for the engine to tell. */
const matches = (expression: RegExp, text: string): boolean | undefined => {
  try {
    return expression.sticky ? text.search(expression) === 0 : expression.test(text)
  } catch (error) {
    if (text.length < LONG) throw error
    return undefined
  }
}

/**
 * A string in which the expression finds a match, as `expression.test` says. Its `g` flag and `lastIndex` play no part.
 * Without the `u` flag, an emoji counts as two characters.
 *
 * @example
 * c.pipe(c.string, pattern(/^[0-9a-f]{7}$/)).is('cf04dec') // => true
 */
export const pattern = (expression: RegExp, message?: string): Step<string> => {
  const own = new RegExp(expression.source, expression.flags.replace('g', ''))
  const test = (value: string): boolean => !!matches(own, value)
  const inSchema = once(() => schemaPatternOf(own))
  return builtIn<string>(
    {
      code: 'pattern',
      params: { pattern: expression.source, flags: expression.flags },
      expected: `a string that matches ${printable(String(expression))}`,
      test,
      hint: (value) =>
        value.length >= LONG && matches(own, value) === undefined
          ? 'it is too long for this expression to be run'
          : '',
      ...(!own.sticky && {
        inline: (value, emit) =>
          `(${value}.length < ${LONG} ? ${emit.constant(own)}.test(${value}) : ${emit.constant(test)}(${value}))`,
      }),
      jsonSchema: (type) => (type === 'string' && inSchema() ? { pattern: inSchema() } : undefined),
    },
    message,
  )
}

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

const PARTS = {
  startsWith: { code: 'starts_with', param: 'prefix', words: 'starts with', before: '^', after: '' },
  endsWith: { code: 'ends_with', param: 'suffix', words: 'ends with', before: '', after: '$' },
  includes: { code: 'includes', param: 'text', words: 'includes', before: '', after: '' },
} as const

const having = (method: keyof typeof PARTS, part: string, message?: string): Step<string> => {
  const { code, param, words, before, after } = PARTS[method]
  return builtIn<string>(
    {
      code,
      params: { [param]: part },
      expected: `a string that ${words} ${show(part)}`,
      test: (value) => value[method](part),
      inline: (value) => `${value}.${method}(${JSON.stringify(part)})`,
      jsonSchema: (type) => (type === 'string' ? { pattern: before + escaped(part) + after } : undefined),
    },
    message,
  )
}

/** A string that starts with `prefix`. */
export const startsWith = (prefix: string, message?: string): Step<string> =>
  having('startsWith', prefix, message)

/**
 * A string that ends with `suffix`.
 *
 * @example
 * c.pipe(c.string, endsWith('.pdf')).is('a.pdf') // => true
 */
export const endsWith = (suffix: string, message?: string): Step<string> =>
  having('endsWith', suffix, message)

/**
 * A string that has `text` in it.
 *
 * @example
 * c.pipe(c.string, includes('@')).is('a@b') // => true
 */
export const includes = (text: string, message?: string): Step<string> => having('includes', text, message)
