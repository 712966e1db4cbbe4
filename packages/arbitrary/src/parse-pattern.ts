/** A regular expression. An atom is the source of whatever matches one character. */
export type Pattern =
  | { readonly is: 'atom'; readonly source: string }
  | { readonly is: 'start' | 'end' }
  | { readonly is: 'sequence' | 'choice'; readonly parts: readonly Pattern[] }
  | { readonly is: 'repeat'; readonly body: Pattern; readonly min: number; readonly max: number }
  | { readonly is: 'ahead' | 'not ahead'; readonly body: Pattern }

const ESCAPE = String.raw`\\(?:u[\da-f]{4}|x[\da-f]{2}|c[a-z]|k<[^>]*>|\d+|.)`
/** These are one escape only under the `u` or the `v` flag. */
const UNICODE_ESCAPE = String.raw`\\(?:[pu]\{[^}]*\}|ud[89ab]..\\u....)`
const CLASS = String.raw`\[(?:\\.|[^\]\\])*\]`
/** Under the `v` flag, a class may hold others. */
const CLASS_OF_CLASSES = String.raw`\[(?:\\.|${CLASS}|[^[\]\\])*\]`
const OPENER = String.raw`\((?:\?(?:<?[=!]|<[^>]*>|[a-z-]*:))?`
const QUANTIFIER = String.raw`(?:[*+?]|\{\d+(?:,\d*)?\})\??`

const tokensOf = ({ source, flags }: RegExp): string[] => {
  const forms = [ESCAPE, flags.includes('v') ? CLASS_OF_CLASSES : CLASS, OPENER, QUANTIFIER, '.']
  const isUnicode = /[uv]/.test(flags)
  if (isUnicode) forms.unshift(UNICODE_ESCAPE)
  return source.match(new RegExp(forms.join('|'), isUnicode ? 'gisu' : 'gis')) ?? []
}

const NOTHING: Pattern = { is: 'sequence', parts: [] }

const countsOf = (token = ''): [min: number, max: number] | undefined => {
  if (/^[*+?]/.test(token)) return [token[0] === '+' ? 1 : 0, token[0] === '?' ? 1 : Infinity]
  const [, min, comma, max] = /^\{(\d+)(,?)(\d*)\}/.exec(token) ?? []
  return min === undefined ? undefined : [Number(min), comma ? Number(max || Infinity) : Number(min)]
}

/**
 * Reads the structure of a valid expression. The result may match more than that does: word boundaries and
 * lookbehinds are left out, and a back reference stands for any text that its group takes.
 */
export const parsePattern = (expression: RegExp): Pattern => {
  const tokens = tokensOf(expression).reverse()
  const groups = new Map<string, Pattern>()
  let groupCount = 0

  const group = (opener: string): Pattern => {
    const name = /^\(\?(<[^=!].*)/.exec(opener)?.[1]
    const number = opener === '(' || name ? ++groupCount : undefined
    const body = choice()
    tokens.pop()
    groups.set(`\\${number}`, body).set(`\\k${name}`, body)
    if (opener === '(?=' || opener === '(?!') return { is: opener === '(?=' ? 'ahead' : 'not ahead', body }
    return opener === '(?<=' || opener === '(?<!' ? NOTHING : body
  }

  const single = (token: string): Pattern => {
    if (token[0] === '(') return group(token)
    if (token === '^' || token === '$') return { is: token === '^' ? 'start' : 'end' }
    return /^\\b$/i.test(token) ? NOTHING : (groups.get(token) ?? { is: 'atom', source: token })
  }

  const sequence = (): Pattern => {
    const parts: Pattern[] = []
    while (tokens.length && tokens.at(-1) !== '|' && tokens.at(-1) !== ')') {
      const body = single(tokens.pop() as string)
      const counts = countsOf(tokens.at(-1))
      if (counts) tokens.pop()
      parts.push(counts ? { is: 'repeat', body, min: counts[0], max: counts[1] } : body)
    }
    return { is: 'sequence', parts }
  }

  const choice = (): Pattern => {
    const parts = [sequence()]
    while (tokens.at(-1) === '|' && tokens.pop()) parts.push(sequence())
    return { is: 'choice', parts }
  }

  return choice()
}
