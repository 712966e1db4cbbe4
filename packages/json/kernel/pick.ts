// Stage 2. Checks the grammar, and follows the plan to hand over the values that it names.

import { nextKey, pickStrings } from './members'
import {
  COUNTERS,
  FRAMES,
  IN_COPY,
  ITEM_COUNT,
  MAX_FRAMES,
  NO_COUNTER,
  OUT_END,
  TAPE_END,
  WINDOW,
} from './memory'
import { putNumber } from './numbers'
import {
  ARRAY,
  CLOSE,
  closeQuoted,
  LITERAL,
  OBJECT,
  PARSED,
  PLACE,
  putByte,
  putEntry,
  putEscaped,
  putString,
  putText,
  QUOTED,
  UNLISTED,
} from './output'
import {
  ENTERS_ARRAY,
  ENTERS_OBJECT,
  EXACT,
  findKey,
  flagsOf,
  itemsOf,
  NUMBER_TEXT,
  othersOf,
  REFUSES_ARRAY,
  REFUSES_OBJECT,
  shapeOf,
  slotOf,
  VALUE_TEXT,
} from './plan'
import { afterBlanks, afterColon, afterDigits, afterScalar, startOfString } from './scalars'
import { PAUSED, REFUSED, refuse, skip, skipDepth, skipEnds } from './skip'

/** What is read: a document, or what follows the start of an item, an entry, or one of several values in a row. */
const DOCUMENT: u32 = 0
const ENTRIES: u32 = 2
const VALUES: u32 = 3

let maxDepth: u32 = 0
let maxDigits: u32 = 0
let root: usize = 0
let isRow = false
/** A container that no codec takes is handed over empty. */
let emptiesMisfits = false
/** Only the place of each value is handed over. */
let isLocating = false

// What a pause keeps, beside the frames.
let pausedDepth: u32 = 0
let pausedInSkip = false
/** Of the container that is being copied: whether it goes into a string, its slot, and where its copy starts. */
let isQuoting = false
let copySlot: u32 = 0
let copyStart: usize = 0

/** Starts a document. `outer` is the shape of a container around it, for reading items. */
export function begin(
  outer: usize,
  depthLimit: u32,
  digitLimit: u32,
  layout: u32,
  isLarge: bool,
  wantsPlaces: bool,
): void {
  isLocating = wantsPlaces
  emptiesMisfits = isLarge
  root = itemsOf(outer)
  maxDepth = min(depthLimit, MAX_FRAMES)
  maxDigits = digitLimit
  isRow = layout === VALUES
  pausedDepth = <u32>(layout !== DOCUMENT)
  pausedInSkip = false
  store<u32>(FRAMES + 4, outer + <usize>(layout === ENTRIES))
}

/** @inline */
function enters(shape: usize, opener: u32): bool {
  return (flagsOf(shape) & (opener === 0x7b ? ENTERS_OBJECT : ENTERS_ARRAY)) !== 0
}

function putQuoted(slot: u32, start: usize, end: usize): void {
  putEntry(slot, QUOTED, 0)
  putByte(0x22)
  closeQuoted(start, end)
}

/** Fifteen digits always fit a number. */
const SURE_DIGITS: usize = 15

/** Whether a number that is wanted exactly is one on which the host's parser must decide. */
function isHardInteger(start: usize, end: usize): bool {
  const first = start + <usize>(load<u8>(start) === 0x2d)
  const wholeEnd = afterDigits(first)
  if (wholeEnd >= end) return end - first > maxDigits
  const exponent = load<u8>(wholeEnd) === 0x2e ? afterDigits(wholeEnd + 1) : wholeEnd
  return wholeEnd - first > SURE_DIGITS || (exponent < end && load<u8>(exponent, 1) !== 0x2d)
}

/** Hands over the number or literal at `start` if it is wanted, and gives the address after it; 0 for a refusal. */
function takeScalar(shape: usize, slot: u32, start: usize): usize {
  const byte: u32 = load<u8>(start)
  const flags = shape ? flagsOf(shape) : 0
  const isNumber = byte <= 0x39
  if (shape && isNumber && !(flags & (EXACT | NUMBER_TEXT | VALUE_TEXT))) return putNumber(slot, start)
  const end = afterScalar(start)
  if (!shape || !end) return end
  if (isNumber && flags & EXACT && isHardInteger(start, end)) return 0
  if (flags & (NUMBER_TEXT | VALUE_TEXT) || end - start > SURE_DIGITS) putQuoted(slot, start, end)
  else if (isNumber) putNumber(slot, start)
  else putEntry(slot, LITERAL, byte)
  return end
}

function putEmpty(slot: u32, opener: u32): void {
  putEntry(slot, PARSED, 0)
  putByte(opener)
  putByte(opener + 2)
  putByte(0x2c)
}

/** Skips a container, and copies its text from `copyFrom` on unless that is 0. @inline */
function passOver(
  start: usize,
  ends: usize,
  stop: usize,
  startDepth: u32,
  floor: u32,
  copyFrom: usize,
): usize {
  const next = skip(start, ends, stop, startDepth, floor, maxDepth)
  if (next === PAUSED) {
    pausedDepth = floor
    pausedInSkip = true
    store<u32>(IN_COPY, copyFrom ? copyStart : 0)
    if (copyFrom && isQuoting) putEscaped(copyFrom, stop + 1)
    else if (copyFrom) putText(copyFrom, stop + 1)
  } else if (next !== REFUSED && copyFrom) {
    // Not before its end: the host may take all the entries off the tape in between.
    putEntry(copySlot, isQuoting ? QUOTED : PARSED, 0)
    if (isQuoting) closeQuoted(copyFrom, next)
    else {
      putText(copyFrom, next)
      putByte(0x2c)
    }
  }
  return next
}

/** Notes an item in the list `items` if it is complete: its bounds, and how much was handed over by then. */
function noteItem(items: usize, start: usize, end: usize, windowEnd: usize): bool {
  if (end > windowEnd) return false
  // Only a comma, or in a row white space, shows that a number or literal is complete.
  const byte: u32 = load<u8>(start)
  const next = afterBlanks(end)
  if (byte !== 0x22 && (byte | 0x20) !== 0x7b && (isRow ? next === end : load<u8>(next) !== 0x2c))
    return false
  const count = load<u32>(ITEM_COUNT)
  store<u32>(items + 12 * count, start - WINDOW)
  store<u32>(items + 12 * count, end - WINDOW, 4)
  store<u32>(items + 12 * count, load<u32>(OUT_END), 8)
  store<u32>(ITEM_COUNT, count + 1)
  return true
}

/**
 * Walks the window, with the list of its string ends. Gives the address after the document, `REFUSED`, or `PAUSED`
 * on reaching a comma at `stop`. With a list for `items`, it notes each one, and refuses the end of their array.
 */
export function pick(list: usize, stop: usize, items: usize): usize {
  let at = WINDOW
  let ends = list
  let depth = pausedDepth
  let frame: usize = load<u32>(FRAMES + 4 * depth)
  let itemStart: usize = 0
  let resumesSkip = pausedInSkip
  pausedInSkip = false
  for (let level: u32 = 1; level <= depth; level++) store<u32>(COUNTERS + 4 * level, NO_COUNTER)
  while (true) {
    if (resumesSkip) {
      resumesSkip = false
      copyStart = load<u32>(OUT_END)
      at = passOver(at, ends, stop, skipDepth, depth, load<u32>(IN_COPY) ? at : 0)
      if (at <= PAUSED) return at
      ends = skipEnds
    } else {
      at = afterBlanks(at)
      let shape = root
      let slot = UNLISTED
      if (frame & 1) {
        if (load<u8>(at) !== 0x22) return refuse(at)
        if (startOfString(load<u32>(ends)) && !isLocating && !othersOf(frame - 1)) {
          ends = pickStrings(frame - 1, at, ends, stop)
          at = nextKey
        }
        const key = at
        const keyEnd: usize = load<u32>(ends)
        ends += 4
        at = afterColon(keyEnd)
        if (!at) return refuse(keyEnd)
        const entry = findKey(frame - 1, key, keyEnd)
        if (entry) {
          shape = shapeOf(entry)
          slot = slotOf(entry)
        } else {
          shape = othersOf(frame - 1)
          if (shape) putString(UNLISTED, key, keyEnd)
        }
      } else if (depth) {
        shape = itemsOf(frame)
        const counter: usize = load<u32>(COUNTERS + 4 * depth)
        store<u32>(counter, load<u32>(counter) + 1)
      }
      if (depth === 1) itemStart = at

      const start = at
      const byte: u32 = load<u8>(start)
      if (shape && isLocating) {
        putEntry(slot, PLACE, start)
        if ((byte | 0x20) !== 0x7b || !enters(shape, byte)) shape = 0
      }
      if (byte === 0x22) {
        at = load<u32>(ends)
        ends += 4
        if (shape && flagsOf(shape) & VALUE_TEXT) putQuoted(slot, start, at)
        else if (shape) putString(slot, start, at)
      } else if ((byte | 0x20) !== 0x7b) {
        at = takeScalar(shape, slot, start)
        if (!at) return refuse(start)
      } else if (shape && enters(shape, byte)) {
        if (depth >= maxDepth) return refuse(at)
        putEntry(slot, byte === 0x7b ? OBJECT : ARRAY, 0)
        frame = shape + <usize>(byte === 0x7b)
        store<u32>(FRAMES + 4 * ++depth, frame)
        store<u32>(COUNTERS + 4 * depth, load<u32>(TAPE_END) - 4)
        at = afterBlanks(at + 1)
        if (load<u8>(at) !== byte + 2) continue
      } else {
        if (emptiesMisfits && shape && flagsOf(shape) & (byte === 0x7b ? REFUSES_OBJECT : REFUSES_ARRAY)) {
          putEmpty(slot, byte)
          shape = 0
        }
        if (shape) {
          isQuoting = (flagsOf(shape) & VALUE_TEXT) !== 0
          copySlot = slot
          copyStart = load<u32>(OUT_END)
          if (isQuoting) putByte(0x22)
        }
        at = passOver(at, ends, stop, depth, depth, shape ? start : 0)
        if (at <= PAUSED) return at
        ends = skipEnds
      }
    }

    while (true) {
      const isItem = items !== 0 && depth === 1
      if (isItem && !noteItem(items, itemStart, at, stop)) return refuse(at)
      if (isItem && isRow) {
        // No comma follows. The step over one, below, must leave `at` here.
        at--
        break
      }
      at = afterBlanks(at)
      if (!depth) return at
      if (load<u8>(at) === 0x2c) break
      if (isItem || load<u8>(at) !== (frame & 1 ? 0x7d : 0x5d)) return refuse(at)
      putEntry(0, CLOSE, 0)
      at++
      frame = load<u32>(FRAMES + 4 * --depth)
    }
    if (at++ === stop) break
  }
  pausedDepth = depth
  store<u32>(IN_COPY, 0)
  return PAUSED
}
