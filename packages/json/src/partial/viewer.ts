import type { Path } from '@unmarshal/core'
import { type Description, FAILED, type Run } from '@unmarshal/core/extend'
import type { GrowingDocument } from './growing.ts'

/** Parts that lie deeper than this show only once they are complete. Showing takes several times the stack that decoding does. */
export const MAX_SHOWN_DEPTH = 64

/** What a kind needs to show its open input. */
export interface Viewer {
  readonly document: GrowingDocument
  /** The description that decodes finished input as `node` does, and shows open input as far as it can. */
  readonly live: (node: Description) => Description
  /** What is kept from chunk to chunk for a pair of objects: how far a node has come with an open input, or what it made for one of its parts. */
  kept<T>(owner: object, subject: unknown, start: () => T): T
}

/** Decodes on trial: a failure is left out, and is reported when the whole of its parent is known. */
export const leniently = (node: Description, input: unknown, run: Run, path?: Path): unknown => {
  const attempt = run.attempt(node, input, path)
  return attempt.value === FAILED ? undefined : run.adopt(attempt)
}
