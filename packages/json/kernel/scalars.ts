// What lies between strings: numbers, literals and white space (RFC 8259, sections 2, 3 and 6).
import { isBlank, isDigit } from './vectors'

/** @inline */
export function afterDigits(start: usize): usize {
  let at = start
  while (true) {
    const count = <usize>ctz(~i8x16.bitmask(isDigit(v128.load(at))))
    at += count
    if (count < 16) return at
  }
}

/** @inline */
function afterNumber(start: usize): usize {
  const first = start + <usize>(load<u8>(start) === 0x2d)
  let at = load<u8>(first) === 0x30 ? first + 1 : afterDigits(first)
  if (at === first) return 0
  if (load<u8>(at) === 0x2e) {
    const fraction = at + 1
    at = afterDigits(fraction)
    if (at === fraction) return 0
  }
  if ((load<u8>(at) | 0x20) === 0x65) {
    const sign = load<u8>(at, 1)
    const exponent = at + (sign === 0x2b || sign === 0x2d ? 2 : 1)
    at = afterDigits(exponent)
    if (at === exponent) return 0
  }
  return at
}

const NULL: u32 = 0x6c6c756e
const TRUE: u32 = 0x65757274
const FALS: u32 = 0x736c6166

/** The address after the number or literal at `start`, or 0 if there is none. @inline */
export function afterScalar(start: usize): usize {
  const word = load<u32>(start)
  if (word === NULL || word === TRUE) return start + 4
  if (word === FALS) return load<u8>(start, 4) === 0x65 ? start + 5 : 0
  return afterNumber(start)
}

/** How many of the 16 bytes at `start` are white space before any other. @inline */
export function indentAt(start: usize): usize {
  return <usize>ctz(~i8x16.bitmask(isBlank(v128.load(start))))
}

/** The first address from `start` on that holds no white space. @inline */
export function afterBlanks(start: usize): usize {
  let at = start
  if (load<u8>(at) <= 0x20) {
    let count: usize
    do {
      count = indentAt(at)
      at += count
    } while (count === 16)
  }
  return at
}

/** From the end of a key, the start of its value, or 0 if no colon follows. @inline */
export function afterColon(keyEnd: usize): usize {
  let at = keyEnd + 2
  if (load<u16>(keyEnd) !== 0x203a) {
    at = keyEnd
    if (load<u8>(at) !== 0x3a) at = afterBlanks(at)
    if (load<u8>(at++) !== 0x3a) return 0
  }
  return afterBlanks(at)
}

/** From the end of a key, the quote that opens its value; 0 unless that is a string, after the colon and at most one space. @inline */
export function startOfString(keyEnd: usize): usize {
  const colon = load<u32>(keyEnd)
  if ((colon & 0xffff) === 0x223a) return keyEnd + 1
  return (colon & 0xffffff) === 0x22203a ? keyEnd + 2 : 0
}

/** From the end of a value, the quote that opens the next key; 0 unless that comes after a comma and a little white space. @inline */
export function keyAfter(valueEnd: usize): usize {
  if (load<u16>(valueEnd) === 0x222c) return valueEnd + 1
  const next = valueEnd + 1 + indentAt(valueEnd + 1)
  return load<u8>(valueEnd) === 0x2c && load<u8>(next) === 0x22 ? next : 0
}
