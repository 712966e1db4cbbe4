// Each scalar is written so that readers of YAML 1.1 and of YAML 1.2 take it for the same.
import { numeralOf, wordOf } from './scalars.ts'

/** What only an escape in double quotes can hold: YAML 1.1 has further line breaks, and some readers refuse tabs. */
const SPECIAL = /(?!\n)[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u

/** What a plain scalar cannot start or end with, or hold. */
const UNSAFE = /^[\s,[\]{}#&*!|>'"%@`]|^[?-]( |$)|^(---|\.\.\.)|: | #|\n|[\s:]$/

/** The other types of YAML 1.1: the merge key, the value key, a timestamp, and numbers as loosely as any reader has them. */
const OLD_TYPES =
  /^(<<|=|\d{4}-\d\d?-\d\d?([Tt ].*:.*)?|[-+]?0[bx][\da-fA-F_]+|[-+]?(\d[\d_]*)?(\.[\d_]*)?([eE][-+]?\d+)?)$/

const meansOther = (text: string): boolean =>
  wordOf(text, true) !== undefined ||
  !!numeralOf(text, true) ||
  !!numeralOf(text, false) ||
  OLD_TYPES.test(text)

const escaped = (text: string): string =>
  JSON.stringify(text).replace(
    new RegExp(SPECIAL, 'gu'),
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

/** A string on one line. */
export const inlineString = (text: string): string => {
  if (SPECIAL.test(text)) return escaped(text)
  if (!UNSAFE.test(text) && !meansOther(text)) return text
  return text.includes('"') && !/['\n]/.test(text) ? `'${text}'` : escaped(text)
}

/** Several lines as a block, with `margin` before each. Readers differ on one that starts with a blank, or has a line of only spaces. */
export const blockString = (text: string, margin: string): string | undefined => {
  if (!text.includes('\n') || /^\s| (\n|$)/.test(text) || SPECIAL.test(text)) return undefined
  const chomping = text.endsWith('\n\n') ? '+' : text.endsWith('\n') ? '' : '-'
  const lines = text.replace(/\n$/, '').split('\n')
  return `|${chomping}${lines.map((line) => `\n${line && margin + line}`).join('')}`
}

export const numberText = (value: number): string => {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '.nan' : value < 0 ? '-.inf' : '.inf'
  // In YAML 1.1, an exponent needs a point before it.
  return Object.is(value, -0) ? '-0.0' : String(value).replace(/^(-?\d)e/, '$1.0e')
}

/** A decimal's own digits. Where YAML 1.1 would take them for a string, a tag says what they are. */
export const decimalText = (digits: string): string =>
  /e/i.test(digits) && !/\.\d+e[-+]/i.test(digits) ? `!!float ${digits}` : digits
