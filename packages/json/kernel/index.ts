// The kernel, in AssemblyScript. It checks JSON one window at a time, and hands over the values that a plan names.
// It only accepts or refuses: the reasons come from the scanner in src/syntax.
import { ITEM_COUNT, WINDOW } from './memory'
import { fillTens } from './numbers'
import { pick } from './pick'
import { faultyBlock, listEnd, listStrings } from './quotes'
import { afterBlanks } from './scalars'
import { PAUSED, refusedAt } from './skip'
import { putCharacter } from './strings'
import { fillVectors, is } from './vectors'

export { countLines, countUnits } from './lines'
export { begin } from './pick'
export { forgetKeys, mayRepeatKey } from './repeats'
export { toUtf8, toUtf16 } from './transcode'

fillVectors()
fillTens()

/** Puts bytes that no rule takes at `end`. A string that is still open there ends past them. */
function seal(end: usize): void {
  store<u16>(end, 0)
  store<u32>(listEnd, end + 1)
}

function nextQuote(start: usize, end: usize): usize {
  for (let at = start; at < end; at += 16) {
    const found = i8x16.bitmask(is(v128.load(at), 0x22))
    if (found) return min(at + ctz(found), end)
  }
  return end
}

/** The last comma before `end` that is outside strings, or 0. */
function lastComma(list: usize, end: usize): usize {
  for (let entry = listEnd; entry >= list; entry -= 4) {
    const gap: usize = entry > list ? load<u32>(entry - 4) : WINDOW
    for (let at = nextQuote(gap, end); at > gap; at--) if (load<u8>(at - 1) === 0x2c) return at - 1
  }
  return 0
}

/** Reads the window up to its last comma. Gives the number of bytes read, or -1 for a fault. */
export function readPart(length: usize, list: usize): i32 {
  const end = WINDOW + length
  listStrings(WINDOW, end, list)
  // In a block of 64 that ends within 8 bytes of the end, a fault may be only an escape or a character that is cut in two.
  if (faultyBlock && faultyBlock + 72 < end) return -1
  const stop = lastComma(list, faultyBlock ? faultyBlock : end)
  if (!stop) return 0
  return pick(list, stop, 0) === PAUSED ? stop + 1 - WINDOW : -1
}

/** Reads the window that ends the document. Gives its length, or -1 for a fault. */
export function readRest(length: usize, list: usize): i32 {
  const end = WINDOW + length
  listStrings(WINDOW, end, list)
  seal(end)
  return !faultyBlock && pick(list, end, 0) === end ? length : -1
}

/** Reads the complete items at the start of the window. True if all that follows them is the start of one more. */
export function readItems(length: usize, list: usize, items: usize): bool {
  listStrings(WINDOW, WINDOW + length, list)
  const end = faultyBlock ? faultyBlock : WINDOW + length
  seal(end)
  store<u32>(ITEM_COUNT, 0)
  pick(list, end, items)
  return !faultyBlock && afterBlanks(refusedAt) >= end
}

/**
 * After `readPart` found no comma: drops what it has checked of a string that is still open, and leaves
 * U+FFFD in its place. Gives the window's new length.
 */
export function shortenString(length: usize, list: usize): usize {
  const end = WINDOW + length
  const content = nextQuote(listEnd > list ? load<u32>(listEnd - 4) : WINDOW, end) + 1
  // That is safely before the last 72 bytes, in which `readPart` lets a fault pass.
  let kept = end - 80
  while (kept > content && !startsCharacter(kept)) kept--
  if (kept < content + 3) return length
  memory.copy(putCharacter(content, 0xfffd), kept, end - kept)
  return content + 3 + (end - kept) - WINDOW
}

/** Whether it is sure that neither an escape nor a character of a string goes across this address. */
function startsCharacter(at: usize): bool {
  if (load<u8>(at) === 0x5c) return load<u8>(at - 1) !== 0x5c
  return (load<u8>(at) & 0xc0) !== 0x80 && !(i8x16.bitmask(is(v128.load(at - 8), 0x5c)) & 0xff)
}
