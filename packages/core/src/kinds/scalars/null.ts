import { builtIn, type Codec } from '../../codec/codec.ts'
import { primitive } from './primitive.ts'

/** `null` alone. */
export const nullCodec: Codec<null> = builtIn({
  ...primitive<null>(
    'null',
    'null',
    'null',
    (input) => input === null,
    (input) => `${input} === null`,
  ),
  choices: { inputs: [null] },
})
