import { type Origin, originOf, type Position } from '@unmarshal/core/format'
import { Held, NO_BYTES } from '../bytes.ts'

const NEW_LINE = Uint8Array.of(0x0a)

/**
 * Where the line of data with this index, counted from 0, starts in the stream. Each later line starts one line further
 * down in the same column, until the next `Run`.
 */
interface Run extends Position {
  readonly index: number
}

const startOfLine = (runs: readonly Run[], index: number): Position | undefined => {
  const run = runs.findLast((one) => one.index <= index)
  return run && { line: run.line + index - run.index, column: run.column }
}

/** The complete data of one event. */
export interface Data {
  /** The joined `data` lines. The bytes are valid until the next line is added. */
  readonly bytes: Uint8Array
  /** Is undefined if the event has no `data` line. */
  readonly start: Position | undefined
  /** Converts a position within the data to one in the stream. */
  toStream(position: Position): Position
}

/** Returns an origin whose offsets count bytes of the data, and whose positions are those of the stream. */
export const originOfData = (data: Data): Origin => {
  const { positionAt } = originOf(data.bytes)
  return {
    text: data.bytes,
    positionAt(offset) {
      const position = positionAt(offset)
      return { ...data.toStream(position), excerpt: position.excerpt }
    },
  }
}

/** Joins the `data` lines of an event, and remembers where each stood in the stream. */
export class DataLines {
  private readonly held = new Held()
  private runs: Run[] = []
  private count = 0

  get length(): number {
    return this.held.length
  }

  add(value: Uint8Array, line: number, column: number): void {
    const index = this.count++
    const expected = startOfLine(this.runs, index)
    if (expected?.line !== line || expected.column !== column) this.runs.push({ line, column, index })
    if (index) this.held.add(NEW_LINE)
    this.held.add(value)
  }

  /** Returns the data, and starts on that of the next event. */
  take(): Data {
    const { runs } = this
    this.runs = []
    this.count = 0
    return {
      bytes: this.held.take(NO_BYTES),
      start: runs[0],
      toStream({ line, column }) {
        const start = startOfLine(runs, line - 1) as Position
        return { line: start.line, column: start.column + column - 1 }
      },
    }
  }
}
