import type { Excerpt } from '../errors/issue.ts'

/** A place in a text. Both count from 1; the column in UTF-16 code units. */
export interface Position {
  readonly line: number
  readonly column: number
}

const WINDOW = 36

const excerptAt = (text: string, offset: number, lineStart: number, isCut: boolean): Excerpt => {
  const from = Math.max(lineStart, offset - WINDOW)
  const before = text.slice(from, offset).replace(/^[\udc00-\udfff]/, '')
  const [after] = text.slice(offset, offset + WINDOW + 1).split(/[\r\n]/)
  return {
    before: from > lineStart || isCut ? `…${before}` : before,
    after: after.length > WINDOW ? `${after.slice(0, WINDOW).replace(/[\ud800-\udbff]$/, '')}…` : after,
  }
}

/**
 * The line, column and excerpt of each offset, found in one pass. A line ends at `\n`.
 * `start` is the position of the text itself, where it is a part of a longer one.
 */
export const positionsAt = (
  text: string,
  offsets: readonly number[],
  start: Position = { line: 1, column: 1 },
): Map<number, Position & { readonly excerpt: Excerpt }> => {
  const positions = new Map<number, Position & { excerpt: Excerpt }>()
  let { line } = start
  let lineStart = 0
  let next = text.indexOf('\n')
  for (const offset of [...offsets].sort((a, b) => a - b)) {
    for (; next >= 0 && next < offset; next = text.indexOf('\n', lineStart)) {
      line++
      lineStart = next + 1
    }
    const indent = lineStart ? 1 : start.column
    positions.set(offset, {
      line,
      column: offset - lineStart + indent,
      excerpt: excerptAt(text, offset, lineStart, indent > 1),
    })
  }
  return positions
}
