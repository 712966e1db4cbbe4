export const NO_BYTES: Uint8Array = new Uint8Array()

/** A text as UTF-8, with U+FFFD for a lone surrogate. Jest's jsdom environment has a `Buffer`, but no `TextEncoder`. */
export const utf8Of = (text: string): Uint8Array =>
  globalThis.TextEncoder ? new TextEncoder().encode(text) : new Uint8Array(globalThis.Buffer.from(text))

export const concat = (first: Uint8Array, second: Uint8Array): Uint8Array => {
  if (!first.length) return second
  const joined = new Uint8Array(first.length + second.length)
  joined.set(first)
  joined.set(second, first.length)
  return joined
}

/** Bytes that are kept from one chunk to the next. They are copied, as a source may reuse its buffer. */
export class Held {
  length = 0
  private buffer = NO_BYTES

  add(bytes: Uint8Array): void {
    const length = this.length + bytes.length
    if (length > this.buffer.length) {
      const larger = new Uint8Array(Math.max(length, 2 * this.buffer.length))
      larger.set(this.buffer.subarray(0, this.length))
      this.buffer = larger
    }
    this.buffer.set(bytes, this.length)
    this.length = length
  }

  /** All that is held, which stays so. */
  get all(): Uint8Array {
    return this.buffer.subarray(0, this.length)
  }

  /** All that is held, then `last`. It is valid until the next `add`. */
  take(last: Uint8Array): Uint8Array {
    if (!this.length) return last
    this.add(last)
    const bytes = this.buffer.subarray(0, this.length)
    this.clear()
    return bytes
  }

  clear(): void {
    this.length = 0
    if (this.buffer.length > 2 ** 20) this.buffer = NO_BYTES
  }
}
