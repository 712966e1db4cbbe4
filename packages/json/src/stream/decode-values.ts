import type { CodecLike } from '@unmarshal/core'
import type { Validation } from 'io-ts'
import type { ReadOptions } from '../options.ts'
import { ItemFramer } from './item-framer.ts'
import { type ItemReader, itemReader } from './item-reader.ts'
import { PieceFramer } from './piece-framer.ts'
import { type Framer, resultsOf } from './results.ts'
import type { TextSource } from './source.ts'
import { RECORD_SEPARATOR } from './splitter.ts'

/** Leaves the choice of a framer to the first byte. */
const byFirstByte = <A>(items: ItemReader<A>): Framer<A> => {
  let chosen: Framer<A> | undefined
  return {
    feed(bytes, isLast) {
      if (bytes.length)
        chosen ??=
          bytes[0] === RECORD_SEPARATOR
            ? new PieceFramer(items, 'record separator')
            : new ItemFramer(items, { layout: 'values' })
      chosen?.feed(bytes, isLast)
    },
    next: () => chosen?.next(),
  }
}

/**
 * Reads values that follow one another, on one line or on many, as `jq` prints them. Bad syntax gives a last Left.
 * A text that starts with a record separator is read by RFC 7464, where the records after a bad one go on.
 *
 * @example
 * for await (const result of decodeValues(c.struct({ id: c.int }), '{"id": 1} {"id":\n2}')) c.isRight(result) // => true
 */
export const decodeValues = <A>(
  item: CodecLike<A>,
  source: TextSource,
  options: ReadOptions = {},
): AsyncIterableIterator<Validation<A>> => {
  const items = itemReader(item, options)
  return resultsOf(source, byFirstByte(items), items)
}
