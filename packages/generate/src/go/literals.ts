// Go's literals and struct tags: https://go.dev/ref/spec#Lexical_elements, and `StructTag` in the package reflect.

const SHORT: Record<string, number> = {
  a: 7,
  b: 8,
  f: 12,
  n: 10,
  r: 13,
  t: 9,
  v: 11,
  '\\': 92,
  '"': 34,
  "'": 39,
}
const ESCAPE =
  /(\\(?:[0-7]{3}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U00(?:0[\da-fA-F]|10)[\da-fA-F]{4}|[abfnrtv\\"']))/

const codeOf = (sequence: string): number =>
  SHORT[sequence[1]] ??
  (/\d/.test(sequence[1]) ? Number.parseInt(sequence.slice(1), 8) : Number.parseInt(sequence.slice(2), 16))

/** The text of a string literal; `undefined` if it has an escape that Go has not. */
export const unquoted = (literal: string): string | undefined => {
  const body = literal.slice(1, -1)
  if (literal[0] === '`' || !body.includes('\\')) return body
  const pieces = body.split(ESCAPE)
  if (pieces.some((piece, index) => index % 2 === 0 && piece.includes('\\'))) return undefined
  // Octal and `\x` escapes are bytes, several of which may make one character.
  const bytes = pieces.map((piece, index) => {
    if (index % 2 === 0) return Buffer.from(piece)
    return /^\\u/i.test(piece) ? Buffer.from(String.fromCodePoint(codeOf(piece))) : Buffer.of(codeOf(piece))
  })
  return Buffer.concat(bytes).toString()
}

export const runeOf = (literal: string): bigint =>
  BigInt(literal[1] === '\\' ? codeOf(literal.slice(1, -1)) : (literal.codePointAt(1) as number))

export const integerOf = (literal: string): bigint =>
  BigInt(literal.replaceAll('_', '').replace(/^0(?=\d)/, '0o'))

/** The value of `json` in a struct tag. As in Go, the search ends at the first pair that is malformed. */
export const jsonTagIn = (tag: string): string => {
  for (const [, key, value] of tag.matchAll(/ *([^\0- :"\x7f]+):("(?:[^"\\]|\\.)*")/gsy))
    if (key === 'json') return unquoted(value) ?? ''
  return ''
}

/** A tag's name, if encoding/json takes it, and its options. */
export const partsOfTag = (tag: string): { name: string | undefined; options: string[] } => {
  const [name, ...options] = tag.split(',')
  return { name: /^[\p{L}\p{Nd}!#$%&()*+\-./:;<=>?@[\]^_{|}~ ]+$/u.test(name) ? name : undefined, options }
}
