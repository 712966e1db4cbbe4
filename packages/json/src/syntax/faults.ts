import { show } from '@unmarshal/core/extend'

export const EMPTY = 'expected JSON, got empty input; check the file or the response that it came from'
export const TRAILING_COMMA = 'trailing comma; remove it, or set relaxed: true'
export const NOT_UTF8 = 'the bytes here are not valid UTF-8; save the text as UTF-8'
export const HTML =
  'expected JSON, got HTML or XML; it may be an error page, so check the address and the status'
export const FENCE =
  'expected JSON, got a Markdown fence; take the text out of it, or read it with decodePartial'
export const SECOND_VALUE =
  'expected the end, got a second value; read values in a row with decodeValues, JSON Lines with decodeLines, arrays in a row with decodeStream (concatenated)'
export const SECOND_IN_LINE = 'expected the end, got a second value; read values in a row with decodeValues'

export const BAD_COMMENT = 'expected // or /* to start a comment'

export const badEscape = (isUnicode: boolean): string =>
  isUnicode ? 'expected four hexadecimal digits after \\u' : 'unknown escape; write a backslash as \\\\'

export const controlCharacter = (char: string): string =>
  `a string holds the control character ${show(char)}; escape it, or close the string`

const CUT_OFF = 'got the end of the input; it is cut off'

export const cutOff = (expected: string): string => `expected ${expected}, ${CUT_OFF}`

export const isCutOff = (message: string): boolean => message.endsWith(CUT_OFF)

const HINTS: readonly [RegExp, string][] = [
  [/^'/, 'JSON has no single quotes, so use double quotes'],
  [/^[/#]/, 'JSON has no comments, so remove it, or set relaxed: true for // and /* */'],
  [/^[+-]?(NaN|Infinity)$/, 'JSON has no NaN or Infinity, so write null or a string, or set nonFinite: true'],
  [/^(True|False|None|NULL|TRUE|FALSE|undefined)$/, 'JSON has only true, false and null'],
  [/^-?0\d/, 'a number has no leading zeros'],
]

/** `found` is a word or one character. Beyond ASCII it is not named, as a stream may not have all of it. */
export const unexpected = (expected: string, found: string): string => {
  const hint = HINTS.find(([pattern]) => pattern.test(found))?.[1]
  const got = found > '\x7f' ? 'a character that JSON allows only in strings' : show(found)
  return `expected ${expected}, got ${got}${hint ? `; ${hint}` : ''}`
}
