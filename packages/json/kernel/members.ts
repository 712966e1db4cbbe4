// Stage 2, for what most of an API's response is: members with a string, one after another in an object that is picked from.
// It calls nothing, so all that it needs stays in registers.
import { ASCII_END, TAPE_END } from './memory'
import { ASCII, copyPlain, entryOf } from './output'
import { findEntry, flagsOf, hasBackslash, shapeOf, slotOf, VALUE_TEXT } from './plan'
import { sawBackslash } from './quotes'
import { keyAfter, startOfString } from './scalars'

/** Where the first key starts that `pickStrings` has left. */
export let nextKey: usize = 0

/** From a key on, takes members while their value is a plain or unwanted string and a key follows. Gives the place in the list of ends. */
export function pickStrings(shape: usize, firstKey: usize, firstEnd: usize, stop: usize): usize {
  let key = firstKey
  let ends = firstEnd
  let tape: usize = load<u32>(TAPE_END)
  let text: usize = load<u32>(ASCII_END)
  while (true) {
    const keyEnd: usize = load<u32>(ends)
    const quote = startOfString(keyEnd)
    if (!quote) break
    const after: usize = load<u32>(ends, 4)
    if (after >= stop) break
    const next = keyAfter(after)
    if (!next || (sawBackslash && hasBackslash(key, keyEnd))) break
    const entry = findEntry(shape, key + 1, keyEnd - 1)
    if (entry) {
      const length = after - quote - 2
      if (flagsOf(shapeOf(entry)) & VALUE_TEXT || !copyPlain(quote + 1, length, text)) break
      store<u64>(tape, entryOf(slotOf(entry), ASCII, length))
      tape += 8
      text += length
    }
    key = next
    ends += 8
  }
  store<u32>(TAPE_END, tape)
  store<u32>(ASCII_END, text)
  nextKey = key
  return ends
}
