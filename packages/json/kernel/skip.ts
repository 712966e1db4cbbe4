// Stage 2, for containers of which no part is picked: checks the grammar and does nothing else.
import { FRAMES } from './memory'
import { afterBlanks, afterColon, afterScalar, indentAt } from './scalars'

/** Where `skip` stands in the list of string ends, between calls; and its depth when it paused. */
export let skipEnds: usize = 0
export let skipDepth: u32 = 0
/** The address at which stage 2 last refused. */
export let refusedAt: usize = 0

/** No address of the window is as low as these, so `<= PAUSED` tests for both. */
export const REFUSED: usize = 0
export const PAUSED: usize = 1

/** @inline */
export function refuse(at: usize): usize {
  refusedAt = at
  return REFUSED
}

/** From a key on, passes over members whose value is a string and that a key follows: most of what APIs send. @inline */
function afterStringMembers(firstEnd: usize, stop: usize): usize {
  let ends = firstEnd
  while (true) {
    const colon = load<u32>(load<u32>(ends))
    if ((colon & 0xffff) !== 0x223a && (colon & 0xffffff) !== 0x22203a) break
    const comma: usize = load<u32>(ends, 4)
    if (comma >= stop) break
    if (load<u16>(comma) !== 0x222c) {
      if (load<u8>(comma) !== 0x2c) break
      if (load<u8>(comma + indentAt(comma + 1), 1) !== 0x22) break
    }
    ends += 8
  }
  return ends
}

/**
 * Walks from `start`, where a container or (when `startDepth` is past `floor`) a member starts, until the depth
 * is back at `floor`. Gives the address after, `REFUSED`, or `PAUSED` on reaching the comma at `stop`.
 */
export function skip(
  start: usize,
  firstEnd: usize,
  stop: usize,
  startDepth: u32,
  floor: u32,
  maxDepth: u32,
): usize {
  let at = start
  let ends = firstEnd
  let depth = startDepth
  // The closing bracket of the innermost container. Each is two past its opening one.
  let closer = depth > floor ? load<u32>(FRAMES + 4 * depth) : 0
  while (true) {
    at = afterBlanks(at)
    if (closer === 0x7d) {
      if (load<u8>(at) !== 0x22) return refuse(at)
      ends = afterStringMembers(ends, stop)
      at = afterColon(load<u32>(ends))
      if (!at) return refuse(load<u32>(ends))
      ends += 4
    }
    const byte: u32 = load<u8>(at)
    if (byte === 0x22) {
      at = load<u32>(ends)
      ends += 4
    } else if ((byte | 0x20) === 0x7b) {
      if (depth >= maxDepth) return refuse(at)
      closer = byte + 2
      store<u32>(FRAMES + 4 * ++depth, closer)
      at = afterBlanks(at + 1)
      if (load<u8>(at) !== closer) continue
    } else {
      const next = afterScalar(at)
      if (!next) return refuse(at)
      at = next
    }
    while (load<u8>(at) !== 0x2c) {
      at = afterBlanks(at)
      if (load<u8>(at) === 0x2c) break
      if (load<u8>(at) !== closer) return refuse(at)
      at++
      if (--depth === floor) {
        skipEnds = ends
        return at
      }
      closer = load<u32>(FRAMES + 4 * depth)
    }
    if (at++ === stop) break
  }
  skipDepth = depth
  return PAUSED
}
