import { type Codec, descriptionOf } from '../../codec/codec.ts'
import { settings } from '../../ground/settings.ts'
import { bigintValue } from './bigint.ts'
import { boolean } from './boolean.ts'
import { converted } from './converted.ts'
import { finite, number } from './number.ts'

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/
const INTEGER = /^[+-]?\d+$/

const parseNumber = (text: string): number | string => {
  if (!DECIMAL.test(text)) return ''
  const value = Number(text)
  if (!Number.isFinite(value)) return 'it is too large'
  const isRounded = !Number.isSafeInteger(value) && INTEGER.test(text) && BigInt(text) !== BigInt(value)
  return isRounded ? 'a number would round it, so use bigintFromString' : value
}

const printNumber = (value: number): string => {
  if (Object.is(value, -0)) return '-0'
  const text = String(finite(value))
  // `String` pads a large integer with zeros in place of its last digits.
  return INTEGER.test(text) ? String(BigInt(value)) : text
}

/**
 * A decimal number in a string. Blanks, hexadecimal and integers that would be rounded are refused.
 *
 * @example
 * c.decodeOrThrow(c.numberFromString, '-1.5e3') // => -1500
 */
export const numberFromString: Codec<number, string> = converted<number, 'string'>({
  name: 'numberFromString',
  expected: 'a number in a string',
  from: 'string',
  to: descriptionOf(number),
  parse: parseNumber,
  print: printNumber,
  schema: { pattern: DECIMAL.source },
})

/** An integer of any size in a string, up to `maxDigits` digits. */
export const bigintFromString: Codec<bigint, string> = converted<bigint, 'string'>({
  name: 'bigintFromString',
  expected: 'an integer in a string',
  from: 'string',
  to: bigintValue,
  parse(text) {
    if (!INTEGER.test(text)) return ''
    const digits = text.length - (text[0] < '0' ? 1 : 0)
    return digits > settings.maxDigits
      ? `it has more than ${settings.maxDigits} digits (maxDigits)`
      : BigInt(text)
  },
  print: String,
  schema: { pattern: INTEGER.source },
})

/** The string `"true"` or `"false"`. */
export const booleanFromString: Codec<boolean, string> = converted<boolean, 'string'>({
  name: 'booleanFromString',
  expected: '"true" or "false"',
  from: 'string',
  to: descriptionOf(boolean),
  parse: (text) => (text === 'true' ? true : text === 'false' ? false : ''),
  print: String,
  schema: { enum: ['true', 'false'] },
})
