// js-yaml only says where it gave up, which can be far from the mistake. This scanner goes over the same text
// to find what led there. It runs only after a failure, and it assumes that the text before that place is sound.

export interface Token {
  /** `indicator` is a `-`, `?`, `:` or `,`, and `property` is an anchor or a tag. */
  readonly kind: 'plain' | 'quoted' | 'block' | 'alias' | 'property' | 'indicator' | 'open' | 'close'
  readonly start: number
  /** For a quote that is never closed, this is `Infinity`. */
  readonly end: number
  /** Whether it follows the colon of a block mapping on the same line, where no other key may start. */
  readonly isValue: boolean
}

const isBlank = (char: string | undefined): boolean => char === undefined || ' \t\r\n'.includes(char)

const isFlowIndicator = (char: string | undefined): boolean => char !== undefined && ',[]{}'.includes(char)

export const lineStartOf = (text: string, at: number): number => (at ? text.lastIndexOf('\n', at - 1) + 1 : 0)

export const lineEndOf = (text: string, at: number): number => {
  const end = text.indexOf('\n', at)
  return end < 0 ? text.length : end
}

/** Finds the next line that is not blank. Returns where its content starts, if it is indented by more than `indent`. */
const continuationAfter = (text: string, lineEnd: number, indent: number): number | undefined => {
  let start = lineEnd
  while (start < text.length && isBlank(text[start])) start++
  if (start === text.length) return undefined
  const lineStart = lineStartOf(text, start)
  let spaces = 0
  while (text[lineStart + spaces] === ' ') spaces++
  return spaces > indent ? start : undefined
}

const quotedEnd = (text: string, start: number): number => {
  const quote = text[start]
  for (let at = start + 1; at < text.length; at++) {
    const isEscape = quote === '"' ? text[at] === '\\' : text[at] === "'" && text[at + 1] === "'"
    if (isEscape) at++
    else if (text[at] === quote) return at + 1
  }
  return Infinity
}

const blockEnd = (text: string, start: number, indent: number): number => {
  let end = start
  for (let line: number | undefined = start; line !== undefined; line = continuationAfter(text, end, indent))
    end = lineEndOf(text, line)
  return end
}

const plainEnd = (text: string, start: number, indent: number, isInFlow: boolean): number => {
  const isBoundary = (char: string | undefined): boolean =>
    isBlank(char) || (isInFlow && isFlowIndicator(char))
  let end = start + 1
  for (let at = end; at < text.length; ) {
    const char = text[at]
    if (char === '\n') at = continuationAfter(text, at, indent) ?? text.length
    else if (isBlank(char)) at++
    else if (isBoundary(char) || (char === ':' && isBoundary(text[at + 1])) || (char === '#' && at > end))
      break
    else end = ++at
  }
  return end
}

const nameEnd = (text: string, start: number, stopsAtBrackets: boolean): number => {
  let end = start + 1
  while (!isBlank(text[end]) && !(stopsAtBrackets && isFlowIndicator(text[end]))) end++
  return end
}

/** Yields the tokens of a text with at most one document, without its directives, markers and comments. */
export function* tokensOf(text: string): Generator<Token, void> {
  /** The columns of the block collections that are open. */
  const indents: number[] = []
  let flowDepth = 0
  let lineStart = text[0] === '\ufeff' ? 1 : 0
  /** The column of the node that a colon would make a key. */
  let keyColumn: number | undefined
  let isValue = false
  let previous: Token | undefined

  const kindAndEnd = (at: number): [Token['kind'], number] => {
    const [char, next] = [text[at], text[at + 1]]
    const indent = indents.at(-1) ?? -1
    if (char === '[' || char === '{') return ['open', at + 1]
    if (char === ']' || char === '}') return ['close', at + 1]
    if (char === '"' || char === "'") return ['quoted', quotedEnd(text, at)]
    if (char === '*') return ['alias', nameEnd(text, at, true)]
    if (char === '&' || char === '!') return ['property', nameEnd(text, at, char === '&' || flowDepth > 0)]
    if ((char === '|' || char === '>') && !flowDepth) return ['block', blockEnd(text, at, indent)]
    // Inside brackets, a colon needs no space after a quoted key.
    const isFlowColon =
      char === ':' && flowDepth > 0 && (previous?.kind === 'quoted' || isFlowIndicator(next))
    if (char === ',' || isFlowColon || ('-?:'.includes(char) && isBlank(next))) return ['indicator', at + 1]
    return ['plain', plainEnd(text, at, flowDepth ? -1 : indent, flowDepth > 0)]
  }

  for (let at = lineStart; at < text.length; ) {
    const char = text[at]
    if (char === '\n') {
      lineStart = ++at
      keyColumn = undefined
      isValue = false
    } else if (isBlank(char)) at++
    else if ((char === '#' && at !== previous?.end) || (char === '%' && at === lineStart && !previous))
      at = lineEndOf(text, at)
    else if (at === lineStart && /^(---|\.\.\.)(\s|$)/.test(text.slice(at, at + 4))) at += 3
    else {
      const column = at - lineStart
      while (!flowDepth && indents.length && indents[indents.length - 1] >= column) indents.pop()
      const [kind, end] = kindAndEnd(at)
      previous = { kind, start: at, end, isValue }
      yield previous
      if (kind === 'indicator' && !flowDepth) {
        indents.push(char === ':' ? (keyColumn ?? column) : column)
        isValue = char === ':' && keyColumn !== undefined
        keyColumn = undefined
      } else keyColumn ??= column
      if (kind === 'open') flowDepth++
      if (kind === 'close' && flowDepth) flowDepth--
      at = end
    }
  }
}
