import * as c from '@unmarshal/core'
import * as refine from '@unmarshal/refine'
import type { Use } from '../model.ts'
import type { Matcher } from './patterns.ts'

const STEPS = refine as unknown as Record<string, (...args: unknown[]) => c.Step<unknown>>

/** Whether a value of the schema's own, such as a default, passes the checks of its codec; `undefined` if not known. */
export const passes = (checks: readonly Use[], value: unknown, matches: Matcher): boolean | undefined => {
  const answers = checks.map(({ name, args = [] }) =>
    name === 'pattern'
      ? matches(args[0] as RegExp, value as string)
      : c.pipe(c.unknown, STEPS[name](...args)).is(value),
  )
  return !answers.includes(false) && (answers.every(Boolean) || undefined)
}
