import type { KernelInstance } from './instance.ts'
import { IN_KEPT, OUT, OUT_END, PIECE, TAPE, TAPE_END } from './layout.ts'
import type { Rebuild } from './rebuild.ts'
import { clearOutput, lastText } from './shape-reader.ts'

/**
 * Collects what the kernel picks from one document. The kernel writes the values as the items of a flat JSON array,
 * and their structure on a tape. Its memory is fixed, so from a long document both are taken out piece by piece.
 */
export class PickedPieces {
  /** The text may hold a U+FFFD that the document does not. If a picked value has one, the result cannot be trusted. */
  mayBeAltered: boolean
  private readonly instance: KernelInstance
  private values: unknown[] = []
  private readonly tapes: Int32Array[] = []
  /** The start of the flat array, where a piece ended inside a value. */
  private text = ''

  constructor(instance: KernelInstance, mayBeAltered: boolean) {
    this.instance = instance
    this.mayBeAltered = mayBeAltered
  }

  /** Takes out a piece if the kernel has written enough for one. False if it cannot be trusted. */
  makeRoom(): boolean {
    const { words, readText } = this.instance
    if (words[OUT_END] - OUT <= PIECE && words[TAPE_END] - TAPE <= 4 * PIECE) return true
    if (words[IN_KEPT]) this.text += (this.text ? '' : '[') + readText(OUT, words[OUT_END])
    else if (!this.parsePiece()) return false
    this.tapes.push(words.slice(TAPE / 4, words[TAPE_END] / 4))
    clearOutput(this.instance)
    return true
  }

  /** Takes out the last piece, and gives the wire value; `undefined` if it cannot be trusted. */
  finish(rebuild: Rebuild): unknown {
    if (!this.parsePiece()) return undefined
    const { words } = this.instance
    if (!this.tapes.length) return rebuild(words, TAPE / 4, this.values, 1)[0]
    return rebuild(
      joined([...this.tapes, words.subarray(TAPE / 4, words[TAPE_END] / 4)]),
      0,
      this.values,
      1,
    )[0]
  }

  private parsePiece(): boolean {
    const text = this.text + lastText(this.instance, this.instance.words[OUT_END], !this.text)
    this.text = ''
    if (this.mayBeAltered && text.includes('\ufffd')) return false
    const parsed = JSON.parse(text)
    // Each piece ends in a filler, which closes its last comma. The first piece needs no copy.
    if (this.values.pop() === undefined) this.values = parsed
    else for (const value of parsed) this.values.push(value)
    return true
  }
}

const joined = (tapes: readonly Int32Array[]): Int32Array => {
  const whole = new Int32Array(tapes.reduce((sum, tape) => sum + tape.length, 0))
  let at = 0
  for (const tape of tapes) {
    whole.set(tape, at)
    at += tape.length
  }
  return whole
}
