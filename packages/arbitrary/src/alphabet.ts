import { once } from '@unmarshal/core/extend'

const range = (first: number, last: number): string[] =>
  Array.from({ length: last - first + 1 }, (_, index) => String.fromCodePoint(first + index))

/** Letters come first, as a text shrinks towards those. */
const USUAL = [...range(0x61, 0x7a), ...range(0x20, 0x7e), ...'éßЖ日😀\n\t']

/** The characters in an atom's source, also where it writes them by their numbers. */
const namedIn = ({ source }: RegExp): string[] => [
  ...source.replace(/\\(?:u\{(\w+)\}|u(\w{4})|x(\w\w))/g, (written, ...digits) => {
    const code = Number.parseInt(digits[0] ?? digits[1] ?? digits[2], 16)
    return code <= 0x10ffff ? String.fromCodePoint(code) : written
  }),
]

/** How many characters stand for a large set. */
const MAX_TAKEN = 100

/** The first two planes of Unicode, without the codes that are not assigned. */
const everyChar = once(() => range(0, 0x1ffff).filter((char) => /\P{Cn}/u.test(char)))

/** Characters from all over a set, such as a script or a range. */
const spreadOver = (atom: RegExp): string[] => {
  const members = everyChar().filter((char) => atom.test(char))
  const stride = Math.ceil(members.length / MAX_TAKEN)
  return members.filter((_, index) => index % stride === 0)
}

/** Whether an atom is a Unicode property, or a class that names characters beyond ASCII. */
const goesBeyondAscii = ({ source }: RegExp): boolean => /\\p|\[.*(?:[^ -~]|\\[ux])/i.test(source)

/** The characters to build texts from, in groups within which no atom tells one from another. */
export const alphabetFor = (atoms: readonly RegExp[]): string[][] => {
  const named = [...USUAL, ...atoms.flatMap(namedIn)]
  const rare = atoms.flatMap((atom) =>
    goesBeyondAscii(atom) || !named.some((char) => atom.test(char)) ? spreadOver(atom) : [],
  )
  const groups = new Map<string, string[]>()
  for (const char of new Set([...named, ...rare])) {
    // Half of a surrogate pair is no text.
    if (/\p{Cs}/u.test(char)) continue
    const key = atoms.map((atom) => Number(atom.test(char))).join('')
    groups.set(key, [...(groups.get(key) ?? []), char])
  }
  return [...groups.values()]
}
