import type { Position } from '@unmarshal/core/format'
import type { Job } from '../options.ts'
import {
  COLUMNS,
  ITEM_COUNT,
  ITEMS,
  ITEMS_CAPACITY,
  LAYOUTS,
  type Layout,
  LIST,
  OUT,
  WINDOW,
} from './layout.ts'
import type { ShapeReader } from './shape-reader.ts'

/** The complete items at the start of some bytes. */
export interface Batch {
  readonly values: unknown[]
  /** For entries. */
  readonly keys: string[] | undefined
  /** The start and the end of each item. */
  readonly bounds: readonly number[]
  /** The end of the last item, and the position there where the bytes start at line 0, column 0. */
  readonly end: number
  readonly advance: Position
  /** True if the rest is the start of one more item, with no fault so far. */
  readonly isCut: boolean
}

/**
 * Reads bytes that start with an item, whose container counts as one level of `maxDepth`.
 * Gives `undefined` where the kernel cannot serve, or a key may be repeated: the scanner must then read them.
 */
export const pickItems = (
  reader: ShapeReader,
  bytes: Uint8Array,
  job: Job,
  layout: Layout,
): Batch | undefined => {
  const instance =
    bytes.length <= ITEMS_CAPACITY ? reader.begin(job, LAYOUTS[layout], bytes.length) : undefined
  if (!instance) return undefined
  const { kernel, words, tape } = instance
  tape.clear()
  instance.bytes.set(bytes, WINDOW)
  const isCut = !!kernel.readItems(bytes.length, LIST, ITEMS)
  const count = words[ITEM_COUNT]
  // From this word on, the kernel has noted three for each item: its start, its end, and the end of `OUT` after it.
  const notes = ITEMS / 4
  const end = count && words[notes + 3 * count - 2]
  const outEnd = count && words[notes + 3 * count - 1]
  if (job.options.duplicateKeys === 'reject' && kernel.mayRepeatKey(LIST, WINDOW + end)) return undefined
  tape.open(outEnd > OUT ? instance.readText(OUT, outEnd) : '')
  const keys: string[] | undefined = layout === 'entries' ? [] : undefined
  const values = new Array(count)
  const bounds = new Array(2 * count)
  for (let index = 0; index < count; index++) {
    bounds[2 * index] = words[notes + 3 * index]
    bounds[2 * index + 1] = words[notes + 3 * index + 1]
    keys?.push(tape.value(tape.next()) as string)
    values[index] = reader.build()
  }
  tape.clear()
  return {
    values,
    keys,
    bounds,
    end,
    advance: { line: kernel.countLines(WINDOW, WINDOW + end), column: words[COLUMNS] },
    isCut,
  }
}
