import type { Step } from '@unmarshal/core'
import { printable, show } from '@unmarshal/core/extend'
import { builtIn } from './built-in.ts'

/** JSON Schema's patterns have the `u` flag and no other. */
const schemaPattern = ({ source, flags }: RegExp): string | undefined => {
  try {
    return /[^dgu]/.test(flags) ? undefined : new RegExp(source, 'u').source
  } catch {
    return undefined
  }
}

/**
 * A string in which the expression finds a match. Its `g` flag and `lastIndex` play no part.
 *
 * @example
 * c.pipe(c.string, pattern(/^[0-9a-f]{7}$/)).is('cf04dec') // => true
 */
export const pattern = (expression: RegExp, message?: string): Step<string> => {
  const own = new RegExp(expression.source, expression.flags.replace('g', ''))
  return builtIn<string>(
    {
      code: 'pattern',
      params: { pattern: expression.source, flags: expression.flags },
      expected: `a string that matches ${printable(String(expression))}`,
      test: (value) => (own.sticky ? value.search(own) === 0 : own.test(value)),
      ...(!own.sticky && { inline: (value, emit) => `${emit.constant(own)}.test(${value})` }),
      jsonSchema: (type) => (type === 'string' && schemaPattern(own) ? { pattern: own.source } : undefined),
    },
    message,
  )
}

/** A string that starts with `prefix`. */
export const startsWith = (prefix: string, message?: string): Step<string> =>
  builtIn<string>(
    {
      code: 'starts_with',
      params: { prefix },
      expected: `a string that starts with ${show(prefix)}`,
      test: (value) => value.startsWith(prefix),
      inline: (value) => `${value}.startsWith(${JSON.stringify(prefix)})`,
      jsonSchema: (type) =>
        type === 'string' ? { pattern: `^${prefix.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}` } : undefined,
    },
    message,
  )
