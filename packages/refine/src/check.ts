import type { Codec, CodecLike, Step } from '@unmarshal/core'
import { addRule, type Rule } from '@unmarshal/core/extend'

/** The wording of a failed check, and the field on whose wire path it lands. */
export interface CheckOptions<A> {
  readonly message?: string
  readonly at?: A extends object ? keyof A & (string | number) : never
}

/** The members of a rule that word its issue. */
export const worded = <A>(wording: string | CheckOptions<A>): Pick<Rule, 'issue' | 'hasOwnWording'> => {
  const { message, at } = typeof wording === 'string' ? { message: wording, at: undefined } : wording
  return {
    issue: () => ({
      code: 'check',
      message: message ?? 'failed a check',
      path: at === undefined ? [] : [at],
    }),
    hasOwnWording: message !== undefined,
  }
}

/**
 * Refuses the values for which the predicate is false. A type guard narrows the decoded type.
 *
 * @example
 * c.pipe(c.int, check((n) => n % 2 === 0, 'expected an even number')).is(3) // => false
 */
export function check<A, B extends A>(
  predicate: (value: A) => value is B,
  wording?: string | CheckOptions<NoInfer<A>>,
): <O, I = never>(codec: CodecLike<A, O, I>) => Codec<B, O, I>
export function check<A>(
  predicate: (value: A) => boolean,
  wording?: string | CheckOptions<NoInfer<A>>,
): Step<A>
export function check<A>(predicate: (value: A) => boolean, wording: string | CheckOptions<A> = {}): unknown {
  return addRule<A>({ name: 'check', test: predicate, ...worded(wording) })
}

/**
 * A check across some fields of a struct. It runs whenever those decoded, even if others failed.
 *
 * @example
 * const Signup = c.pipe(
 *   c.struct({ password: c.string, again: c.string }),
 *   checkFields(['password', 'again'], (form) => form.password === form.again, { message: 'the passwords differ', at: 'again' }),
 * )
 * Signup.is({ password: 'a', again: 'b' }) // => false
 */
export const checkFields = <A, const Name extends keyof A & string>(
  names: readonly Name[],
  predicate: (fields: Pick<A, Name>) => boolean,
  wording: string | CheckOptions<NoInfer<A>> = {},
): Step<A> =>
  addRule<A>({
    name: 'checkFields',
    fields: names,
    test(value) {
      const present = names.filter((name) => Object.hasOwn(value as object, name))
      return predicate(Object.fromEntries(present.map((name) => [name, value[name]])) as Pick<A, Name>)
    },
    ...worded(wording),
  })
