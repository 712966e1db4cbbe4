// Counts lines and columns, for the positions of issues. A stream forgets its text, so it counts as it goes.
import { COLUMNS } from './memory'
import { all, atLeast, is, maskOf } from './vectors'

/** The UTF-16 length of the UTF-8 in `start..end`. */
export function countUnits(start: usize, end: usize): u32 {
  let units: u32 = 0
  for (let at = start; at < end; ) {
    const bytes = v128.load(at)
    if (
      at + 64 <= end &&
      !i8x16.bitmask(
        v128.or(v128.or(bytes, v128.load(at, 16)), v128.or(v128.load(at, 32), v128.load(at, 48))),
      )
    ) {
      units += 64
      at += 64
    } else {
      const inside = (1 << min<u32>(end - at, 16)) - 1
      // Each byte that starts a character counts: as signed bytes, those are above 0xbf. One that starts a surrogate pair counts again.
      units += popcnt(i8x16.bitmask(i8x16.gt_s(bytes, all(0xbf))) & inside)
      units += popcnt(i8x16.bitmask(atLeast(bytes, 0xf0)) & inside)
      at += 16
    }
  }
  return units
}

/** Counts the line feeds in `start..end`, and leaves the UTF-16 length of the last line in `COLUMNS`. */
export function countLines(start: usize, end: usize): u32 {
  let lines: u32 = 0
  let lineStart = start
  // From here on, all is printable ASCII. As signed bytes, all others are below the space.
  let unusualEnd = start
  for (let at = start; at < end; at += 64) {
    const a = v128.load(at)
    const b = v128.load(at, 16)
    const c = v128.load(at, 32)
    const d = v128.load(at, 48)
    if (!i8x16.bitmask(i8x16.lt_s(i8x16.min_s(i8x16.min_s(a, b), i8x16.min_s(c, d)), all(0x20)))) continue
    unusualEnd = min(at + 64, end)
    let feeds = maskOf(is(a, 0x0a), is(b, 0x0a), is(c, 0x0a), is(d, 0x0a))
    if (at + 64 > end) feeds &= ((<u64>1) << (end - at)) - 1
    lines += <u32>popcnt(feeds)
    lineStart = select<usize>(at + 64 - <usize>clz(feeds), lineStart, feeds !== 0)
  }
  // A line feed is unusual too, so the last line starts at `unusualEnd` or before.
  store<u32>(COLUMNS, countUnits(lineStart, unusualEnd) + end - unusualEnd)
  return lines
}
