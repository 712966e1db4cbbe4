import type { CodecLike } from '@unmarshal/core'
import type { Validation } from 'io-ts'
import type { ReadOptions } from '../options.ts'
import { EventFramer } from './event-framer.ts'
import { itemReader } from './item-reader.ts'
import { resultsOf } from './results.ts'
import type { TextSource } from './source.ts'

/** Options of `decodeEvents`. */
export interface EventOptions extends ReadOptions {
  /** The data of the event that ends the stream, such as `'[DONE]'`. An end without it is then a Left. */
  readonly until?: string
  /**
   * Passes each event to the codec as an `EventFrame`, `{ event, id, data }`, whose `data` is a string. Read that with
   * `json`, and give options such as `relaxed` to `json`. An event named `error` then reaches the codec like any other.
   */
  readonly frames?: boolean
}

/**
 * Reads the `data` of server-sent events as JSON. A bad event, or one named `error`, is a Left, and reading continues.
 * A stream that ends in the middle of an event, or in text that is not an event, ends with a Left.
 *
 * @example
 * for await (const result of decodeEvents(c.int, 'data: 1\n\ndata: [DONE]\n\n', { until: '[DONE]' })) result // => c.right(1)
 */
export const decodeEvents = <A>(
  item: CodecLike<A>,
  source: TextSource,
  options: EventOptions = {},
): AsyncIterableIterator<Validation<A>> => {
  const items = itemReader(item, options)
  return resultsOf(source, new EventFramer(items, options.until, !!options.frames), items)
}
