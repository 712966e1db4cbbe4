import type { CodecLike } from '@unmarshal/core'
import { show } from '@unmarshal/core/extend'
import * as fc from 'fast-check'
import { type ArbitraryOptions, arbitrary, requireOptions, type Side, type ValueOn } from './arbitrary.ts'

/** Options of `sample`. */
export interface SampleOptions<S extends Side = 'decoded'> extends ArbitraryOptions<S> {
  /** An integer. The same seed gives the same values; without one, each call gives others. */
  readonly seed?: number | undefined
  /** How many values. Default 10. */
  readonly count?: number | undefined
}

/**
 * Some values that fit a codec and its checks.
 *
 * @example
 * sample(c.literal('on'), { seed: 1, count: 2 }) // => ['on', 'on']
 */
export const sample = <C extends CodecLike, S extends Side = 'decoded'>(
  codec: C,
  options: SampleOptions<S> = {},
): ValueOn<C, NoInfer<S>>[] => {
  requireOptions(options)
  const { seed = Math.floor(Math.random() * 2 ** 32), count = 10, ...others } = options
  if (!Number.isSafeInteger(seed)) throw new TypeError(`seed must be an integer, got ${show(seed)}`)
  if (!Number.isSafeInteger(count) || count < 0)
    throw new TypeError(`count must be a whole number, got ${show(count)}`)
  // What `configureGlobal` says of examples and bias is meant for properties.
  return fc.sample(arbitrary(codec, others), { seed, numRuns: count, examples: [], unbiased: true })
}
