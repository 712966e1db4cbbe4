// Converts numbers. Floats go by the first step of Lemire's "Number Parsing at a Gigabyte per Second" (2021):
// one product with 64 bits of a power of five. Where that does not settle the rounding, `JSON.parse` gets the number.
import { POWERS, TENS } from './memory'
import { FLOAT, INTEGER, putEntry, putParsed, putWords } from './output'
import { afterDigits } from './scalars'

/** The table has the powers from minus this to this. No result is then subnormal or infinite. */
const MAX_POWER = 80
/** So many digits always fit 64 bits, and so many a small integer of the host. */
const MAX_DIGITS: usize = 19
const SMALL_DIGITS: usize = 9

export function fillTens(): void {
  let power: u32 = 1
  for (let at = TENS; at < TENS + 32; at += 4) {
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

/** `before` with the digits of `start..end` put after it. @inline */
function withDigits(before: u64, start: usize, end: usize): u64 {
  let value = before
  let at = start
  for (; at + 8 <= end; at += 8) value = value * 100_000_000 + eightDigits(load<u64>(at))
  // The bytes after the last digit are shifted out. A shift by 64 would do nothing, so there are two.
  const rest = (load<u64>(at) << 8) << (56 - 8 * (end - at))
  return value * load<u32>(TENS + 4 * (end - at)) + eightDigits(rest)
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

/** The exponent that starts with the `e` at `start`. One of more than three digits is out of range. */
function exponentAt(start: usize, end: usize): i32 {
  const sign = load<u8>(start, 1)
  const first = start + (sign < 0x30 ? 2 : 1)
  const size = end - first > 3 ? 1000 : <i32>withDigits(0, first, end)
  return sign === 0x2d ? -size : size
}

/** Hands over the checked number `start..end`. */
export function putNumber(slot: u32, start: usize, end: usize): void {
  const isNegative = load<u8>(start) === 0x2d
  const first = start + <usize>isNegative
  const startsWithZero = load<u8>(first) === 0x30
  let at = startsWithZero ? first + 1 : afterDigits(first)
  let digits = withDigits(0, first, at)
  let count = at - first - <usize>startsWithZero
  if (at === end && count <= SMALL_DIGITS && !(isNegative && startsWithZero)) {
    putEntry(slot, INTEGER, <u32>(isNegative ? -digits : digits))
    return
  }
  let power = 0
  if (at < end && load<u8>(at) === 0x2e) {
    const fraction = at + 1
    at = afterDigits(fraction)
    digits = withDigits(digits, fraction, at)
    count += at - fraction
    power = <i32>(fraction - at)
  }
  if (at < end) power += exponentAt(at, end)
  const isInRange = count <= MAX_DIGITS && abs(power) <= MAX_POWER
  const bits = isInRange && digits ? nearestDouble(digits, power) : 0
  if (!isInRange || (digits && !bits)) putParsed(slot, start, end)
  else {
    putEntry(slot, FLOAT, 0)
    putWords(bits | ((<u64>isNegative) << 63))
  }
}
