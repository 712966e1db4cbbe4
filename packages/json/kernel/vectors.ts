// Constant vectors lie in memory: the engine loads one in a step, but takes several to build it at each use.
import { VECTORS } from './memory'

export function fillVectors(): void {
  for (let byte: usize = 0; byte < 256; byte++) v128.store(VECTORS + 16 * byte, i8x16.splat(<i8>byte))
  // By its low four bits, the letter of a common escape that a byte could be: r, t, f, n or the slash.
  v128.store(VECTORS + 4096, v128(1, 0, 0x72, 0, 0x74, 0, 0x66, 0, 0, 0, 0, 0, 0, 0, 0x6e, 0x2f))
  // The same for white space.
  v128.store(VECTORS + 4112, v128(0x20, 0, 0, 0, 0, 0, 0, 0, 0, 9, 10, 0, 0, 13, 0, 0))
}

/** Sixteen times this byte. @inline */
export function all(byte: usize): v128 {
  return v128.load(VECTORS + 16 * byte)
}

/** @inline */
export function is(bytes: v128, byte: usize): v128 {
  return i8x16.eq(bytes, all(byte))
}

/** @inline */
export function atLeast(bytes: v128, byte: usize): v128 {
  return i8x16.ge_u(bytes, all(byte))
}

/** @inline */
export function isDigit(bytes: v128): v128 {
  return i8x16.le_u(i8x16.sub(bytes, all(0x30)), all(9))
}

/** @inline */
export function isHex(bytes: v128): v128 {
  return v128.or(isDigit(bytes), i8x16.le_u(i8x16.sub(v128.or(bytes, all(0x20)), all(0x61)), all(5)))
}

/** @inline */
export function isCommonEscape(bytes: v128): v128 {
  return i8x16.eq(bytes, i8x16.swizzle(v128.load(VECTORS + 4096), v128.and(bytes, all(0x0f))))
}

/** @inline */
export function isBlank(bytes: v128): v128 {
  return i8x16.eq(bytes, i8x16.swizzle(v128.load(VECTORS + 4112), v128.and(bytes, all(0x0f))))
}

/** One bit for each of 64 bytes. @inline */
export function maskOf(a: v128, b: v128, c: v128, d: v128): u64 {
  const low = <u32>i8x16.bitmask(a) | ((<u32>i8x16.bitmask(b)) << 16)
  const high = <u32>i8x16.bitmask(c) | ((<u32>i8x16.bitmask(d)) << 16)
  return <u64>low | ((<u64>high) << 32)
}
