import type { Limits } from '../options.ts'
import { CAPACITY, IN_KEPT, LIST, OUT, OUT_END, PIECE, TAPE, TAPE_END, WINDOW } from './layout.ts'
import { clearOutput, lastText, type Picker } from './picker.ts'

// A window of this size, with its list, stays in the processor's nearest caches.
const STEP = 32 * 1024

/** The pruned wire value of a document, read one window at a time; `undefined` if the kernel does not take it. */
export const pickDocument = (picker: Picker, source: Uint8Array | string, limits: Limits): unknown => {
  const machine = picker.begin(limits, false, source.length)
  if (!machine) return undefined
  const { kernel, bytes, words } = machine
  let values: unknown[] = []
  const tapes: Int32Array[] = []
  let text = ''
  let offset = 0
  let length = 0
  let isShortening = false
  // U+FFFD stands for a lone surrogate of a string, and for what was shortened.
  let mayBeAltered = typeof source === 'string'

  /** Takes out what has been picked. False if it cannot be used. */
  const take = (isComplete: boolean): boolean => {
    text += isComplete
      ? lastText(machine, words[OUT_END], !text)
      : (text ? '' : '[') + machine.readText(OUT, words[OUT_END])
    if (!isComplete) return true
    if (mayBeAltered && text.includes('\ufffd')) return false
    const parsed = JSON.parse(text)
    // Each piece ends in a filler. The first piece needs no copy.
    if (values.pop() === undefined) values = parsed
    else for (const value of parsed) values.push(value)
    text = ''
    return true
  }

  for (;;) {
    // The window holds what the last one left, and as much again. A UTF-16 unit may take three bytes.
    const step = Math.min(Math.max(STEP, length), (CAPACITY - length) >> 2)
    if (step < STEP) return undefined
    if (words[OUT_END] - OUT > PIECE || words[TAPE_END] - TAPE > 4 * PIECE) {
      if (!take(!words[IN_KEPT])) return undefined
      tapes.push(words.slice(TAPE / 4, words[TAPE_END] / 4))
      clearOutput(machine)
    }

    let end = Math.min(offset + step, source.length)
    if (typeof source === 'string') {
      if ((source.codePointAt(end - 1) as number) > 0xffff) end++
      length = machine.writeText(source.slice(offset, end), WINDOW + length) - WINDOW
    } else {
      bytes.set(source.length > STEP ? source.subarray(offset, end) : source, WINDOW + length)
      length += end - offset
    }
    offset = end
    if (offset === source.length) break

    const read = kernel.readPart(length, LIST)
    if (read < 0) return undefined
    bytes.copyWithin(WINDOW, WINDOW + read, WINDOW + length)
    length -= read
    // A very long string is most often skipped, and then need not be held.
    isShortening = !read && (isShortening || length > CAPACITY / 2)
    if (isShortening) length = kernel.shortenString(length, LIST)
    mayBeAltered ||= isShortening
  }

  if (!kernel.readRest(length, LIST) || !take(true)) return undefined
  if (!tapes.length) return picker.rebuild(words, TAPE / 4, values, 1)[0]
  tapes.push(words.subarray(TAPE / 4, words[TAPE_END] / 4))
  const tape = new Int32Array(tapes.reduce((sum, piece) => sum + piece.length, 0))
  tapes.reduce((at, piece) => {
    tape.set(piece, at)
    return at + piece.length
  }, 0)
  return picker.rebuild(tape, 0, values, 1)[0]
}
