import type { Position } from '@unmarshal/core/format'
import { Held } from '../bytes.ts'
import { PlacedFault, secretFree } from '../syntax/placed-fault.ts'
import { QUOTED_BYTES, withQuote } from './quote.ts'
import { firstMarkIn } from './splitter.ts'

const NEW_LINE = Uint8Array.of(0x0a)

/** A name before a colon, or a lower-case name alone: `ping` is taken for a field, and `Unauthorized` is not. */
const FIELD = /^([A-Za-z_][\w.-]*:|[a-z_][\w.-]*$)/
/** `TypeError: failed` has the form of a field, but is a message. */
const ERROR_NAME = /^[^:]*(error|exception|fail|fatal|panic)/i
/** The standard ignores such a line, although it was clearly meant to carry data. */
const MISSPELT_DATA = /^data\s*:/i
const MAX_NAME_LENGTH = 64

type Kind = 'unknown fields' | 'plain text' | 'JSON' | 'HTML or XML' | 'a misspelt "data:" line'

const kindOf = (line: Uint8Array): Kind => {
  const first = line[firstMarkIn(line)]
  if (first === 0x7b || first === 0x5b) return 'JSON'
  if (first === 0x3c) return 'HTML or XML'
  const start = String.fromCharCode(...line.subarray(firstMarkIn(line), firstMarkIn(line) + MAX_NAME_LENGTH))
  if (MISSPELT_DATA.test(start)) return 'a misspelt "data:" line'
  return firstMarkIn(line) === 0 && FIELD.test(start) && !ERROR_NAME.test(start)
    ? 'unknown fields'
    : 'plain text'
}

/** A JSON or HTML document ends with a closing bracket on a line that is not indented. */
const endsDocument = (line: Uint8Array): boolean =>
  firstMarkIn(line) === 0 && [0x7d, 0x5d, 0x3e].includes(line[line.length - 1])

/**
 * Collects the lines of an event stream that are neither comments nor known fields. The standard ignores them all, but
 * a failing server or proxy writes its error in just that way. So they are ignored only where they look harmless:
 *
 * - JSON, HTML and a misspelt `data:` line are always reported.
 * - Plain text is ignored if an event follows it, and reported if the stream ends first.
 * - An unknown field is also ignored once a blank line follows it, in a stream that has had a known field or a comment.
 */
export class StrayText {
  private readonly hasSecrets: boolean
  private readonly text = new Held()
  private kind: Kind | undefined
  private start: Position = { line: 1, column: 1 }
  /** The current run of stray lines has had its Left. */
  private isReported = false

  constructor(hasSecrets: boolean) {
    this.hasSecrets = hasSecrets
  }

  private get isAlwaysReported(): boolean {
    return !!this.kind && this.kind !== 'unknown fields' && this.kind !== 'plain text'
  }

  /** Adds a stray line, and returns a fault as soon as there is enough of a document to quote. */
  add(line: Uint8Array, start: Position): PlacedFault | undefined {
    if (this.isReported) return undefined
    if (!this.kind) this.start = start
    if (!this.isAlwaysReported) {
      const kind = kindOf(line)
      if (this.kind !== 'plain text' || kind !== 'unknown fields') this.kind = kind
    }
    if (this.text.length <= QUOTED_BYTES) {
      this.text.add(line.subarray(0, QUOTED_BYTES + 1))
      this.text.add(NEW_LINE)
    }
    return this.isAlwaysReported && (endsDocument(line) || this.text.length > QUOTED_BYTES)
      ? this.take()
      : undefined
  }

  /** Notes a comment or a known field, and returns the fault for a document that it interrupts. */
  interrupt(): PlacedFault | undefined {
    const fault = this.isAlwaysReported ? this.take() : undefined
    this.isReported = false
    return fault
  }

  /** Notes a blank line in a stream that has had a comment or a known field. */
  endBlock(): void {
    if (this.kind === 'unknown fields') this.forget()
  }

  /** Drops the lines so far, because the stream has turned out to go on. */
  forget(): void {
    this.kind = undefined
    this.text.clear()
  }

  /** Returns the fault for the lines that have been neither reported nor dropped, if there are any. */
  take(): PlacedFault | undefined {
    if (!this.kind) return undefined
    const found = `expected server-sent events, got ${this.isAlwaysReported ? this.kind : 'plain text'}`
    const message = this.hasSecrets ? found : withQuote(found, this.text.all)
    this.forget()
    this.isReported = true
    return secretFree(new PlacedFault('syntax', message, this.start))
  }
}
