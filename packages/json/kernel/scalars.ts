// What lies between strings: numbers, literals and white space (RFC 8259, sections 2, 3 and 6).
import { is, isDigit } from './vectors'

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

/** How many of the 16 bytes at `start` are spaces and line feeds before any other. @inline */
export function indentAt(start: usize): usize {
  const bytes = v128.load(start)
  const blanks = v128.or(is(bytes, 0x20), is(bytes, 0x0a))
  return <usize>ctz(~i8x16.bitmask(blanks))
}

/** @inline */
function isBlank(byte: u32): bool {
  return byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09
}

/** The first address from `start` on that holds no white space. The common cases come before the loop. @inline */
export function afterBlanks(start: usize): usize {
  let at = start
  if (load<u8>(at) <= 0x20) {
    at += indentAt(at)
    if (load<u8>(at) <= 0x20) {
      while (isBlank(load<u8>(at))) at += 1 + indentAt(at + 1)
    }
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
