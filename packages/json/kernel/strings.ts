// The rare contents of strings: escapes, and characters beyond ASCII.
import { all, atLeast, is, isCommonEscape, isHex, maskOf } from './vectors'

/** Whether the bytes of a block that `letters` marks may follow a backslash (RFC 8259, section 7). @inline */
export function areEscapes(block: usize, letters: u64): bool {
  const a = v128.load(block)
  const b = v128.load(block, 16)
  const c = v128.load(block, 32)
  const d = v128.load(block, 48)
  let left = letters & ~maskOf(isCommonEscape(a), isCommonEscape(b), isCommonEscape(c), isCommonEscape(d))
  if (!left) return true
  const hex = maskOf(isHex(a), isHex(b), isHex(c), isHex(d))
  left &= ~(
    maskOf(is(a, 0x75), is(b, 0x75), is(c, 0x75), is(d, 0x75)) &
    (hex >> 1) &
    (hex >> 2) &
    (hex >> 3) &
    (hex >> 4)
  )
  // What is left is `b`, a `u` whose digits reach into the next block, or a fault.
  for (; left; left &= left - 1) {
    const at = block + <usize>ctz(left)
    const hasDigits = i32x4.extract_lane(isHex(v128.load(at, 1)), 0) === -1
    if (load<u8>(at) !== 0x62 && !(load<u8>(at) === 0x75 && hasDigits)) return false
  }
  return true
}

/** Whether the 64 bytes at `block` are UTF-8, given the three before them (RFC 3629, section 4). @inline */
export function isUtf8(block: usize): bool {
  let faults = i8x16.splat(0)
  for (let at = block; at < block + 64; at += 16) {
    const bytes = v128.load(at)
    const before = v128.load(at - 1)
    const continues = i8x16.lt_s(bytes, all(0xc0))
    const mustContinue = v128.or(
      atLeast(before, 0xc0),
      v128.or(atLeast(v128.load(at - 2), 0xe0), atLeast(v128.load(at - 3), 0xf0)),
    )
    const noLead = v128.or(atLeast(bytes, 0xf5), is(v128.and(bytes, all(0xfe)), 0xc0))
    // Four lead bytes allow only a part of the second bytes: no overlong form, surrogate, or value past U+10FFFF.
    const badThree = v128.bitselect(is(before, 0xed), is(before, 0xe0), atLeast(bytes, 0xa0))
    const badFour = v128.bitselect(is(before, 0xf4), is(before, 0xf0), atLeast(bytes, 0x90))
    faults = v128.or(
      v128.or(faults, v128.xor(continues, mustContinue)),
      v128.or(noLead, v128.or(badThree, badFour)),
    )
  }
  return !v128.any_true(faults)
}

/** Writes a character as UTF-8, and gives the address after it. @inline */
export function putCharacter(to: usize, code: u32): usize {
  if (code < 0x80) {
    store<u8>(to, code)
    return to + 1
  }
  const more: u32 = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3
  store<u8>(to, (0xff80 >> more) | (code >> (6 * more)))
  for (let index: u32 = 1; index <= more; index++)
    store<u8>(to + index, 0x80 | ((code >> (6 * (more - index))) & 0x3f))
  return to + more + 1
}

function hex4(at: usize): i32 {
  let value = 0
  for (let index: usize = 0; index < 4; index++) {
    const byte: u32 = load<u8>(at + index)
    value = (value << 4) | ((byte & 0x0f) + (byte > 0x39 ? 9 : 0))
  }
  return value
}

/** What a one-letter escape stands for. */
function escaped(letter: u32): u32 {
  if (letter === 0x62) return 8
  if (letter === 0x74) return 9
  if (letter === 0x6e) return 10
  if (letter === 0x66) return 12
  return letter === 0x72 ? 13 : letter
}

/**
 * Copies the inside of a checked string to `target` without its escapes, and gives the end of the copy.
 * Gives 0 for an escape that `end` cuts, for half of a surrogate pair, which UTF-8 cannot hold, and with `isAscii` for all that is not ASCII.
 */
export function afterUnescaped(start: usize, end: usize, target: usize, isAscii: bool): usize {
  let to = target
  let from = start
  while (true) {
    const bytes = v128.load(from)
    v128.store(to, bytes)
    const stops = i8x16.bitmask(is(bytes, 0x5c)) | (isAscii ? i8x16.bitmask(bytes) : 0)
    const plain = <usize>ctz(stops | 0x10000)
    if (from + plain >= end) return to + end - from
    from += plain
    to += plain
    if (!stops) continue
    if (load<u8>(from) !== 0x5c) return 0
    let code = escaped(load<u8>(from, 1))
    from += 2
    if (code === 0x75) {
      code = hex4(from)
      from += 4
      const low = code >> 10 === 0x36 && load<u16>(from) === 0x755c ? hex4(from + 2) : 0
      if (low >> 10 === 0x37) {
        code = 0x10000 + ((code & 0x3ff) << 10) + (low & 0x3ff)
        from += 6
      }
      if (code >> 11 === 0x1b || (isAscii && code > 0x7f)) return 0
    }
    if (from > end) return 0
    to = putCharacter(to, code)
  }
}
