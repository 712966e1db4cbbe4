import type { Step } from '@unmarshal/core'
import { show } from '@unmarshal/core/extend'
import { numericKeywords } from './bounds.ts'
import { builtIn } from './built-in.ts'

/** A number as a person writes it: digits × 10^exponent, from its shortest decimal form. */
const decimalOf = (value: number | bigint): [digits: bigint, exponent: number] => {
  const [mantissa, exponent = '0'] = String(value).split('e')
  const [whole, fraction = ''] = mantissa.split('.')
  return [BigInt(whole + fraction), Number(exponent) - fraction.length]
}

export const isDecimalMultiple = (value: number | bigint, step: number | bigint): boolean => {
  if (typeof value === 'number' && !Number.isFinite(value)) return false
  const [[digits, exponent], [stepDigits, stepExponent]] = [decimalOf(value), decimalOf(step)]
  const scale = 10n ** BigInt(Math.abs(exponent - stepExponent))
  return (exponent > stepExponent ? (digits * scale) % stepDigits : digits % (stepDigits * scale)) === 0n
}

/** Gives the answer where doubles are exact enough for it, and else `undefined`. */
export const quickMultiple = (step: number | bigint): ((value: number | bigint) => boolean | undefined) => {
  const [digits, exponent] = decimalOf(step)
  if (exponent > 0 || exponent < -22 || digits > 1e15) return () => undefined
  const [units, scale] = [Number(digits), Number(`1e${-exponent}`)]
  return (value) => {
    const scaled = typeof value === 'number' ? Math.round(value * scale) : Infinity
    return Math.abs(scaled) < 1e15 ? scaled / scale === value && scaled % units === 0 : undefined
  }
}

/**
 * A whole multiple of `step`, in decimal arithmetic: 19.99 is a multiple of 0.01.
 *
 * @example
 * c.pipe(c.number, multipleOf(0.01)).is(19.99) // => true
 */
export const multipleOf = (step: number | bigint, message?: string): Step<number | bigint> => {
  if (!(step > 0 && step < Infinity))
    throw new RangeError(`a step must be positive and finite, got ${show(step)}`)
  const quick = quickMultiple(step)
  return builtIn<number | bigint>(
    {
      code: 'multiple_of',
      params: { step },
      expected: `a multiple of ${step}`,
      test: (value) => quick(value) ?? isDecimalMultiple(value, step),
      jsonSchema: (type) => numericKeywords(type, { multipleOf: step }),
    },
    message,
  )
}
