import { exceeds, Fault, tooLarge } from '@unmarshal/core/format'

export const MAX_BYTES: number = 128 * 2 ** 20

/** The parser holds about 130 bytes for each value until the document ends, so this many take 1.8 GB. */
const MAX_VALUES = 14_000_000

/** The most values that a text can hold: each needs one of these signs, and most signs can make a key and a value. */
const mostValuesIn = (text: string): number => {
  let count = 1
  for (let index = 0; index < text.length; index++) {
    const char = text[index]
    if (char === ',' || char === '[' || char === '{' || char === ':' || char === '?') count += 2
    else if (char === '-' && !(text.charCodeAt(index + 1) > 0x20)) count++
  }
  return count
}

/** Refuses a document that is too long, or so dense that the heap would not hold its events. A higher `maxBytes` raises both limits. */
export const sizeFaultOf = (text: string, max = MAX_BYTES): Fault | undefined => {
  if (exceeds(text, max)) return new Fault('too_large', tooLarge('the document', max), 0, [], { max })
  const maxValues = Math.round(MAX_VALUES * Math.max(max / MAX_BYTES, 1))
  if (2 * text.length < maxValues || mostValuesIn(text) <= maxValues) return undefined
  const message = `the document may hold more than ${maxValues} values, too many for memory; split it into documents, or raise maxBytes`
  return new Fault('too_large', message, 0, [], { max: maxValues })
}
