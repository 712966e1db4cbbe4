import type { Position } from '@unmarshal/core/format'
import type { Limits } from '../options.ts'
import { COLUMNS, ITEM_COUNT, ITEMS, ITEMS_CAPACITY, type Layout, LIST, TAPE, WINDOW } from './layout.ts'
import { lastText, type ShapeReader } from './shape-reader.ts'

/** The complete items at the start of some bytes. */
export interface Batch {
  readonly values: unknown[]
  /** For entries. */
  readonly keys: string[] | undefined
  /** Three words for each item, of which the first two are its start and its end. */
  readonly bounds: Int32Array
  /** The end of the last item, and the position there where the bytes start at line 0, column 0. */
  readonly end: number
  readonly advance: Position
  /** True if the rest is the start of one more item, with no fault so far. */
  readonly isCut: boolean
}

/** Reads bytes that start with an item, whose container counts as one level of `maxDepth`. */
export const pickItems = (
  reader: ShapeReader,
  bytes: Uint8Array,
  limits: Limits,
  layout: Layout,
): Batch | undefined => {
  const instance = bytes.length <= ITEMS_CAPACITY ? reader.begin(limits, layout, bytes.length) : undefined
  if (!instance) return undefined
  const { kernel, words } = instance
  instance.bytes.set(bytes, WINDOW)
  const isCut = !!kernel.readItems(bytes.length, LIST, ITEMS)
  const count = words[ITEM_COUNT]
  const bounds = words.slice(ITEMS / 4, ITEMS / 4 + 3 * count)
  const [, end = 0, outEnd] = bounds.subarray(-3)
  const keys = layout === 'entries' ? [] : undefined
  const values = count
    ? reader.rebuild(words, TAPE / 4, JSON.parse(lastText(instance, outEnd, true)), count, keys)
    : []
  return {
    values,
    keys,
    bounds,
    end,
    advance: { line: kernel.countLines(end), column: words[COLUMNS] },
    isCut,
  }
}
