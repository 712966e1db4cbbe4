import type { Codec, CodecLike } from '@unmarshal/core'
import { defineFormat } from '@unmarshal/core/format'
import { JSON_FORMAT } from './json-format.ts'
import type { JsonOptions } from './options.ts'

/**
 * A codec for JSON text. `decode` takes a string, a `Uint8Array` or an `ArrayBuffer`, checks all of it,
 * and builds only what `codec` reads. `encode` gives a string.
 *
 * @example
 * c.decodeOrThrow(json(c.struct({ id: c.bigint })), '{"id": 9007199254740993}') // => { id: 9007199254740993n }
 */
export const json = <A>(codec: CodecLike<A>, options: JsonOptions = {}): Codec<A, string> =>
  defineFormat(JSON_FORMAT)(codec, options)
