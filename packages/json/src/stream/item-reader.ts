import type { CodecLike, Path } from '@unmarshal/core'
import { Fault, type ItemDecoder, itemDecoder, originOf, type Position } from '@unmarshal/core/format'
import type { Validation } from 'io-ts'
import { JSON_FORMAT } from '../json-format.ts'
import type { ReadOptions } from '../options.ts'
import { readJson } from '../reader.ts'
import { NOT_UTF8 } from '../syntax/faults.ts'

const MAX_ITEM_BYTES = 64 * 2 ** 20

/** Decodes the items of one stream, each to its own result. */
export interface ItemReader<A> extends ItemDecoder<A, ReadOptions> {
  readonly maxBytes: number
  /** Reads and decodes the text of an item, which lies at `path` and starts at `start`. */
  read(source: Uint8Array, start: Position, path?: Path): Validation<A>
}

export const itemReader = <A>(codec: CodecLike<A>, options: ReadOptions): ItemReader<A> => {
  const decoder = itemDecoder(JSON_FORMAT, codec, options)
  const decode: typeof decoder.decode = (parsed, origin, path) => {
    // The bytes have become UTF-8 by now, with a mark where their own encoding was broken.
    if (options.encoding && parsed instanceof Fault && parsed.message === NOT_UTF8)
      Object.assign(parsed, { message: `the bytes here are not valid ${options.encoding}` })
    return decoder.decode(parsed, origin, path)
  }
  return {
    ...decoder,
    decode,
    maxBytes: options.maxBytes ?? MAX_ITEM_BYTES,
    read: (source, start, path) => decode(readJson(source, decoder.job), () => originOf(source, start), path),
  }
}
