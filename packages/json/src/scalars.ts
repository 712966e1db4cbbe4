import { type Shape, withSourceText } from '@unmarshal/core/format'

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

const numberOf = (token: string, { exact, exactInAnyForm }: Shape, maxDigits: number): number | bigint => {
  const value = Number(token)
  if (!exact || !(Math.abs(value) > Number.MAX_SAFE_INTEGER)) return value
  if (/^-?\d+$/.test(token)) return BigInt(token)
  return (exactInAnyForm ? integerIn(token, maxDigits) : undefined) ?? value
}

/** The wire value of a checked piece of JSON, as its place wants it: exact, or with its text. A container is taken whole. */
export const scalarOf = (token: string, shape: Shape, maxDigits = Infinity): unknown => {
  const isNumber = !'"tfn[{'.includes(token[0])
  const value = isNumber ? numberOf(token, shape, maxDigits) : JSON.parse(token)
  return shape.text === 'value' || (shape.text && isNumber) ? withSourceText(value, token) : value
}
