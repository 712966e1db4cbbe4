import { builtIn, type Codec } from '../../codec/codec.ts'
import { type Description, describe, same } from '../../ground/description.ts'
import { leaf, primitive } from './primitive.ts'

export const bigintValue: Description = describe({
  ...primitive(
    'bigint',
    'a bigint',
    'bigint',
    (input) => typeof input === 'bigint',
    (input) => `typeof ${input} === "bigint"`,
  ),
  jsonSchema: (writer) => writer.inexpressible('a bigint value'),
})

/**
 * An integer of any size. Under `json()` it is read and written digit for digit.
 *
 * @example
 * c.decodeOrThrow(c.bigint, 12) // => 12n
 */
export const bigint: Codec<bigint> = builtIn<bigint>({
  ...leaf('bigint', 'an integer', 'bigint'),
  admits: (kind) => kind === 'bigint' || kind === 'number',
  reads: () => ({ exact: true }),
  decode(input, run) {
    if (typeof input === 'bigint') return input
    if (Number.isSafeInteger(input)) return BigInt(input as number)
    if (!Number.isInteger(input)) return run.mismatch('an integer', input)
    const hint =
      'it may have been rounded, and only a whole number in a text that json() reads is exact, up to maxDigits digits'
    return run.report('unsafe_integer', `expected an exact integer, got ${input}; ${hint}`, input)
  },
  encode: same,
  decoded: () => bigintValue,
  compileDecode: (emit, input) =>
    emit.variable(`Number.isSafeInteger(${input}) ? BigInt(${input}) : ${emit.interpret(input)}`),
  compileEncode: (_, value) => value,
  jsonSchema: () => ({ type: 'integer' }),
})
