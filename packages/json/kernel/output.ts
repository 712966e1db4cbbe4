// What the kernel hands over: the text of the picked values, each with a comma, and a tape of their structure.
// A word on the tape is `slot << 2 | form`, or `CLOSE`.
import { OUT_END, TAPE_END } from './memory'

export const CLOSE: u32 = 0
export const VALUE: u32 = 0
export const OBJECT: u32 = 1
export const ARRAY: u32 = 2
/** A value whose text stands in a string, for the host to convert. */
export const QUOTED: u32 = 3

/** The slot of an item, and of a key that the plan does not list. Such a key goes before its value in the text. */
export const UNLISTED: u32 = 1

/** @inline */
export function putWord(word: u32): void {
  const at: usize = load<u32>(TAPE_END)
  store<u32>(at, word)
  store<u32>(TAPE_END, at + 4)
}

/** @inline */
export function putByte(byte: u32): void {
  const at: usize = load<u32>(OUT_END)
  store<u8>(at, byte)
  store<u32>(OUT_END, at + 1)
}

/** @inline */
export function putText(start: usize, end: usize): void {
  const at: usize = load<u32>(OUT_END)
  const length = end - start
  for (let done: usize = 0; done < length; done += 32) {
    v128.store(at + done, v128.load(start + done))
    v128.store(at + done, v128.load(start + done, 16), 16)
  }
  store<u32>(OUT_END, at + length)
}

/** @inline */
export function putValue(start: usize, end: usize): void {
  putText(start, end)
  putByte(0x2c)
}

/** Copies checked JSON into a string. Only quotes, backslashes and the white space between tokens need care. */
export function putEscaped(start: usize, end: usize): void {
  for (let at = start; at < end; at++) {
    const byte: u32 = load<u8>(at)
    if (byte === 0x22 || byte === 0x5c || byte < 0x20) putByte(0x5c)
    putByte(byte === 0x0a ? 0x6e : byte === 0x0d ? 0x72 : byte === 0x09 ? 0x74 : byte)
  }
}

export function openQuoted(slot: u32): void {
  putWord((slot << 2) | QUOTED)
  putByte(0x22)
}

export function closeQuoted(start: usize, end: usize): void {
  putEscaped(start, end)
  putByte(0x22)
  putByte(0x2c)
}
