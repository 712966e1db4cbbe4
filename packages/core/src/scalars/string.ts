import { type Codec, defineCodec } from '../codec.ts'
import { primitive } from './primitive.ts'

/** Any string. */
export const string: Codec<string> = defineCodec(
  primitive<string>(
    'string',
    'a string',
    'string',
    (input) => typeof input === 'string',
    (input) => `typeof ${input} === "string"`,
  ),
)
