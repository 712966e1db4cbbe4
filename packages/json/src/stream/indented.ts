import { firstMarkIn } from './splitter.ts'

const OPEN_ARRAY = 0x5b
const COMMA = 0x2c
const CLOSERS = [0x5d, 0x7d]
/** A pretty-printer breaks a line after an opening bracket or a comma. */
const BREAKS = [OPEN_ARRAY, 0x7b, COMMA]

const lastMarkIn = (line: Uint8Array): number => line.findLast((byte) => byte > 0x20) ?? 0

/** A document that is written over several lines, which cannot be read as JSON Lines. */
export interface IndentedDocument {
  readonly message: string
  /** Takes each following line in turn, and returns whether it is still a part of the document. */
  continuesWith(line: Uint8Array): boolean
}

/**
 * Takes a line whose value is unfinished, and recognises the start of an indented document. The document's extent is
 * judged by layout, not by brackets: the line may merely be cut off, and must not swallow the good lines after it.
 */
export const indentedDocument = (opening: Uint8Array): IndentedDocument | undefined => {
  if (!BREAKS.includes(lastMarkIn(opening))) return undefined
  const indent = firstMarkIn(opening)
  const isArray = opening[indent] === OPEN_ARRAY
  let isAfterComma = false
  return {
    message: isArray
      ? 'expected one value on each line, got an array that continues past its line; read its items with decodeStream'
      : 'expected one value on each line, got an object that continues past its line; read indented values with decodeValues, or an array inside it with decodeStream',
    continuesWith(line) {
      const [first, last] = [firstMarkIn(line), lastMarkIn(line)]
      // Arrays are often written with one item on each line, and no indentation.
      const isItem = isArray && (isAfterComma || BREAKS.includes(last))
      isAfterComma = last === COMMA
      return isItem || first > indent || CLOSERS.includes(line[first])
    },
  }
}
