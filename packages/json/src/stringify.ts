import { refuseToEncode, show } from '@unmarshal/core/extend'
import { nestsDeeperThan } from '@unmarshal/core/format'

/** Writes each bigint as a marked string, then takes the mark and the quotes off. */
const withBigints = (
  wire: unknown,
  indent: string | number | undefined,
  mark = '#int',
): string | undefined => {
  let left = 0
  function marking(this: Record<string, unknown>, key: string, value: unknown): unknown {
    // `value` has been through any `toJSON` that a program gave to bigints.
    if (typeof this[key] !== 'bigint') return value
    left++
    return mark + this[key]
  }
  const text = JSON.stringify(wire, marking, indent)?.replace(
    new RegExp(`"${mark}(-?\\d+)"`, 'g'),
    (_, digits) => {
      left--
      return digits
    },
  )
  // A string of the user's looked like one of ours.
  return left ? withBigints(wire, indent, mark + mark) : text
}

/** `JSON.stringify` throws for a cycle, and for a depth that the stack cannot hold. Both go deeper than this. */
const MAX_LEVELS = 1000

export const stringify = (wire: unknown, indent: string | number | undefined, hasExact: boolean): string => {
  let text: string | undefined
  try {
    if (!hasExact) text = JSON.stringify(wire, undefined, indent)
  } catch {
    // There may be a bigint under `unknown` or a foreign codec. Any other error comes again.
  }
  try {
    text ??= withBigints(wire, indent)
  } catch (error) {
    if (nestsDeeperThan(wire, MAX_LEVELS)) refuseToEncode('nested too deep for JSON.stringify, or cyclic')
    throw error
  }
  return text ?? refuseToEncode(`JSON cannot hold ${show(wire)}`)
}
