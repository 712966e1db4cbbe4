// Between UTF-8 and UTF-16. Engines take several times as long for text that is not all ASCII.
import { putCharacter } from './strings'

/** Writes UTF-16 as UTF-8, with U+FFFD for a lone surrogate, and gives the address after it. */
export function toUtf8(start: usize, end: usize, target: usize): usize {
  const beyondAscii = i16x8.splat(<i16>0xff80)
  let to = target
  let from = start
  while (from < end) {
    const low = v128.load(from)
    const high = v128.load(from, 16)
    if (from + 32 <= end && !v128.any_true(v128.and(v128.or(low, high), beyondAscii))) {
      v128.store(to, i8x16.narrow_i16x8_u(low, high))
      from += 32
      to += 16
      continue
    }
    for (const stop = min(from + 32, end); from < stop; from += 2) {
      let code: u32 = load<u16>(from)
      if (code < 0x80) store<u8>(to++, code)
      else if (code >= 0x800 && code >> 11 !== 0x1b) {
        store<u32>(to, 0x8080e0 | (code >> 12) | ((code & 0xfc0) << 2) | ((code & 0x3f) << 16))
        to += 3
      } else {
        const next: u32 = from + 2 < end ? load<u16>(from, 2) : 0
        if (code >> 10 === 0x36 && next >> 10 === 0x37) {
          code = 0x10000 + ((code & 0x3ff) << 10) + (next & 0x3ff)
          from += 2
        } else if (code >= 0x800) code = 0xfffd
        to = putCharacter(to, code)
      }
    }
  }
  return to
}

/** Writes valid UTF-8 as UTF-16 and gives the address after it; or gives 0 and writes nothing, if it is all ASCII. */
export function toUtf16(start: usize, end: usize, target: usize): usize {
  v128.store(end, i8x16.splat(0))
  let from = start
  while (from < end && !i8x16.bitmask(v128.load(from))) from += 16
  if (from >= end) return 0

  let to = target
  for (from = start; from < end; ) {
    const bytes = v128.load(from)
    const ascii = min(<usize>ctz(i8x16.bitmask(bytes) | 0x10000), end - from)
    v128.store(to, i16x8.extend_low_i8x16_u(bytes))
    v128.store(to, i16x8.extend_high_i8x16_u(bytes), 16)
    from += ascii
    to += 2 * ascii
    for (let word = load<u32>(from); word & 0x80; word = load<u32>(from)) {
      const two = ((word & 0x1f) << 6) | ((word >> 8) & 0x3f)
      const three = ((two & 0x3ff) << 6) | ((word >> 16) & 0x3f)
      if ((word & 0xf0) === 0xe0) {
        store<u16>(to, three)
        from += 3
      } else if (!(word & 0x20)) {
        store<u16>(to, two)
        from += 2
      } else {
        const code = (((three & 0x7fff) << 6) | ((word >> 24) & 0x3f)) - 0x10000
        store<u32>(to, 0xdc00d800 | (code >> 10) | ((code & 0x3ff) << 16))
        from += 4
        to += 2
      }
      to += 2
    }
  }
  return to
}
