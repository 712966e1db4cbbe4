import { type Codec, defineCodec } from '../codec.ts'
import { primitive } from './primitive.ts'

/** `true` or `false`. */
export const boolean: Codec<boolean> = defineCodec({
  ...primitive<boolean>(
    'boolean',
    'a boolean',
    'boolean',
    (input) => typeof input === 'boolean',
    (input) => `typeof ${input} === "boolean"`,
  ),
  choices: { inputs: [true, false] },
})
