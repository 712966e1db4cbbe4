import { decodeBytes, type Position } from '@unmarshal/core/format'
import type { PlacedFault } from '../syntax/placed-fault.ts'
import type { Event } from '../syntax/scanner.ts'
import type { Envelope } from './envelope.ts'
import type { Route } from './route.ts'

// Of a key, or of a value in the place of a container, this much is kept for a path or an error to carry it.
const MAX_KEPT = 64 * 1024

export const parseSmall = (bytes: Uint8Array): unknown => {
  const text = decodeBytes(bytes)
  try {
    return typeof text === 'string' ? JSON.parse(text) : undefined
  } catch (error) {
    // It may be valid only under an option.
    if (error instanceof SyntaxError) return undefined
    throw error
  }
}

/** Something of the same kind as a value that is too long or too broken to parse, for a message to name. */
const standInFor = (event: Event): unknown => (event === 'scalar' ? '…' : event === 'array' ? [] : {})

/** A value outside the items whose bytes are wanted. */
export interface Wanted {
  readonly maxBytes: number
  /** Gets them, or `undefined` as soon as there are too many. It may give a fault that does not end the stream. */
  finish(bytes: Uint8Array | undefined): PlacedFault | undefined
}

/** Deals with all of a document that is no item: it follows the route, and fills the envelope. */
export class Surroundings {
  readonly route: Route
  readonly envelope: Envelope<unknown> | undefined
  /** The most bytes of one token that are of use here. */
  readonly maxBytes: number
  /** A fault that waits for the end of the document, as the envelope may say why the items are not there. */
  private lastWord: PlacedFault | undefined

  constructor(route: Route, envelope: Envelope<unknown> | undefined, maxBytes: number) {
    this.route = route
    this.envelope = envelope
    this.maxBytes = envelope ? maxBytes : MAX_KEPT
  }

  /** A value starts at a depth that the route watches. Says whether it holds the items, or its bytes are wanted. */
  value(event: Event, position: Position): 'target' | Wanted | undefined {
    const { route, envelope, maxBytes } = this
    const role = route.value(event, position)
    const path = role === 'on the way' ? route.place.slice(0, -1) : route.place
    if (envelope) envelope.isComplete = false
    if (role === 'target' || role === 'on the way') {
      envelope?.open(path, event === 'array' ? [] : {}, position)
      return role === 'target' ? role : undefined
    }
    const isRead = !!envelope?.reads(path)
    if (role === 'aside' && !isRead) return undefined
    const finish = (bytes: Uint8Array | undefined): PlacedFault | undefined => {
      if (isRead) envelope?.add(path, bytes, position)
      if (role === 'aside') return undefined
      const value = bytes && bytes.length <= MAX_KEPT ? parseSmall(bytes) : undefined
      return this.refuse(route.misfit(value === undefined ? standInFor(event) : value, position))
    }
    return { maxBytes, finish }
  }

  close(depth: number): PlacedFault | undefined {
    const fault = this.route.close(depth)
    return fault && this.refuse(fault)
  }

  endDocument(): void {
    if (this.envelope) this.envelope.isComplete = true
    if (this.lastWord) throw this.lastWord
  }

  private refuse(fault: PlacedFault): PlacedFault | undefined {
    if (this.route.isOneOfMany) return fault
    if (!this.envelope) throw fault
    this.lastWord ??= fault
    return undefined
  }
}
