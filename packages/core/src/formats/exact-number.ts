import type { Shape } from '../walks/shape.ts'

const NUMBER = /^(-?)(\d+)(?:\.(\d+))?(?:[eE]([+-]?\d+))?$/

/** The integer that a number with a fraction or an exponent is, if it is one and not too long. */
const integerIn = (token: string, maxDigits: number): bigint | undefined => {
  const [, sign, whole, fraction = '', exponent = '0'] = NUMBER.exec(token) ?? []
  if (!whole) return undefined
  const digits = (whole + fraction).replace(/^0+/, '')
  const length = digits.length - fraction.length + Number(exponent)
  return length > maxDigits || /[1-9]/.test(digits.slice(length))
    ? undefined
    : BigInt(sign + digits.slice(0, length).padEnd(length, '0'))
}

/**
 * A number in JSON's spelling, as a place of this shape wants it: a bigint where it is a large integer, and that is `exact`.
 *
 * @example
 * exactNumberOf('1e+18', shapeOf(c.descriptionOf(c.bigint)).root, 1000) // => 10n ** 18n
 */
export const exactNumberOf = (
  token: string,
  { exact, exactInAnyForm }: Shape,
  maxDigits: number,
): number | bigint => {
  const value = Number(token)
  if (!exact || !(Math.abs(value) > Number.MAX_SAFE_INTEGER)) return value
  if (/^-?\d+$/.test(token)) return BigInt(token)
  return (exactInAnyForm ? integerIn(token, maxDigits) : undefined) ?? value
}
