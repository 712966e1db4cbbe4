import type { Codec } from '@unmarshal/core'
import { print } from '../print/module.ts'
import { readSamples, type SampleOptions } from './read-samples.ts'

/** What `fromSamples` gives. */
export interface Generated {
  /** The TypeScript module. */
  readonly source: string
  /** The codec that it defines. */
  readonly codec: Codec<unknown>
  /** One line for each place that is unknown. */
  readonly warnings: readonly string[]
}

/**
 * Writes the codec that takes all these parsed values, as the `unmarshal` command does. It also runs in a browser.
 * A pick that is malformed or matches nothing throws.
 *
 * @example
 * const { codec } = fromSamples([{ user: { login: 'ada' } }], { picks: ['author=user.login'] })
 * codec.encode({ author: 'bo' }) // => { user: { login: 'bo' } }
 */
export const fromSamples = (samples: readonly unknown[], options: SampleOptions = {}): Generated => {
  const { model, codec } = readSamples(samples, options)
  const warnings = model.warnings.map(({ place, message }) => `${place}: ${message}`)
  return { source: print(model, { camel: options.camel }), codec, warnings }
}
