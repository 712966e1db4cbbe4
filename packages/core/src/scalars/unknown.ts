import { type Codec, defineCodec } from '../codec.ts'
import { same } from '../description.ts'

/** Anything, as it is. */
export const unknown: Codec<unknown> = defineCodec({
  name: 'unknown',
  pure: true,
  decode: same,
  encode: same,
  compileDecode: (_, input) => input,
  compileEncode: (_, value) => value,
  jsonSchema: () => ({}),
})
