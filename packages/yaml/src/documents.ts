/** A part of a text that holds at most one document, and the offset at which it starts. */
export interface Piece {
  readonly text: string
  readonly start: number
}

// No scalar can hold a line that starts with a marker (YAML 1.2.2, section 9.1.2), so these can be found without parsing.
const MARKER = /(?<=^|\n)\ufeff?(?:---|\.\.\.)(?=[ \t\r\n]|$)/g

/** A line that is not a directive, a comment or blank. Only spaces and tabs are blank: a no-break space is content. */
const CONTENT = /(?:^|\n)(?!\ufeff?(?:%|[ \t]*(?:[#\r\n]|$)))/

/** Cuts a text before each `---` and after each `...`, so that each document is parsed alone, and fails alone. */
export function* piecesOf(text: string): Generator<Piece, void> {
  let start = 0
  for (const { 0: marker, index } of text.matchAll(MARKER)) {
    const isEnd = marker.endsWith('.')
    // Directives belong to the document that follows them.
    if (!isEnd && !CONTENT.test(text.slice(start, index))) continue
    const end = isEnd ? text.indexOf('\n', index) + 1 || text.length : index
    yield { text: text.slice(start, end), start }
    start = end
  }
  if (start < text.length) yield { text: text.slice(start), start }
}
