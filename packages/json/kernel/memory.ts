// Where things lie in the kernel's memory. There is no allocator: the host places the regions behind the window.

/** Results for the host: 32-bit words. */
export const OUT_END: usize = 0
export const TAPE_END: usize = 4
export const ITEM_COUNT: usize = 8
export const COLUMNS: usize = 12
/** Whether the last pause came in the middle of a container that is handed over whole. */
export const IN_KEPT: usize = 16

/** A key without its escapes. One that does not fit matches no key of a plan. */
export const KEY: usize = 1024
export const KEY_SIZE: usize = 1024

/** One word for each open container: the address of its shape, plus 1 for an object. */
export const FRAMES: usize = 4096
export const MAX_FRAMES: u32 = 1024

/** The constants of vectors.ts. */
export const VECTORS: usize = 10240

/** The host's plan lies before the window. */
export const WINDOW: usize = 262144
