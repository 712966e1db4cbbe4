import type { Codec, CodecLike } from '@unmarshal/core'
import { defineFormat } from '@unmarshal/core/format'
import type { YamlOptions } from './options.ts'
import { checkTags, YAML_FORMAT } from './yaml-format.ts'

/**
 * A codec for YAML text. `decode` takes a string, a `Uint8Array` or an `ArrayBuffer`; `encode` gives a string.
 *
 * @example
 * c.decodeOrThrow(yaml(c.struct({ port: c.int })), 'port: 8080') // => { port: 8080 }
 */
export const yaml = <A>(codec: CodecLike<A>, options: YamlOptions = {}): Codec<A, string> => {
  checkTags(options)
  return defineFormat(YAML_FORMAT)(codec, options)
}
