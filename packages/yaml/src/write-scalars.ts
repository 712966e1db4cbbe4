// Each scalar is written so that YAML 1.1, YAML 1.2, PyYAML, Ruby's Psych and go-yaml all read the same value.

/** What only an escape in double quotes can hold: YAML 1.1 has further line breaks, and some readers refuse tabs. */
const SPECIAL = /(?!\n)[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u

/** What a plain scalar cannot start or end with, or hold. */
const UNSAFE = /^[\s,[\]{}#&*!|>'"%@`]|^[?-]( |$)|^(---|\.\.\.)|: | #|\n|[\s:]$/

/** Null, the booleans of YAML 1.1, and its merge and value keys. Psych reads the words in any letter case. */
const WORD = /^(|~|NULL|TRUE|FALSE|Y|YES|N|NO|ON|OFF|[-+]?\.INF|\.NAN|<<|=)$/

/** A date or a timestamp. Psych also reads a negative year. */
const TIMESTAMP = /^-?\d{4}-\d\d?-\d\d?($|[Tt ].*:)/

/** The spellings that some reader takes for a number, once the underscores are removed. go-yaml ignores them anywhere. */
const NUMBERS = [
  // Psych allows commas between digits, so it reads `80,443` as 80443.
  /^[-+]?(\d[\d,]*)?(\.\d*)?(e[-+]?\d+)?$/i,
  // go-yaml allows a capital letter in the prefix, and a sign after it.
  /^[-+]?0(x[\da-f,]*|[bo][-+]?[\d,]*)$/i,
  // Base 60. Psych allows a leading zero, which YAML 1.1 does not.
  /^[-+]?\d+(:[0-5]?\d)+(\.\d*)?$/,
]

/** Tells whether any reader would take the unquoted text for something other than a string. */
const meansOther = (text: string): boolean => {
  // Psych reads `:name` as a symbol.
  if (text[0] === ':' || (text.length <= 5 && WORD.test(text.toUpperCase()))) return true
  if (!/^([-+.\d]|e[-+]?\d+$)/i.test(text)) return false
  const bare = text.replaceAll('_', '')
  return TIMESTAMP.test(text) || NUMBERS.some((pattern) => pattern.test(bare))
}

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
