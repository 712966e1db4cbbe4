import { builtIn, type Codec } from '../../codec/codec.ts'
import { refuseToEncode } from '../../ground/refusal.ts'
import { show } from '../../words/show.ts'
import { leaf } from './primitive.ts'

/** No value at all. Under `optional`, a key that must be absent. */
export const never: Codec<never> = builtIn<never>({
  ...leaf('never', 'no value', 'undefined'),
  admits: () => false,
  decode: (input, run) => run.mismatch('no value', input),
  encode: (value) => refuseToEncode(`expected no value, got ${show(value)}`),
  jsonSchema: () => ({ not: {} }),
})
