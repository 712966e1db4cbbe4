// The host's half of the contract with the kernel. The other half is in kernel/memory.ts, plan.ts and output.ts.

/** Indices of the words that hold results. */
export const OUT_END = 0
export const TAPE_END = 1
export const ITEM_COUNT = 2
export const COLUMNS = 3
export const IN_COPY = 4
export const ASCII_END = 5

/** Addresses and sizes in bytes. */
export const POWERS = 14_592
export const PLAN = 32_768
export const WINDOW = 294_912
export const KEY_SIZE = 1024

/** The kernel converts numbers with powers of ten from minus this to this. */
export const MAX_POWER = 80

/** The most bytes that the window holds: of a document, and of a stream's items. */
export const CAPACITY: number = 2 ** 20
export const ITEMS_CAPACITY: number = CAPACITY / 4

// Each region has room for the worst window, and for a vector that overshoots. Only touched pages take memory.
const SLACK = 1024
/** The ends of the strings, a word for each two bytes at most. Between two windows it holds `OUT` as UTF-16. */
export const LIST: number = WINDOW + CAPACITY + SLACK
/** The text that is left to `JSON.parse`. Escaping doubles it at most; tiny values grow more, but only in the last step. */
export const OUT: number = LIST + 4 * CAPACITY + SLACK
export const ASCII_TEXT: number = OUT + 2 * CAPACITY + SLACK
/** A window has at most a quarter of its capacity after its first comma, and each such byte makes up to 12 on the tape. */
export const TAPE: number = ASCII_TEXT + CAPACITY + SLACK
/** Three words for each item of a stream, which takes two bytes or more. */
export const ITEMS: number = TAPE + 3 * CAPACITY + 64 * SLACK
/** The keys of the objects that are open, where none may come twice. */
export const KEYS: number = ITEMS + 6 * ITEMS_CAPACITY + SLACK
export const MEMORY_SIZE: number = KEYS + 2 * CAPACITY

/** The flags of a shape. */
export const ENTERS_OBJECT = 1
export const ENTERS_ARRAY = 2
export const EXACT = 4
export const NUMBER_TEXT = 8
export const VALUE_TEXT = 16
export const REFUSES_OBJECT = 32
export const REFUSES_ARRAY = 64

/** What the kernel reads, by the numbers that `begin` takes: a document, or what starts with one of its many parts. */
export const DOCUMENT = 0
export const LAYOUTS = { items: 1, entries: 2, values: 3 } as const
export type Layout = keyof typeof LAYOUTS

/** The forms of an entry on the tape, in the low four bits of its head. The head 0 closes a container. */
export const ASCII = 1
export const INTEGER = 2
export const FLOAT = 3
export const LITERAL = 4
export const PARSED = 5
export const QUOTED = 6
export const OBJECT = 7
export const ARRAY = 8
export const PLACE = 9
/** The host's own: the rest is still to be read. */
export const MORE = 15

/** The slot of an item or an unlisted key, and that of the first listed key. */
export const UNLISTED = 0
export const FIRST_SLOT = 1
