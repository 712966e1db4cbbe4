// What the kernel hands over. The tape has an entry of two words for each picked value: `slot << 4 | form`, and a detail.
// The slot is the number of the value's key among those that the codec reads of its object.
// Strings of ASCII lie in the region `ASCII_TEXT`. What is left to `JSON.parse` lies in `OUT`, each value with a comma.
// Copies go by whole vectors, and so write past their end: each region has room for that.
import { ASCII_END, OUT_END, TAPE_END } from './memory'
import { afterUnescaped } from './strings'
import { is } from './vectors'

/** The forms. An entry of zeros closes a container. */
export const CLOSE: u32 = 0
/** The detail is its length. */
export const ASCII: u32 = 1
/** The detail is the value. */
export const INTEGER: u32 = 2
/** Two more words follow the entry, and hold the double. */
export const FLOAT: u32 = 3
/** The detail is its first letter. */
export const LITERAL: u32 = 4
/** The next of the values that `JSON.parse` makes. */
export const PARSED: u32 = 5
/** The same, but a string that holds the value's text, for the host to convert. */
export const QUOTED: u32 = 6
export const OBJECT: u32 = 7
/** The detail is the least number of items that it has. */
export const ARRAY: u32 = 8
/** The detail is the address of a value. */
export const PLACE: u32 = 9

/** The slot of an item, and of a key that the plan does not list. Such a key has an entry before that of its value. */
export const UNLISTED: u32 = 0

/** @inline */
export function putWords(words: u64): void {
  const at: usize = load<u32>(TAPE_END)
  store<u64>(at, words)
  store<u32>(TAPE_END, at + 8)
}

/** @inline */
export function entryOf(slot: u32, form: u32, detail: u32): u64 {
  return ((<u64>detail) << 32) | (slot << 4) | form
}

/** @inline */
export function putEntry(slot: u32, form: u32, detail: u32): void {
  putWords(entryOf(slot, form, detail))
}

export function putByte(byte: u32): void {
  const at: usize = load<u32>(OUT_END)
  store<u8>(at, byte)
  store<u32>(OUT_END, at + 1)
}

export function putText(start: usize, end: usize): void {
  const at: usize = load<u32>(OUT_END)
  const length = end - start
  for (let done: usize = 0; done < length; done += 32) {
    v128.store(at + done, v128.load(start + done))
    v128.store(at + done, v128.load(start + done, 16), 16)
  }
  store<u32>(OUT_END, at + length)
}

/** Leaves a value to `JSON.parse`. */
export function putParsed(slot: u32, start: usize, end: usize): void {
  putEntry(slot, PARSED, 0)
  putText(start, end)
  putByte(0x2c)
}

/** Copies the inside of a string, and tells whether it is ASCII without escapes. @inline */
export function copyPlain(start: usize, length: usize, to: usize): bool {
  let done: usize = 0
  while (true) {
    const a = v128.load(start + done)
    const b = v128.load(start + done, 16)
    v128.store(to + done, a)
    v128.store(to + done, b, 16)
    const low = v128.or(a, is(a, 0x5c))
    const high = v128.or(b, is(b, 0x5c))
    if (i8x16.bitmask(v128.or(low, high)))
      return done + ctz(i8x16.bitmask(low) | (i8x16.bitmask(high) << 16)) >= length
    done += 32
    if (done >= length) return true
  }
}

/** Hands over the checked string `quote..after`. */
export function putString(slot: u32, quote: usize, after: usize): void {
  const to: usize = load<u32>(ASCII_END)
  const length = after - quote - 2
  // It is 0 for a string that is not all ASCII.
  const end = copyPlain(quote + 1, length, to) ? to + length : afterUnescaped(quote + 1, after - 1, to, true)
  if (!end) putParsed(slot, quote, after)
  else {
    putEntry(slot, ASCII, end - to)
    store<u32>(ASCII_END, end)
  }
}

/** Copies checked JSON into a string. Only quotes, backslashes and the white space between tokens need care. */
export function putEscaped(start: usize, end: usize): void {
  for (let at = start; at < end; at++) {
    const byte: u32 = load<u8>(at)
    if (byte === 0x22 || byte === 0x5c || byte < 0x20) putByte(0x5c)
    putByte(byte === 0x0a ? 0x6e : byte === 0x0d ? 0x72 : byte === 0x09 ? 0x74 : byte)
  }
}

/** Copies the last part of a value that is `QUOTED`, and ends its string. */
export function closeQuoted(start: usize, end: usize): void {
  putEscaped(start, end)
  putByte(0x22)
  putByte(0x2c)
}
