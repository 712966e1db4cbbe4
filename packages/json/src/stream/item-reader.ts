import { type CodecLike, type Path, tuple } from '@unmarshal/core'
import { Fault, type ItemDecoder, itemDecoder, originOf, type Position } from '@unmarshal/core/format'
import type { Validation } from 'io-ts'
import { JSON_FORMAT } from '../json-format.ts'
import type { ReadOptions } from '../options.ts'
import { readJson } from '../reader.ts'
import { NOT_UTF8 } from '../syntax/faults.ts'
import type { StreamFault } from '../syntax/placed-fault.ts'

const MAX_ITEM_BYTES = 64 * 2 ** 20

/** Decodes the items of one stream, each to its own result. */
export interface ItemReader<A> extends Pick<ItemDecoder<A, ReadOptions>, 'job' | 'decode' | 'hasSecrets'> {
  readonly maxBytes: number
  /** Reads and decodes the text of an item, which lies at `path` and starts at `start`. */
  read(source: Uint8Array, start: Position, path?: Path): Validation<A>
  /** Returns the Left for a fault of the stream. The fault carries its own position and its whole path. */
  report(fault: StreamFault): Validation<never>
  /** Sets the message for invalid bytes. The parser only sees UTF-8, and does not know the source's encoding. */
  setEncodingMessage(message: string): void
}

/** `envelope` is the codec for the rest of the document. A fault of the stream may quote its secrets too. */
export const itemReader = <A>(
  codec: CodecLike<A>,
  options: ReadOptions,
  envelope?: CodecLike,
): ItemReader<A> => {
  const items = itemDecoder(JSON_FORMAT, codec, options)
  const stream = envelope ? itemDecoder(JSON_FORMAT, tuple([codec, envelope]), options) : items
  let encodingMessage = NOT_UTF8

  const nameEncoding = (fault: Fault): void => {
    if (fault.message === NOT_UTF8) Object.assign(fault, { message: encodingMessage })
  }

  const decode: typeof items.decode = (parsed, origin, path) => {
    if (parsed instanceof Fault) nameEncoding(parsed)
    return items.decode(parsed, origin, path)
  }

  return {
    job: items.job,
    hasSecrets: stream.hasSecrets,
    maxBytes: options.maxBytes ?? MAX_ITEM_BYTES,
    decode,
    read: (source, start, path) => decode(readJson(source, items.job), () => originOf(source, start), path),
    report(fault) {
      nameEncoding(fault)
      if (fault.isSecretFree) return stream.reportVerbatim(fault)
      // Whatever stands at the fault's path is treated as an item, because it may be one that is out of place.
      const { code, message, at, path, params, value, excerpt } = fault
      const atItem = Object.assign(new Fault(code, message, at, [], params), { value, excerpt })
      return stream.decode(atItem, undefined, path) as Validation<never>
    },
    setEncodingMessage(message) {
      encodingMessage = message
    },
  }
}
