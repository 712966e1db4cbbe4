import { show } from '@unmarshal/core/extend'
import { bytesOf } from '@unmarshal/core/format'

/** A piece of a stream. */
export type Chunk = string | Uint8Array | ArrayBuffer

/** The part of a web `ReadableStream` that is used. */
export interface Readable<T> {
  getReader(): {
    read(): Promise<{ done: boolean; value?: T | undefined }>
    cancel(): Promise<void>
    releaseLock(): void
  }
}

/** A Node stream, a web stream such as the body of a `fetch` response, or any other iterable. */
export type Source<T> = AsyncIterable<T> | Iterable<T> | Readable<T>

/** Not every browser can iterate over a web stream. */
async function* readAll<T>(stream: Readable<T>): AsyncGenerator<T> {
  const reader = stream.getReader()
  try {
    for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value as T
  } finally {
    // On a stream that failed, this rejects with the error that is already on its way.
    await reader.cancel().catch(() => {})
    reader.releaseLock()
  }
}

export const iterate = <T>(source: Source<T>): AsyncIterable<T> | Iterable<T> => {
  const object = Object(source)
  if ('getReader' in object) return readAll(object)
  if (Symbol.asyncIterator in object || Symbol.iterator in object) return object
  throw new TypeError(`expected a stream or an iterable, got ${show(source)}`)
}

/** A whole text serves as a stream of one chunk. */
export const chunksOf = (source: Source<Chunk>): AsyncIterable<unknown> | Iterable<unknown> =>
  typeof source === 'string' || bytesOf(source) ? [source] : iterate(source)
