import { builtIn, type Codec } from '../../codec/codec.ts'
import { primitive } from './primitive.ts'

/** `true` or `false`. */
export const boolean: Codec<boolean> = builtIn({
  ...primitive<boolean>(
    'boolean',
    'a boolean',
    'boolean',
    (input) => typeof input === 'boolean',
    (input) => `typeof ${input} === "boolean"`,
  ),
  choices: { inputs: [true, false] },
})
