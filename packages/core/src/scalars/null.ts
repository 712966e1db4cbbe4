import { type Codec, defineCodec } from '../codec.ts'
import { primitive } from './primitive.ts'

/** `null` alone. */
export const nullCodec: Codec<null> = defineCodec({
  ...primitive<null>(
    'null',
    'null',
    'null',
    (input) => input === null,
    (input) => `${input} === null`,
  ),
  choices: { inputs: [null] },
})
