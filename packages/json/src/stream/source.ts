import { once, show } from '@unmarshal/core/extend'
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

/** What a stream is read from: a source of chunks, a `Response`, a `Blob`, or all of the bytes or the text. */
export type TextSource =
  Source<Chunk> | Chunk | { readonly body: Source<Chunk> | null } | { stream(): Source<Chunk> }

/** A source as it is being read. It is not touched before the first `next` or `release`. */
export interface Puller<T> {
  next(): Promise<{ done?: boolean; value?: T | undefined }>
  /** Lets go of the source, whether or not it has been read, and also while a read is under way. */
  release(): Promise<void>
}

/** The web streams that a reader has finished with. Reading one again would look like empty input. */
const released = new WeakSet<object>()

/** Not every browser can iterate over a web stream. */
const pullWeb = <T>(stream: Readable<T>): Puller<T> => {
  if (released.has(stream)) throw new TypeError('this stream has been read already')
  const reader = once(() => stream.getReader())
  return {
    next: () => reader().read(),
    async release() {
      released.add(stream)
      // For one branch of a cloned response, this settles only when the other branch ends too.
      // On a stream that failed, it rejects with the error that is already on its way.
      reader()
        .cancel()
        .catch(() => {})
      reader().releaseLock()
    },
  }
}

const pullIterable = <T>(source: AsyncIterable<T> | Iterable<T>): Puller<T> => {
  const iterator = once(() =>
    Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator](),
  )
  let state: 'new' | 'reading' | 'idle' | 'ended' = 'new'
  return {
    async next() {
      state = 'reading'
      const step = await iterator().next()
      state = step.done ? 'ended' : 'idle'
      // As in `for await`, a list may hold promises.
      return step.done ? step : { value: await step.value }
    },
    async release() {
      if (state === 'ended') return
      // A generator runs no clean-up before its first step, and none until the step under way is over.
      if (state !== 'idle') (source as { destroy?(): void }).destroy?.()
      const returning = Promise.resolve(iterator().return?.())
      if (state === 'reading') returning.catch(() => {})
      else await returning
    },
  }
}

/** Names a value for an exception. A number could be a secret, so only its type is given. */
export const typeNameOf = (value: unknown): string =>
  typeof value === 'number' || typeof value === 'bigint' ? `a ${typeof value}` : show(value)

export const pullerOf = <T>(source: Source<T>): Puller<T> => {
  const object = Object(source)
  if ('getReader' in object) return pullWeb(object)
  if (Symbol.asyncIterator in object || Symbol.iterator in object) return pullIterable(object)
  throw new TypeError(`expected a stream or an iterable, got ${typeNameOf(source)}`)
}

/** Node's `readline` gives lines without their ends, which would run together. */
const withLineEnds = (lines: Puller<unknown>): Puller<unknown> => ({
  next: () => lines.next().then((step) => (step.done ? step : { value: `${step.value}\n` })),
  release: lines.release,
})

/** A `fetch` that cannot stream, such as a polyfill, has no `body`. Its content must not be mistaken for empty input. */
async function* bufferedBodyOf(response: { arrayBuffer(): Promise<ArrayBuffer> }): AsyncGenerator<Chunk> {
  yield await response.arrayBuffer()
}

/** Returns the raw chunks of any source. Readers use `openSource`, which also applies its status and charset. */
export const chunksOf = (source: TextSource): Puller<unknown> => {
  if (typeof source === 'string' || bytesOf(source)) return pullerOf([source])
  const object = Object(source)
  if (typeof object.getPrompt === 'function') return withLineEnds(pullerOf(object))
  if ('bodyUsed' in object) {
    if (object.bodyUsed) throw new TypeError('the body of this response has been read already')
    return chunksOf(object.body === undefined ? bufferedBodyOf(object) : (object.body ?? []))
  }
  // A Node stream that something else has consumed, such as a body parser, would look like empty input.
  if (object.readableEnded && object.readableDidRead) throw new TypeError('this stream has been read already')
  if ('getReader' in object || Symbol.asyncIterator in object || Symbol.iterator in object)
    return pullerOf(object)
  if (typeof object.stream === 'function') return pullerOf(object.stream())
  return object.body === undefined ? pullerOf(source as never) : chunksOf(object.body ?? [])
}
