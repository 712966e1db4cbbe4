// Text that is copied from a web page or a chat often has characters that look like spaces. To YAML they are letters.

const SPACES = String.raw`\u0085\u00a0\u1680\u180e\u2000-\u200b\u2028\u2029\u202f\u205f\u2060\u3000\ufeff`

const ANY_SPACE = new RegExp(`[${SPACES}]`, 'g')

/** One of them at the start of a line, after a dash there, or after a colon. */
const IN_PLACE_OF_SEPARATOR = new RegExp(`[${SPACES}](?<=(?:(?:^|\\n)[ \\t]*[-?]?|:).)`, 's')

export const isUnicodeSpace = (char: string): boolean => char.search(ANY_SPACE) === 0

export const withoutUnicodeSpaces = (text: string): string => text.replace(ANY_SPACE, '')

/** Returns the index in a plain scalar of a Unicode space that was probably meant as a separator or as indentation, or -1. */
export const misplacedSpaceIn = (source: string): number => source.search(IN_PLACE_OF_SEPARATOR)

/** Words the cause. It quotes nothing but the space itself. */
export const unicodeSpaceMessage = (char: string): string => {
  const code = `U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
  const name = /[\u00a0\u2007\u202f]/.test(char) ? 'a no-break space' : 'a Unicode space'
  return `${name} (${code}) is not white space in YAML; replace it with an ordinary space`
}
