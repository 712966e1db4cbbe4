import { builtIn, type Codec } from '../../codec/codec.ts'
import { same } from '../../ground/description.ts'

/** Anything, as it is. */
export const unknown: Codec<unknown> = builtIn({
  name: 'unknown',
  pure: true,
  decode: same,
  encode: same,
  compileDecode: (_, input) => input,
  compileEncode: (_, value) => value,
  jsonSchema: () => ({}),
})
