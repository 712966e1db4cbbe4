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

/** A character as an atom sees it. Without the `u` or the `v` flag, one beyond U+FFFF is two halves. */
export const unitsOf = (char: string, atom: RegExp): string[] =>
  /[uv]/.test(atom.flags) ? [char] : char.split('')

/** Whole characters made of the halves that the atoms name, since each atom may match only one of the two. */
const pairsOf = (named: readonly string[]): string[] => {
  const halves = [...new Set(named.flatMap((char) => char.split('')))]
  const lows = halves.filter((half) => /[\udc00-\udfff]/.test(half))
  return halves
    .filter((half) => /[\ud800-\udbff]/.test(half))
    .flatMap((high) => lows.map((low) => high + low))
}

/** The characters to build texts from, in groups within which no atom tells one from another. */
export const alphabetFor = (atoms: readonly RegExp[]): string[][] => {
  const named = [...USUAL, ...atoms.flatMap(namedIn)]
  const rare = atoms.flatMap((atom) =>
    goesBeyondAscii(atom) || !named.some((char) => atom.test(char)) ? spreadOver(atom) : [],
  )
  const paired = pairsOf(['😀', ...atoms.filter(({ flags }) => !/[uv]/.test(flags)).flatMap(namedIn)])
  const groups = new Map<string, string[]>()
  for (const char of new Set([...named, ...rare, ...paired])) {
    // Half of a surrogate pair is no text.
    if (/\p{Cs}/u.test(char)) continue
    const key = atoms.map((atom) => unitsOf(char, atom).map((unit) => Number(atom.test(unit)))).join(' ')
    groups.set(key, [...(groups.get(key) ?? []), char])
  }
  return [...groups.values()]
}
