import { builtIn, type Codec } from '../../codec/codec.ts'
import { primitive } from './primitive.ts'

/** Any string. */
export const string: Codec<string> = builtIn(
  primitive<string>(
    'string',
    'a string',
    'string',
    (input) => typeof input === 'string',
    (input) => `typeof ${input} === "string"`,
  ),
)
