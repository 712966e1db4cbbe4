// What a plain scalar means: by the core schema of YAML 1.2.2 (section 10.3.2), or by the types of YAML 1.1.

/** A number as it is written. */
export interface Numeral {
  readonly value: number
  /** For an integer: how many digits it has, and its exact value. */
  readonly integer?: { readonly digits: number; exact(): bigint }
  /** Its digits as JSON spells them, where it is decimal. */
  readonly decimal?: string | undefined
}

const PREFIXES: Readonly<Record<string, string>> = { 2: '0b', 8: '0o', 10: '', 16: '0x' }

const integerOf = (sign: string, digits: string, radix: number): Numeral => {
  const literal = PREFIXES[radix] + digits
  const isNegative = sign === '-'
  return {
    value: isNegative ? -Number(literal) : Number(literal),
    integer: { digits: digits.length, exact: () => (isNegative ? -BigInt(literal) : BigInt(literal)) },
    decimal: radix === 10 ? (isNegative ? '-' : '') + digits.replace(/^0+(?=.)/, '') : undefined,
  }
}

const FLOAT = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?([eE][-+]?\d+)?$/

const numeralOf12 = (text: string): Numeral | undefined => {
  const [, sign, whole, fraction, exponent] = FLOAT.exec(text) ?? []
  if (whole === undefined) {
    if (/^0(o[0-7]+|x[\da-fA-F]+)$/.test(text)) return integerOf('', text.slice(2), text[1] === 'o' ? 8 : 16)
    if (/^[-+]?\.(inf|Inf|INF)$/.test(text)) return { value: text[0] === '-' ? -Infinity : Infinity }
    return /^\.(nan|NaN|NAN)$/.test(text) ? { value: Number.NaN } : undefined
  }
  if (fraction === undefined && !exponent) return integerOf(sign, whole, 10)
  const decimal = `${sign === '-' ? sign : ''}${whole.replace(/^0+/, '') || '0'}${fraction ? `.${fraction}` : ''}${exponent ?? ''}`
  return { value: Number(text), decimal }
}

/** Reads base 60, as in `1:30` for 90. Only a float may start with a zero, so `07:30:00` is a string. */
const sexagesimalOf = (sign: string, written: string): Numeral | undefined => {
  if (!/^(?:[1-9][\d_]*:[\d:]+|\d[\d_]*:[\d:]+\.[\d_]*)$/.test(written)) return undefined
  const text = written.replaceAll('_', '')
  const parts = text.split(':')
  if (!parts.every((part, index) => index === 0 || /^[0-5]?\d(\.|$)/.test(part))) return undefined
  const value = parts.reduce((sum, part) => sum * 60 + Number(part), 0)
  const exact = (): bigint =>
    parts.reduce((sum, part) => sum * 60n + BigInt(part), 0n) * (sign === '-' ? -1n : 1n)
  return {
    value: sign === '-' ? -value : value,
    ...(!text.includes('.') && { integer: { digits: text.length, exact } }),
  }
}

/** A decimal integer has no leading zero. A float needs a point, and its exponent needs a sign. */
const DECIMAL_11 =
  /^(?:0|[1-9][\d_]*|(?:\d[\d_]*\.|\.\d)[\d_]*(?:[eE][-+]\d+)?|\.(?:inf|Inf|INF|nan|NaN|NAN))$/

/** Follows yaml.org/type/int.html and yaml.org/type/float.html. */
const numeralOf11 = (text: string): Numeral | undefined => {
  const sign = text[0] === '-' || text[0] === '+' ? text[0] : ''
  const written = text.slice(sign.length)
  if (DECIMAL_11.test(written)) return numeralOf12(text.replaceAll('_', ''))
  if (/^0[0-7_]+$/.test(written)) return integerOf(sign, written.replaceAll('_', ''), 8)
  if (!/^0(b[01_]+|x[\da-fA-F_]+)$/.test(written)) return sexagesimalOf(sign, written)
  const digits = written.slice(2).replaceAll('_', '')
  return digits ? integerOf(sign, digits, written[1] === 'b' ? 2 : 16) : undefined
}

/** Reads the number in a plain scalar, or returns `undefined` if that version of YAML sees no number there. */
export const numeralOf = (text: string, is11: boolean): Numeral | undefined => {
  const first = text.charCodeAt(0)
  // From "+" to "9".
  if (!(first >= 0x2b && first <= 0x39)) return undefined
  return is11 ? numeralOf11(text) : numeralOf12(text)
}

/** Reads the number after `!!int` or `!!float`. The tag removes all doubt, so `!!float 1e5` is a number in YAML 1.1 too. */
export const taggedNumeralOf = (text: string, is11: boolean): Numeral | undefined =>
  numeralOf(text, is11) ??
  (is11
    ? (numeralOf(text.replaceAll('_', ''), false) ?? numeralOf(text.replace(/^0+(?=\d+:)/, ''), true))
    : undefined)

const spellings = (value: boolean | null, ...words: string[]): [string, boolean | null][] =>
  words
    .flatMap((word) => [word, word.toUpperCase(), word.slice(0, 1).toUpperCase() + word.slice(1)])
    .map((word) => [word, value])

const WORDS = new Map([
  ...spellings(null, '', '~', 'null'),
  ...spellings(true, 'true'),
  ...spellings(false, 'false'),
])
const WORDS_11 = new Map([
  ...WORDS,
  ...spellings(true, 'y', 'yes', 'on'),
  ...spellings(false, 'n', 'no', 'off'),
])

/** `null` or a boolean; `undefined` for any other text. */
export const wordOf = (text: string, is11: boolean): boolean | null | undefined =>
  text.length > 5 ? undefined : (is11 ? WORDS_11 : WORDS).get(text)
