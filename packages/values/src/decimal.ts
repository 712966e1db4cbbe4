import type { Codec } from '@unmarshal/core'
import {
  codecOf,
  type Definition,
  type Description,
  describe,
  readsText,
  refuseToEncode,
  show,
  sourceTextOf,
  verbatim,
} from '@unmarshal/core/extend'
import {
  describeSort,
  fromText,
  matching,
  Refusal,
  reportFormat,
  requireSort,
  type Sort,
} from './from-text.ts'

/** A number of JSON (RFC 8259, section 6). */
const DIGITS = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/

const DECIMAL: Sort = {
  name: 'digits',
  expected: 'a decimal number in a string',
  kind: 'string',
  is: (value) => typeof value === 'string' && DIGITS.test(value),
  schema: { type: 'string', ...matching(DIGITS) },
}

/** The digits from the first to the last that is not zero. */
const significantIn = (text: string): string => {
  const digits = text.split(/e/i)[0].replace(/\D/g, '').replace(/^0+/, '')
  let end = digits.length
  while (digits[end - 1] === '0') end--
  return digits.slice(0, end)
}

/** Up to 15 digits come back from a number as they went in, and so does an integer up to 2⁵³. */
const isSure = (value: number): boolean =>
  Number.isSafeInteger(value) ||
  (!Number.isInteger(value) && Number.isFinite(value) && significantIn(String(value)).length <= 15)

const ON_VALUES: Definition<string, number> = {
  kind: 'scalar',
  name: 'decimal',
  expected: 'a number',
  pure: true,
  admits: (kind) => kind === 'number' || kind === 'bigint',
  decode(input, run) {
    const text = sourceTextOf(input)
    if (text !== undefined && DIGITS.test(text)) return text
    if (typeof input === 'bigint' || (typeof input === 'number' && isSure(input))) return String(input)
    if (Number.isFinite(input))
      return reportFormat(
        run,
        { name: 'decimal', expected: 'an exact number' },
        input,
        'it may have been rounded, so read the text with json()',
      )
    return run.mismatch('a number', input)
  },
  encode(digits) {
    const value = Number(requireSort(DECIMAL, digits))
    return isSure(value) && significantIn(String(value)) === significantIn(digits)
      ? value
      : refuseToEncode(`a number cannot hold ${show(digits)} exactly; write the text with json()`)
  },
  decoded: () => describeSort(DECIMAL),
  reads: () => ({}),
  jsonSchema: () => ({ type: 'number' }),
}

const inText = (): Description =>
  describe({
    ...ON_VALUES,
    // A number comes without its text where that is short, and is what printing it gives.
    decode: (input, run) =>
      Number.isFinite(input) && String(input).length <= 15
        ? (sourceTextOf(input) ?? String(input))
        : ON_VALUES.decode(input, run),
    encode(digits) {
      const value = Number(requireSort(DECIMAL, digits))
      return Number.isSafeInteger(value) && String(value) === digits ? value : verbatim(digits as string)
    },
    reads: () => readsText('number'),
  })

/**
 * A bare number, as a string of its digits. Under `json` and `yaml` they are read and written exactly as they stand.
 *
 * @example
 * c.decodeOrThrow(decimal, 2.1) // => '2.1'
 */
export const decimal: Codec<string, number> = codecOf(
  describe({ ...ON_VALUES, inFormat: ({ sourceText }) => sourceText && inText() }),
)

/**
 * A number in quotes, as the same string of its digits.
 *
 * @example
 * c.decodeOrThrow(decimalFromString, '2.10') // => '2.10'
 */
export const decimalFromString: Codec<string, string> = fromText<string>({
  name: 'decimalFromString',
  expected: DECIMAL.expected,
  sort: DECIMAL,
  parse: (text) => (DIGITS.test(text) ? text : new Refusal('write it like -12.50')),
  print: String,
  schema: matching(DIGITS),
})
