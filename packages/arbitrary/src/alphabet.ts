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

/** Some characters of a set that has none of the usual ones, such as a script. */
const someOf = (atom: RegExp): string[] => {
  const found: string[] = []
  for (let code = 0; code < 0x20000 && found.length < 20; code++)
    if (atom.test(String.fromCodePoint(code))) found.push(String.fromCodePoint(code))
  return found
}

/** The characters to build texts from, in groups within which no atom tells one from another. */
export const alphabetFor = (atoms: readonly RegExp[]): string[][] => {
  const named = [...USUAL, ...atoms.flatMap(namedIn)]
  const rare = atoms.flatMap((atom) => (named.some((char) => atom.test(char)) ? [] : someOf(atom)))
  const groups = new Map<string, string[]>()
  for (const char of new Set([...named, ...rare])) {
    // Half of a surrogate pair is no text.
    if (/\p{Cs}/u.test(char)) continue
    const key = atoms.map((atom) => Number(atom.test(char))).join('')
    groups.set(key, [...(groups.get(key) ?? []), char])
  }
  return [...groups.values()]
}
