// Converts numbers. Floats go by the first step of Lemire's "Number Parsing at a Gigabyte per Second" (2021):
// one product with 64 bits of a power of five. Where that does not settle the rounding, `JSON.parse` gets the number.
import { POWERS, TENS } from './memory'
import { FLOAT, INTEGER, putEntry, putParsed, putWords } from './output'
import { afterDigits } from './scalars'

/** The table has the powers from minus this to this. No result is then subnormal or infinite. */
const MAX_POWER = 80
/** So many digits always fit 64 bits. */
const MAX_DIGITS: usize = 19
/** So many fit the 31 bits in which an engine holds an integer without a box. */
const SMALL_DIGITS: usize = 9

export function fillTens(): void {
  let power: u32 = 1
  for (let at = TENS; at < TENS + 36; at += 4) {
    store<u32>(at, power)
    power *= 10
  }
}

/** @inline */
function twice(half: u32): u64 {
  return ((<u64>half) << 32) | half
}

/** The value of eight digits, the first in the lowest byte: pairs are joined, then fours, then both halves. @inline */
function eightDigits(bytes: u64): u64 {
  const pairs = ((bytes & twice(0x0f0f0f0f)) * (10 * 256 + 1)) >> 8
  const fours = ((pairs & twice(0x00ff00ff)) * (100 * 65536 + 1)) >> 16
  return ((fours & twice(0x0000ffff)) * (((<u64>10000) << 32) + 1)) >> 32
}

/** `before` with the digits of `start..end`, one or more, put after it. @inline */
function withDigits(before: u64, start: usize, end: usize): u64 {
  let value = before
  let at = start
  do {
    const count = min<usize>(end - at, 8)
    // The bytes after the last digit are shifted out.
    value = value * load<u32>(TENS + 4 * count) + eightDigits(load<u64>(at) << (64 - 8 * count))
    at += 8
  } while (at < end)
  return value
}

/** The upper 64 bits of a product. @inline */
function highProduct(a: u64, b: u64): u64 {
  const cross = (a >> 32) * <u32>b + ((<u64>(<u32>a) * <u32>b) >> 32)
  return (a >> 32) * (b >> 32) + (cross >> 32) + ((<u64>(<u32>a) * (b >> 32) + <u32>cross) >> 32)
}

/** The bits of the double that is nearest to `digits` times ten to the `power`, or 0 if they are not sure. @inline */
function nearestDouble(digits: u64, power: i32): u64 {
  const zeros = clz(digits)
  const product = highProduct(digits << zeros, load<u64>(POWERS + 8 * (power + MAX_POWER)))
  const spare = 10 + (product >> 63)
  const half = (<u64>1) << (spare - 1)
  // The power and the product were both cut short, so the true product is more by less than 2.
  if ((product & (2 * half - 1)) + 1 - half < 2) return 0
  // 217,706 / 65,536 is the logarithm of ten to base two. The first bit of the 53 adds one to the exponent.
  const exponent = <u64>((217_706 * power) >> 16) + 1075 + spare - zeros
  return (exponent << 52) + (((product >> (spare - 1)) + 1) >> 1)
}

/** Hands over the number at `start`, and gives the address after it; 0 if there is none (RFC 8259, section 6). */
export function putNumber(slot: u32, start: usize): usize {
  const isNegative = load<u8>(start) === 0x2d
  const first = start + <usize>isNegative
  const startsWithZero = load<u8>(first) === 0x30
  let at = startsWithZero ? first + 1 : afterDigits(first)
  if (at === first) return 0
  let digits = withDigits(0, first, at)
  let count = at - first - <usize>startsWithZero
  let power = 0
  if (load<u8>(at) === 0x2e) {
    const fraction = at + 1
    at = afterDigits(fraction)
    if (at === fraction) return 0
    digits = withDigits(digits, fraction, at)
    count += at - fraction
    power = <i32>(fraction - at)
  }
  if ((load<u8>(at) | 0x20) === 0x65) {
    const sign = load<u8>(at, 1)
    const exponent = at + (sign === 0x2b || sign === 0x2d ? 2 : 1)
    let size = 0
    for (at = exponent; <u32>load<u8>(at) - 0x30 < 10; at++) size = min(10 * size + load<u8>(at) - 0x30, 1000)
    if (at === exponent) return 0
    power += sign === 0x2d ? -size : size
  }
  if (!power && count <= SMALL_DIGITS && (digits || !isNegative)) {
    putEntry(slot, INTEGER, <u32>(isNegative ? -digits : digits))
    return at
  }
  const isInRange = count <= MAX_DIGITS && abs(power) <= MAX_POWER
  const bits = isInRange && digits ? nearestDouble(digits, power) : 0
  if (!isInRange || (digits && !bits)) putParsed(slot, start, at)
  else {
    putEntry(slot, FLOAT, 0)
    putWords(bits | ((<u64>isNegative) << 63))
  }
  return at
}
