import type { CodecLike, Path } from '@unmarshal/core'
import type { Validation } from 'io-ts'
import type { ReadOptions } from '../options.ts'
import { ArrayFramer } from './array-framer.ts'
import { itemReader } from './item-reader.ts'
import { resultsOf } from './results.ts'
import type { Chunk, Source } from './source.ts'

/** Options of `decodeStream`. */
export interface StreamOptions extends ReadOptions {
  /** The keys that lead to the array, where it lies inside an envelope. */
  readonly at?: Path
  /** Reads documents that follow one another as one list, such as the pages that `gh api --paginate` prints. */
  readonly concatenated?: boolean
}

/**
 * Reads the items of one large array, each as soon as it is complete. A bad item gives a Left, and the rest go on.
 * Bad syntax or a cut-off end gives a last Left. An error of the source is thrown.
 *
 * @example
 * for await (const result of decodeStream(c.int, ['{"data": [1, 2', '3]}'], { at: ['data'] })) c.isRight(result) // => true
 */
export const decodeStream = <A>(
  item: CodecLike<A>,
  source: Source<Chunk>,
  options: StreamOptions = {},
): AsyncIterableIterator<Validation<A>> => {
  const { at = [], concatenated } = options
  if (!Array.isArray(at)) throw new TypeError('at must be a list of keys, such as ["data", "items"]')
  const items = itemReader(item, options)
  return resultsOf(source, new ArrayFramer(items, at, concatenated), items)
}
