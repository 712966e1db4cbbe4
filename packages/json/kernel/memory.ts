// Where things lie in the kernel's memory. There is no allocator: the host places the regions behind the window.

/** Results for the host: 32-bit words. */
export const OUT_END: usize = 0
export const TAPE_END: usize = 4
export const ITEM_COUNT: usize = 8
export const COLUMNS: usize = 12
/** If the last pause came in the middle of a container that is handed over whole: where its copy starts. Else 0. */
export const IN_KEPT: usize = 16
export const ASCII_END: usize = 20

/** Ten to the powers from 0 to 8, and the table of numbers.ts. */
export const TENS: usize = 64
export const POWERS: usize = 14592

/** A key without its escapes, with room for seven times `KEY_SIZE`. No key of a plan is as long as that size. */
export const KEY: usize = 24576
export const KEY_SIZE: usize = 1024

/** One word for each open container: the address of its shape, plus 1 for an object. */
export const FRAMES: usize = 4096
export const MAX_FRAMES: u32 = 1024

/** The constants of vectors.ts. */
export const VECTORS: usize = 10240

/** One word for each open array that is picked from: the address on the tape at which its items are counted. */
export const COUNTERS: usize = 16384
/** Where items are counted once the host has taken the start of their array off the tape. */
export const NO_COUNTER: usize = 24

/** The host's plan lies before the window. */
export const WINDOW: usize = 294912
