import type { Limits } from '../options.ts'
import { CAPACITY, LIST, OUT, OUT_END, PIECE, TAPE, TAPE_END, WINDOW } from './layout.ts'
import { clearOutput, lastText, type Picker } from './picker.ts'

// A window of this size, with its list, stays in the processor's nearest caches.
const STEP = 32 * 1024

/** The pruned wire value of a document, read one window at a time; `undefined` if the kernel does not take it. */
export const pickDocument = (picker: Picker, source: Uint8Array | string, limits: Limits): unknown => {
  const machine = picker.begin(limits, false, source.length)
  if (!machine) return undefined
  const { kernel, bytes, words } = machine
  let text = ''
  let tape = words
  let tapeLength = 0
  let offset = 0
  let length = 0
  let isShortening = false
  // U+FFFD stands for a lone surrogate of a string, and for what was shortened.
  let mayBeAltered = typeof source === 'string'

  const takeTape = (): void => {
    const piece = words.subarray(TAPE / 4, words[TAPE_END] / 4)
    if (tape === words || tapeLength + piece.length > tape.length) {
      const earlier = tape.subarray(0, tapeLength)
      tape = new Int32Array(2 * (tapeLength + piece.length))
      tape.set(earlier)
    }
    tape.set(piece, tapeLength)
    tapeLength += piece.length
  }

  for (;;) {
    // The window holds what the last one left, and as much again. A UTF-16 unit may take three bytes.
    const step = Math.min(Math.max(STEP, length), (CAPACITY - length) >> 2)
    if (step < STEP) return undefined
    if (words[OUT_END] - OUT > PIECE || words[TAPE_END] - TAPE > PIECE) {
      text = (text || '[') + machine.readText(OUT, words[OUT_END])
      takeTape()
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

  if (!kernel.readRest(length, LIST)) return undefined
  if (text) takeTape()
  text += lastText(machine, words[OUT_END], !text)
  if (mayBeAltered && text.includes('\ufffd')) return undefined
  return picker.rebuild(tape, tape === words ? TAPE / 4 : 0, JSON.parse(text), 1)[0]
}
