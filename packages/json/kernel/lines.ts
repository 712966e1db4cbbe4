// A stream forgets its text, so it counts lines as it goes.
import { COLUMNS, WINDOW } from './memory'
import { all, atLeast, is, maskOf } from './vectors'

/** Counts the line feeds in the window's first bytes, and leaves the UTF-16 length of the last line in `COLUMNS`. */
export function countLines(length: usize): u32 {
  const end = WINDOW + length
  let lines: u32 = 0
  // Continuation bytes count for nothing.
  for (let pad: usize = 0; pad < 64; pad += 16) v128.store(end + pad, all(0x80))
  let lineStart = WINDOW
  for (let at = WINDOW; at < end; at += 64) {
    const feeds = maskOf(
      is(v128.load(at), 0x0a),
      is(v128.load(at, 16), 0x0a),
      is(v128.load(at, 32), 0x0a),
      is(v128.load(at, 48), 0x0a),
    )
    lines += <u32>popcnt(feeds)
    lineStart = select<usize>(at + 64 - <usize>clz(feeds), lineStart, feeds !== 0)
  }
  let columns: u32 = 0
  for (let at = lineStart; at < end; ) {
    const bytes = v128.load(at)
    if (
      at + 64 <= end &&
      !i8x16.bitmask(
        v128.or(v128.or(bytes, v128.load(at, 16)), v128.or(v128.load(at, 32), v128.load(at, 48))),
      )
    ) {
      columns += 64
      at += 64
    } else {
      // Each byte that starts a character counts, and one that starts a surrogate pair counts again.
      columns +=
        popcnt(i8x16.bitmask(i8x16.gt_s(bytes, all(0xbf)))) + popcnt(i8x16.bitmask(atLeast(bytes, 0xf0)))
      at += 16
    }
  }
  store<u32>(COLUMNS, columns)
  return lines
}
