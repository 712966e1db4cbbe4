/** A part of a regular expression, with the quantifier that follows it. */
export interface Term {
  /** An atom matches one character. An anchor is `^`, `$` or `\b`, none of which holds inside a surrogate pair. */
  readonly kind: 'atom' | 'anchor' | 'reference' | 'group' | 'lookaround'
  /** The term's source without the quantifier. For a group or a lookaround, only its opening. */
  readonly source: string
  /** The alternatives inside a group or a lookaround. `\B` is a lookaround that has none. */
  readonly body: Alternatives
  readonly quantifier: string
  readonly min: number
  readonly max: number
}

export type Alternatives = readonly (readonly Term[])[]

const TOKEN =
  /\\(?:u....|x..|c.|k<[^>]*>|[1-9]\d*|.)|\[(?:\\.|[^\]\\])*]|\((?:\?(?:<?[=!]|<[^>]*>|:))?|(?:[*+?]|\{[\d,]+})\??|./gs

const kindOf = (token: string): Term['kind'] => {
  if (/^(?:\(\?<?[=!]|\\B)/.test(token)) return 'lookaround'
  if (token[0] === '(') return 'group'
  if (/^\\[1-9k]/.test(token)) return 'reference'
  return /^(?:[$^]|\\b)$/.test(token) ? 'anchor' : 'atom'
}

const countsOf = (quantifier: string): { min: number; max: number } => {
  const [min, max = min] = quantifier.match(/(?<=[{,])\d*/g) ?? []
  if (min !== undefined) return { min: Number(min), max: Number(max || Infinity) }
  return { min: /^[*?]/.test(quantifier) ? 0 : 1, max: /^[*+]/.test(quantifier) ? Infinity : 1 }
}

/** Parses a source that compiles both with and without the `u` flag. */
export const parseTerms = (source: string): Alternatives => {
  const tokens: string[] = (source.match(TOKEN) ?? []).reverse()
  const readAlternatives = (): Alternatives => {
    const alternatives: Term[][] = [[]]
    for (let token = tokens.pop(); token !== undefined && token !== ')'; token = tokens.pop()) {
      if (token === '|') {
        alternatives.push([])
        continue
      }
      const body = token[0] === '(' ? readAlternatives() : []
      const quantifier = /^[*+?{]/.test(tokens.at(-1) ?? '') ? (tokens.pop() as string) : ''
      alternatives
        .at(-1)
        ?.push({ kind: kindOf(token), source: token, body, quantifier, ...countsOf(quantifier) })
    }
    return alternatives
  }
  return readAlternatives()
}
