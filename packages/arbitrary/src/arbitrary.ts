import type { CodecLike, InputOf, TypeOf } from '@unmarshal/core'
import { descriptionOf, isDictionary, show } from '@unmarshal/core/extend'
import type { Arbitrary } from 'fast-check'
import { customArbitrary } from './combinators.ts'
import { overridesIn } from './overrides.ts'
import { walk } from './walk.ts'

/** What a codec decodes to, or what it reads. */
export type Side = 'decoded' | 'wire'

/** The type of a codec's values on one side. */
export type ValueOn<C extends CodecLike, S extends Side> = S extends 'wire' ? InputOf<C> : TypeOf<C>

/** Options of `arbitrary`. */
export interface ArbitraryOptions<S extends Side = 'decoded'> {
  /** Default `'decoded'`. */
  readonly side?: S | undefined
  /** Pairs of a codec and an arbitrary of its decoded values, which serves wherever that codec stands, on either side. */
  readonly overrides?: Iterable<readonly [CodecLike, Arbitrary<unknown>]> | undefined
}

/** Each value gets one of these as its room for values of lazy codecs, so that small ones are common. */
const ROOMS = [0, 2, 5, 20, 80]

/**
 * A fast-check arbitrary of the values that fit a codec and its checks. They shrink to values that fit too.
 *
 * @example
 * const fc = await import('fast-check')
 * const User = c.struct({ id: c.int, joined: c.optional(c.dateTime) })
 * fc.assert(fc.property(arbitrary(User), (user) => User.is(user)))
 */
export const arbitrary = <C extends CodecLike, S extends Side = 'decoded'>(
  codec: C,
  options: ArbitraryOptions<S> = {},
): Arbitrary<ValueOn<C, NoInfer<S>>> => {
  if (typeof codec?.validate !== 'function') throw new TypeError(`expected a codec, got ${show(codec)}`)
  requireOptions(options)
  const { side = 'decoded', overrides = [], ...others } = options
  const [stranger] = Object.keys(others)
  if (stranger !== undefined) throw new TypeError(`unknown option ${show(stranger)}`)
  if (side !== 'decoded' && side !== 'wire')
    throw new TypeError(`side must be "decoded" or "wire", got ${show(side)}`)

  const root = descriptionOf(codec)
  const progress = { room: 0, misses: 0, nesting: 0, judged: 0 }
  const pairs = walk(root, { side, overrideOf: overridesIn(root, overrides), progress })
  return customArbitrary(
    (random, bias) => {
      // With none left afterwards, what shrinking draws anew is as small as can be.
      Object.assign(progress, { room: ROOMS[random.nextInt(0, ROOMS.length - 1)], misses: 0, nesting: 0 })
      try {
        return pairs.generate(random, bias)
      } finally {
        progress.room = 0
      }
    },
    (drawn) => pairs.shrink(drawn.value, drawn.context),
    ({ value: pair }) => (side === 'wire' ? pair.wire : pair.value) as ValueOn<C, S>,
  )
}

export const requireOptions = (options: unknown): void => {
  if (!isDictionary(options)) throw new TypeError(`the options must be an object, got ${show(options)}`)
}
