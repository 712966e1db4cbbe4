const LINE_FEED = 0x0a
const QUOTE = 0x22
const STAR = 0x2a
const SLASH = 0x2f
const BACKSLASH = 0x5c

type State = 'code' | 'string' | 'escape' | 'slash' | 'line comment' | 'block comment' | 'star'

/**
 * Finds the line feed that ends a record of RFC 7464: the first one after a value and outside its brackets. It follows
 * only strings, comments and brackets, and leaves the syntax to the parser. A record may be given in several parts.
 */
export class RecordEnd {
  private state: State = 'code'
  private depth = 0
  private hasValue = false

  /** Starts a new record. */
  reset(): void {
    this.state = 'code'
    this.depth = 0
    this.hasValue = false
  }

  /** Scans the next part of the record, and returns the index of its closing line feed, or -1. */
  find(bytes: Uint8Array, from: number, to: number): number {
    for (let index = from; index < to; index++) {
      const byte = bytes[index]
      if (this.state === 'string') {
        if (byte === QUOTE) this.state = 'code'
        else if (byte === BACKSLASH) this.state = 'escape'
      } else if (this.state === 'code') this.followCode(byte)
      else this.state = this.stateAfter(byte)
      if (byte === LINE_FEED && this.state === 'code' && this.hasValue && this.depth <= 0) return index
    }
    return -1
  }

  private followCode(byte: number): void {
    if (byte === SLASH) this.state = 'slash'
    else if (byte > 0x20) {
      this.hasValue = true
      if (byte === QUOTE) this.state = 'string'
      else if (byte === 0x5b || byte === 0x7b) this.depth++
      else if (byte === 0x5d || byte === 0x7d) this.depth--
    }
  }

  private stateAfter(byte: number): State {
    switch (this.state) {
      case 'escape':
        return 'string'
      case 'slash':
        return byte === SLASH ? 'line comment' : byte === STAR ? 'block comment' : 'code'
      case 'line comment':
        return byte === LINE_FEED ? 'code' : 'line comment'
      default:
        if (this.state === 'star' && byte === SLASH) return 'code'
        return byte === STAR ? 'star' : 'block comment'
    }
  }
}
