import type { Step } from '@unmarshal/core'
import { addAsyncRule } from '@unmarshal/core/extend'
import { type CheckOptions, worded } from './check.ts'

/**
 * A check that has to wait, as for a database. It runs under `decodeAsync` and `~standard.validate`, once the value has
 * passed its other checks; plain `decode` throws. It never chooses a union's member.
 *
 * @example
 * const Name = c.pipe(c.string, checkAsync(async (name) => name !== 'admin', 'that name is taken'))
 * c.isLeft(await c.decodeAsync(Name, 'admin')) // => true
 */
export const checkAsync = <A>(
  predicate: (value: A) => PromiseLike<boolean> | boolean,
  wording: string | CheckOptions<NoInfer<A>> = {},
): Step<A> => addAsyncRule<A>({ name: 'checkAsync', test: (value) => predicate(value), ...worded(wording) })
