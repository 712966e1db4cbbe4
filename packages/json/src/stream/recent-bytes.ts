import { type Excerpt, originOf } from '@unmarshal/core/format'
import { Held, NO_BYTES } from '../bytes.ts'
import type { PlacedFault } from '../syntax/placed-fault.ts'

// An excerpt is cut from this many bytes on either side of a fault.
const AROUND = 200

/** The current chunk of a stream, and what was kept of those before it. Offsets count from the start of the stream. */
export class RecentBytes {
  private readonly held = new Held()
  private chunk = NO_BYTES
  private chunkOffset = 0

  setChunk(chunk: Uint8Array, offset: number): void {
    this.chunk = chunk
    this.chunkOffset = offset
  }

  /** The part of the current chunk from `start` on. */
  restFrom(start: number, end = Infinity): Uint8Array {
    return this.chunk.subarray(Math.max(start - this.chunkOffset, 0), end - this.chunkOffset)
  }

  /** Adds the rest of the chunk to what is kept, for a value that goes on in the next. */
  keepFrom(start: number): void {
    this.held.add(this.restFrom(start))
  }

  /** The bytes of a value, with those that were kept of it. They are valid until the next `keepFrom`. */
  take(start: number, end: number): Uint8Array {
    return this.held.take(this.restFrom(start, end))
  }

  forget(): void {
    this.held.clear()
  }

  /** The text around a fault, as far as it is still here. */
  excerptOf({ offset, at: { column } }: PlacedFault): Excerpt | undefined {
    const bytes = this.held.take(this.chunk)
    const index = offset - (this.chunkOffset + this.chunk.length - bytes.length)
    if (index < 0) return undefined
    const from = Math.max(index - AROUND, 0)
    const start = { line: 1, column: column - (index - from) }
    return originOf(bytes.subarray(from), start).positionAt(index - from).excerpt
  }
}
