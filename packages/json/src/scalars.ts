import { exactNumberOf, type Shape, withSourceText } from '@unmarshal/core/format'

/** The wire value of a checked piece of JSON, as its place wants it: exact, or with its text. A container is taken whole. */
export const scalarOf = (token: string, shape: Shape, maxDigits = Infinity): unknown => {
  const isNumber = !'"tfn[{'.includes(token[0])
  const value = isNumber ? exactNumberOf(token, shape, maxDigits) : JSON.parse(token)
  return shape.text === 'value' || (shape.text && isNumber) ? withSourceText(value, token) : value
}
