import type { CodecLike } from '@unmarshal/core'
import type { Validation } from 'io-ts'
import type { ReadOptions } from '../options.ts'
import { itemReader } from './item-reader.ts'
import { PieceFramer } from './piece-framer.ts'
import { resultsOf } from './results.ts'
import type { TextSource } from './source.ts'

/**
 * Reads JSON Lines: one result for each line that is not blank. A bad line gives a Left, and the rest go on.
 *
 * @example
 * for await (const result of decodeLines(c.int, ['1\n2', '3\n'])) c.isRight(result) // => true
 */
export const decodeLines = <A>(
  item: CodecLike<A>,
  source: TextSource,
  options: ReadOptions = {},
): AsyncIterableIterator<Validation<A>> => {
  const items = itemReader(item, options)
  return resultsOf(source, new PieceFramer(items, 'line feed'), items)
}
