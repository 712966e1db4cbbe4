// Stage 3, on request: looks for an object that has a key twice, in text that stage 2 has accepted.
// It compares hashes, so it may be wrong in saying yes. The scanner then has the last word.
import { INNERMOST, KEY, KEY_SIZE, WINDOW } from './memory'
import { hasBackslash, unescapeKey } from './plan'
import { sawBackslash } from './quotes'
import { afterBlanks } from './scalars'

// The host gives a region for these. First come buckets, each with the address of its latest record.
// Then comes a stack of records: for each open object one without a hash, and then one for each of its keys.
//
//   record: hash (two words), the record that it took the place of, the address that held that one
const BUCKETS_SIZE: usize = 32768
const RECORD: usize = 16
/** Keys that were made to share a bucket would otherwise take quadratic time. */
const MAX_CHAIN = 256

let buckets: usize = 0
let top: usize = 0
let limit: usize = 0

/** @inline */
function push(holder: usize, hash: u64): void {
  store<u64>(top, hash)
  store<u32>(top, load<u32>(holder), 8)
  store<u32>(top, holder, 12)
  store<u32>(holder, top)
  top += RECORD
}

/** @inline */
function popTo(bottom: usize): void {
  let at = top
  for (; at > bottom; at -= RECORD) store<u32>(load<u32>(at - 4), load<u32>(at - 8))
  top = at
}

/** Starts a document. */
export function forgetKeys(start: usize, end: usize): void {
  buckets = start
  limit = end - RECORD
  popTo(start + BUCKETS_SIZE)
  top = start + BUCKETS_SIZE
}

/** @inline */
function mixed(hash: u64, bytes: u64): u64 {
  return rotl<u64>(hash ^ bytes, 29) * (((<u64>0x9e3779b9) << 32) | 0x7f4a7c15)
}

/** Notes the key `quote..after`, and tells whether its object may have it already. @inline */
function isRepeat(quote: usize, after: usize): bool {
  let at = quote + 1
  let end = after - 1
  if (sawBackslash && hasBackslash(at, end)) {
    end = unescapeKey(at, end)
    at = KEY
    if (!end) return true
  }
  // Of a long key with escapes, only so much is at hand.
  end = min(end, at + KEY_SIZE)
  let hash: u64 = 0
  for (; at + 8 <= end; at += 8) hash = mixed(hash, load<u64>(at))
  hash = mixed(hash, ((load<u64>(at) << 8) << (56 - 8 * (end - at))) + (end - at))
  const bucket = buckets + (<usize>(hash >> 48) & (BUCKETS_SIZE - 4))
  let steps = 0
  for (let record = load<u32>(bucket); record > load<u32>(INNERMOST); record = load<u32>(record, 8))
    if (load<u64>(record) === hash || ++steps > MAX_CHAIN) return true
  push(bucket, hash)
  return false
}

/** Goes on through the window up to `stop`, with the list of its string ends. Keys outside all objects do not count. */
export function mayRepeatKey(list: usize, stop: usize): bool {
  let ends = list
  for (let at = afterBlanks(WINDOW); at < stop; at = afterBlanks(at)) {
    const byte = load<u8>(at)
    if (top > limit) return true
    if (byte === 0x22) {
      const after: usize = load<u32>(ends)
      ends += 4
      const next = afterBlanks(after)
      const mark = load<u8>(next)
      if (mark === 0x3a && load<u32>(INNERMOST) && isRepeat(at, after)) return true
      at = next + <usize>(mark === 0x3a || mark === 0x2c)
    } else {
      if (byte === 0x7b) push(INNERMOST, 0)
      else if (byte === 0x7d) popTo(load<u32>(INNERMOST))
      at++
    }
  }
  return false
}
