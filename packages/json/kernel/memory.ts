// Where things lie in the kernel's memory, in order. There is no allocator: the host places the regions behind the window.

/** Results for the host: 32-bit words. */
export const OUT_END: usize = 0
export const TAPE_END: usize = 4
export const ITEM_COUNT: usize = 8
export const COLUMNS: usize = 12
/** If the last pause came in the middle of a container that is copied whole: where its copy starts. Else 0. */
export const IN_COPY: usize = 16
export const ASCII_END: usize = 20

/** A word in which items are counted once the host has taken the start of their array off the tape. */
export const NO_COUNTER: usize = 24
/** A word for repeats.ts: the record of the innermost open object. */
export const INNERMOST: usize = 28

/** Nine words: ten to the powers from 0 to 8. */
export const TENS: usize = 64

/** One word for each open container: the address of its shape, plus 1 for an object. */
export const FRAMES: usize = 4096
export const MAX_FRAMES: u32 = 1024

/** The 258 constants of vectors.ts, of 16 bytes each. */
export const VECTORS: usize = 10240

/** The 161 powers of numbers.ts, of 8 bytes each. The host writes them. */
export const POWERS: usize = 14592

/** One word for each open array that is picked from: the address on the tape at which its items are counted. */
export const COUNTERS: usize = 16384

/** A key without its escapes, with room for seven times `KEY_SIZE`. No key of a plan is as long as that size. */
export const KEY: usize = 24576
export const KEY_SIZE: usize = 1024

/** The host's plan lies from 32768 up to the window. */
export const WINDOW: usize = 294912
