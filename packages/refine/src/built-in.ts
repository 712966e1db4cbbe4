import type { Step } from '@unmarshal/core'
import { addRule, type Rule, requireCalled, show } from '@unmarshal/core/extend'

type Params = Readonly<Record<string, unknown>>

interface BuiltIn<A> extends Pick<Rule<A>, 'inline' | 'jsonSchema'> {
  readonly code: string
  readonly params?: Params | ((value: A) => Params)
  readonly expected: string | ((value: A) => string)
  /** What stands after "got". By default the value. */
  readonly got?: (value: A) => string
  /** The cause, or the looser way, where there is one to name. */
  readonly hint?: ((value: A) => string) | undefined
  readonly test: (value: A) => boolean
}

/** A check with a stable code and its parameters as data. `message` replaces the wording alone. */
export const builtIn = <A>(
  { code, params = {}, expected, got = show, hint, ...rule }: BuiltIn<A>,
  message?: string,
): Step<A> => {
  requireCalled(
    code.replace(/_(.)/g, (_, letter) => letter.toUpperCase()),
    message,
  )
  const wordingFor = (value: A): string =>
    [
      `expected ${typeof expected === 'string' ? expected : expected(value)}, got ${got(value)}`,
      hint?.(value),
    ]
      .filter(Boolean)
      .join('; ')
  return addRule<A>({
    ...rule,
    name: code,
    pure: true,
    hasOwnWording: message !== undefined,
    issue: (value) => ({
      code,
      params: typeof params === 'function' ? params(value) : params,
      message: message ?? wordingFor(value),
    }),
  })
}
