import type { Excerpt } from '../ground/issue.ts'
import { decodeLeniently } from './read-text.ts'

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

/** Gives a function from an offset to its position. It goes on from the offset before, forwards or backwards. */
const positionFinder = (
  text: string,
  start: Position = { line: 1, column: 1 },
): ((offset: number) => Position & { readonly excerpt: Excerpt }) => {
  let { line } = start
  let lineStart = 0
  let lineEnd = text.indexOf('\n')
  return (offset) => {
    for (; lineStart > Math.max(offset, 0); line--) {
      lineEnd = lineStart - 1
      lineStart = lineEnd ? text.lastIndexOf('\n', lineEnd - 1) + 1 : 0
    }
    for (; lineEnd >= 0 && lineEnd < offset; line++) {
      lineStart = lineEnd + 1
      lineEnd = text.indexOf('\n', lineStart)
    }
    const indent = lineStart ? 1 : start.column
    return {
      line,
      column: offset - lineStart + indent,
      excerpt: excerptAt(text, offset, lineStart, indent > 1),
    }
  }
}

/** Enough bytes for the widest excerpt, at three for each UTF-16 unit. */
const WINDOW_BYTES = 4 * WINDOW

const isContinuation = (byte: number): boolean => byte >> 6 === 2

/** The same for UTF-8, of which only the excerpts become strings: a large text may not fit in memory as one. */
const bytePositionFinder = (
  bytes: Uint8Array,
  start: Position = { line: 1, column: 1 },
): ReturnType<typeof positionFinder> => {
  let { line, column } = start
  let [at, lineStart] = [0, 0]
  return (offset) => {
    if (offset < at) [at, lineStart, line, column] = [0, 0, start.line, start.column]
    for (; at < offset; at++) {
      const byte = bytes[at]
      if (byte === 0x0a) {
        line++
        column = 1
        lineStart = at + 1
      } else if (!isContinuation(byte)) column += byte < 0xf0 ? 1 : 2
    }
    const before = decodeLeniently(bytes.subarray(Math.max(lineStart, offset - WINDOW_BYTES), offset))
    const after = decodeLeniently(bytes.subarray(offset, offset + WINDOW_BYTES))
    return {
      line,
      column,
      excerpt: excerptAt(before + after, before.length, 0, !lineStart && start.column > 1),
    }
  }
}

export const finderFor = (text: string | Uint8Array, start?: Position): ReturnType<typeof positionFinder> =>
  typeof text === 'string' ? positionFinder(text, start) : bytePositionFinder(text, start)

/** What a finder gives, for an offset whose position within the text is known. It reads only as much as the excerpt shows. */
export const placeCounted = (
  text: string | Uint8Array,
  offset: number,
  { line, column }: Position,
  start: Position = { line: 1, column: 1 },
): Position & { readonly excerpt: Excerpt } => {
  const [from, to] = [Math.max(offset - WINDOW_BYTES, 0), offset + WINDOW_BYTES]
  const near = typeof text === 'string' ? text.slice(from, to) : text.subarray(from, to)
  return {
    line: start.line + line - 1,
    column: line > 1 ? column : start.column + column - 1,
    excerpt: finderFor(near, start)(offset - from).excerpt,
  }
}

/**
 * The line, column and excerpt of each offset, found in one pass. A line ends at `\n`.
 * `start` is the position of the text itself, where it is a part of a longer one.
 */
export const positionsAt = (
  text: string,
  offsets: readonly number[],
  start?: Position,
): Map<number, Position & { readonly excerpt: Excerpt }> => {
  const positionAt = positionFinder(text, start)
  return new Map([...offsets].sort((a, b) => a - b).map((offset) => [offset, positionAt(offset)]))
}
