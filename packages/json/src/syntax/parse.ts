import type { ReadJob } from '@unmarshal/core/format'
import { LARGE, type ReadOptions } from '../options.ts'
import { Builder } from './builder.ts'
import { syntaxOf } from './scanner.ts'
import { sliceOf, type Text, walk } from './walk.ts'

/**
 * The parser for all that `JSON.parse` cannot do: relaxed text, repeated keys, exact integers, a value's own text,
 * limits, and saying what is wrong. Gives the wire value, less what the codec does not read, or a fault.
 */
export const parseCarefully = (text: Text, job: ReadJob<ReadOptions>): unknown => {
  const builder = new Builder(job, sliceOf(text), text.length >= LARGE)
  return walk(text, syntaxOf(job), builder) ?? builder.root
}
