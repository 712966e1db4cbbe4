// Stage 1. Checks the insides of strings, 64 bytes a step, and lists the address after each closing quote.
// With that list, stage 2 leaps over a string without a loop, and without waiting for the one before.
import { areEscapes, isUtf8 } from './strings'
import { all, is, maskOf } from './vectors'

/** The start of the first block with a fault in a string, or 0. No quote from there on is listed. */
export let faultyBlock: usize = 0
export let sawBackslash = false

/** Sets the bits from each opening quote up to, but not including, its closing quote. @inline */
function spans(quotes: u64): u64 {
  let bits = quotes ^ (quotes << 1)
  bits ^= bits << 2
  bits ^= bits << 4
  bits ^= bits << 8
  bits ^= bits << 16
  return bits ^ (bits << 32)
}

// Where the walk through the blocks stands.
export let listEnd: usize = 0
/** All ones while a string is open, else 0. */
let openString: u64 = 0
/**
 * The string ends of a block are listed while the next one is read, so that the processor need not wait for them.
 * When `plainBlocks` stops, it leaves those of its last block here, for `mixedBlocks`.
 */
let unlisted: u64 = 0

/** Lists four ends whether or not there are that many, which is cheaper than asking. Gives the bits that are left. @inline */
function listFour(list: usize, first: usize, ends: u64): u64 {
  let bits = ends
  store<u32>(list, first + <u32>ctz(bits))
  bits &= bits - 1
  store<u32>(list, first + <u32>ctz(bits), 4)
  bits &= bits - 1
  store<u32>(list, first + <u32>ctz(bits), 8)
  bits &= bits - 1
  store<u32>(list, first + <u32>ctz(bits), 12)
  return bits & (bits - 1)
}

/** @inline */
function listEnds(list: usize, block: usize, ends: u64): usize {
  let bits = listFour(list, block + 1, ends)
  for (let at = list + 16; bits; at += 16) bits = listFour(at, block + 1, bits)
  return list + 4 * <usize>popcnt(ends)
}

/** Goes on while the strings hold only printable ASCII without escapes, and gives the block where that ends. */
function plainBlocks(start: usize, end: usize): usize {
  const quote = all(0x22)
  const space = all(0x20)
  const backslash = all(0x5c)
  let list = listEnd
  let carriedString = openString
  let block = start
  let ends: u64 = 0
  for (; block < end; block += 64) {
    const a = v128.load(block)
    const b = v128.load(block, 16)
    const c = v128.load(block, 32)
    const d = v128.load(block, 48)
    const quotes = maskOf(i8x16.eq(a, quote), i8x16.eq(b, quote), i8x16.eq(c, quote), i8x16.eq(d, quote))
    const strings = spans(quotes) ^ carriedString
    const backslashes = v128.or(
      v128.or(i8x16.eq(a, backslash), i8x16.eq(b, backslash)),
      v128.or(i8x16.eq(c, backslash), i8x16.eq(d, backslash)),
    )
    // As signed bytes, the non-ASCII ones are below the space too.
    const lowest = i8x16.min_s(i8x16.min_s(a, b), i8x16.min_s(c, d))
    if (i8x16.bitmask(v128.or(backslashes, i8x16.gt_s(space, lowest)))) {
      const low = maskOf(
        i8x16.gt_s(space, a),
        i8x16.gt_s(space, b),
        i8x16.gt_s(space, c),
        i8x16.gt_s(space, d),
      )
      // Outside the strings, stage 2 looks at every byte.
      if ((low & strings) | i8x16.bitmask(backslashes)) break
    }
    carriedString = <u64>(<i64>strings >> 63)
    list = listEnds(list, block - 64, ends)
    ends = quotes & ~strings
  }
  listEnd = list
  unlisted = ends
  openString = carriedString
  return block
}

const EVEN_BITS: u64 = ((<u64>0x55555555) << 32) | 0x55555555

/** The backslashes that start an escape: every other one of a run, from its first. @inline */
function escapers(backslashes: u64): u64 {
  const firsts = backslashes & ~(backslashes << 1)
  // Adding a run's first bit to it carries all the way through, and clears it.
  const evenRuns = backslashes & ~(backslashes + (firsts & EVEN_BITS))
  return (evenRuns & EVEN_BITS) | (backslashes & ~evenRuns & ~EVEN_BITS)
}

/** After one plain block, no escape or character is left open, which `plainBlocks` relies on. Waiting for more saves switching. */
const PLAIN_IN_A_ROW = 3

/** Takes blocks of any kind until a few in a row were plain, and gives the next. A fault sets `faultyBlock`. */
function mixedBlocks(start: usize, end: usize): usize {
  let list = listEnd
  let ends = unlisted
  let carriedString = openString
  // 1 if the block before ended in the backslash of an escape.
  let carriedEscape: u64 = 0
  let block = start
  for (let plain = 0; plain < PLAIN_IN_A_ROW && block < end; block += 64) {
    const a = v128.load(block)
    const b = v128.load(block, 16)
    const c = v128.load(block, 32)
    const d = v128.load(block, 48)
    const allQuotes = maskOf(is(a, 0x22), is(b, 0x22), is(c, 0x22), is(d, 0x22))
    const backslashes = maskOf(is(a, 0x5c), is(b, 0x5c), is(c, 0x5c), is(d, 0x5c))
    const starts = escapers(backslashes & ~carriedEscape)
    const escaped = (starts << 1) | carriedEscape
    const quotes = allQuotes & ~escaped
    const strings = spans(quotes) ^ carriedString
    const last = all(0x1f)
    const controls = maskOf(
      i8x16.le_u(a, last),
      i8x16.le_u(b, last),
      i8x16.le_u(c, last),
      i8x16.le_u(d, last),
    )
    // A character may also have started in the block before.
    const characters = i8x16.bitmask(v128.or(v128.or(v128.or(a, b), v128.or(c, d)), v128.load(block - 1)))
    if (
      controls & strings ||
      (characters && !isUtf8(block)) ||
      (escaped && !areEscapes(block, escaped & ~(allQuotes | backslashes)))
    ) {
      faultyBlock = block
      break
    }
    if (backslashes) sawBackslash = true
    plain = select<i32>(0, plain + 1, (backslashes | <u64>characters) !== 0)
    carriedEscape = starts >> 63
    carriedString = <u64>(<i64>strings >> 63)
    list = listEnds(list, block - 64, ends)
    ends = quotes & ~strings
  }
  listEnd = listEnds(list, block - 64, ends)
  openString = carriedString
  return block
}

/** Lists the ends of the strings in `start..end` at `list`, up to `listEnd`. */
export function listStrings(start: usize, end: usize, list: usize): void {
  for (let pad: usize = 0; pad < 64; pad += 16) v128.store(end + pad, all(0x20))
  listEnd = list
  openString = 0
  faultyBlock = 0
  sawBackslash = false
  for (let block = start; block < end && !faultyBlock; ) block = mixedBlocks(plainBlocks(block, end), end)
}
