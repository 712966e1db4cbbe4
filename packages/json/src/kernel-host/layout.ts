// The host's half of the contract with the kernel. The other half is in kernel/memory.ts, plan.ts and output.ts.

/** Indices of the words that hold results. */
export const OUT_END = 0
export const TAPE_END = 1
export const ITEM_COUNT = 2
export const COLUMNS = 3
export const IN_KEPT = 4

/** Addresses and sizes in bytes. */
export const PLAN = 16_384
export const WINDOW = 262_144
export const KEY_SIZE = 1024

/** The most bytes that the window holds: of a document, and of a stream's items. */
export const CAPACITY: number = 2 ** 20
export const ITEMS_CAPACITY: number = CAPACITY / 4

/** What is picked from a long document is taken out in pieces, once there is this much. Longer strings are slow to allocate. */
export const PIECE: number = 24 * 1024

// Each region has room for the worst window, and for a vector that overshoots. Only touched pages take memory.
const SLACK = 1024
/** The ends of the strings; between two windows, text as UTF-16. */
export const LIST: number = WINDOW + CAPACITY + SLACK
export const OUT: number = LIST + 4 * CAPACITY + SLACK
export const TAPE: number = OUT + 2 * CAPACITY + PIECE + SLACK
export const ITEMS: number = TAPE + 4 * (CAPACITY + PIECE) + SLACK
export const MEMORY_SIZE: number = ITEMS + 6 * ITEMS_CAPACITY + SLACK

/** The flags of a shape. */
export const ENTERS_OBJECT = 1
export const ENTERS_ARRAY = 2
export const EXACT = 4
export const NUMBER_TEXT = 8
export const VALUE_TEXT = 16
export const REFUSES_OBJECT = 32
export const REFUSES_ARRAY = 64

/** What the kernel reads, by the numbers that `begin` takes: a document, or what starts with one of its many parts. */
export const LAYOUTS = ['document', 'items', 'entries', 'values'] as const
export type Layout = (typeof LAYOUTS)[number]

/** The forms of a word on the tape, in its low two bits. The word 0 closes a container. */
export const VALUE = 0
export const OBJECT = 1
export const ARRAY = 2

/** The slot of an item or an unlisted key, and that of the first listed key. */
export const UNLISTED = 1
export const FIRST_SLOT = 2
