// Reads the plan that src/kernel-host/plan.ts writes.
//
//   shape: flags, shape of other keys, shape of items, bucket mask, buckets…
//   entry: next entry, key length, shape, slot, key bytes…
import { KEY, KEY_SIZE } from './memory'
import { sawBackslash } from './quotes'
import { afterUnescaped } from './strings'
import { is } from './vectors'

/** The flags of a shape. The shape at address 0 is that of a value that is skipped. */
export const ENTERS_OBJECT: u32 = 1
export const ENTERS_ARRAY: u32 = 2
export const EXACT: u32 = 4
/** A number, or any value, is handed over as its text. */
export const NUMBER_TEXT: u32 = 8
export const VALUE_TEXT: u32 = 16
/** No codec takes such a container here. */
export const REFUSES_OBJECT: u32 = 32
export const REFUSES_ARRAY: u32 = 64

export function flagsOf(shape: usize): u32 {
  return load<u32>(shape)
}

export function othersOf(shape: usize): usize {
  return load<u32>(shape, 4)
}

export function itemsOf(shape: usize): usize {
  return load<u32>(shape, 8)
}

export function shapeOf(entry: usize): usize {
  return load<u32>(entry, 8)
}

export function slotOf(entry: usize): u32 {
  return load<u32>(entry, 12)
}

/** Copies a checked key to `KEY` without its escapes, as far as it fits. Gives the end of the copy, or 0 if UTF-8 cannot hold it. */
export function unescapeKey(start: usize, end: usize): usize {
  // An escape takes at most six bytes for each that it gives, so a key that is cut here is still too long to match.
  return afterUnescaped(start, min(end, start + 7 * KEY_SIZE), KEY, false)
}

/** @inline */
export function hasBackslash(start: usize, end: usize): bool {
  for (let at = start; at < end; at += 16) {
    const found = i8x16.bitmask(is(v128.load(at), 0x5c))
    if (found) return at + ctz(found) < end
  }
  return false
}

/** @inline */
function isSame(a: usize, b: usize, length: usize): bool {
  for (let done: usize = 0; done < length; done += 16) {
    const differs = i8x16.bitmask(i8x16.ne(v128.load(a + done), v128.load(b + done)))
    if (differs) return done + ctz(differs) >= length
  }
  return true
}

/** The entry for the key `start..end`, which has no escapes, or 0. Keys are hashed by length and last four bytes. @inline */
export function findEntry(shape: usize, start: usize, end: usize): usize {
  const length = end - start
  const tail = <u32>(<u64>load<u32>(end - 4) >> (32 - 8 * min<u32>(length, 4)))
  const bucket = (((tail + length) * 0x9e3779b1) >> 20) & load<u32>(shape, 12)
  let entry: usize = load<u32>(shape + 4 * bucket, 16)
  while (entry && !(load<u32>(entry, 4) === length && isSame(start, entry + 16, length)))
    entry = load<u32>(entry)
  return entry
}

/** The entry for the key whose string is `quote..after`, or 0. @inline */
export function findKey(shape: usize, quote: usize, after: usize): usize {
  const isEscaped = sawBackslash && hasBackslash(quote, after)
  const end = isEscaped ? unescapeKey(quote + 1, after - 1) : after - 1
  return end ? findEntry(shape, isEscaped ? KEY : quote + 1, end) : 0
}
