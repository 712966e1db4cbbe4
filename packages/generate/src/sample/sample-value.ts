import * as c from '@unmarshal/core'
import { decimal, float } from '@unmarshal/values'

const numberOf = (digits: string): unknown => {
  const number = Number(digits)
  if (/^-?\d+$/.test(digits)) return Number.isSafeInteger(number) ? number : BigInt(digits)
  return Number.isInteger(number) ? Object(number) : number
}

/**
 * Reads any value, for `fromSamples`. Under `json` or `yaml` it keeps what parsing would lose: a large integer is a
 * bigint, and a whole number with a fraction, such as `10.0`, is a `Number` object, so that it is not taken for an integer.
 */
export const sampleValue: c.Codec<unknown> = c.lazy(() =>
  c.union([
    c.null,
    c.boolean,
    c.string,
    c.pipe(decimal, c.transform(numberOf)),
    float,
    c.array(sampleValue),
    c.record(c.string, sampleValue),
  ]),
)
