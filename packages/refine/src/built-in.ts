import type { Step } from '@unmarshal/core'
import { addRule, type Rule, show } from '@unmarshal/core/extend'

interface BuiltIn<A> extends Pick<Rule<A>, 'inline' | 'jsonSchema'> {
  readonly code: string
  readonly params?: Readonly<Record<string, unknown>>
  readonly expected: string | ((value: A) => string)
  /** What stands after "got". By default the value. */
  readonly got?: (value: A) => string
  readonly test: (value: A) => boolean
}

/** A check with a stable code and its parameters as data. `message` replaces the wording alone. */
export const builtIn = <A>(
  { code, params = {}, expected, got = show, ...rule }: BuiltIn<A>,
  message?: string,
): Step<A> =>
  addRule<A>({
    ...rule,
    name: code,
    pure: true,
    issue: (value) => ({
      code,
      params,
      message:
        message ?? `expected ${typeof expected === 'string' ? expected : expected(value)}, got ${got(value)}`,
    }),
  })
