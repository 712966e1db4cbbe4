import type { Validation } from 'io-ts'
import type { ItemReader } from './item-reader.ts'
import { PlacedFault } from './placed-fault.ts'
import { type Chunk, chunksOf, type Source } from './source.ts'
import { ToUtf8 } from './to-utf8.ts'

/** Cuts UTF-8 into items. */
export interface Framer<A> {
  /** Takes the next bytes. It is called only once `next` has given `undefined`. */
  feed(bytes: Uint8Array, isLast: boolean): void
  /** The next result, or `undefined` when the bytes are used up. A fault that ends the stream is thrown. */
  next(): Validation<A> | undefined
}

/** Gives the framer one piece after another, and says after each that there may be results. */
async function* feeding(
  chunks: ReturnType<typeof chunksOf>,
  framer: Framer<unknown>,
): AsyncGenerator<void, void> {
  const toUtf8 = new ToUtf8()
  for await (const chunk of chunks) for (const bytes of toUtf8.push(chunk)) yield framer.feed(bytes, false)
  yield framer.feed(toUtf8.end(), true)
}

/**
 * Pulls from the source only when the last chunk's results are taken, and lets go of it however the loop ends.
 * It is no generator, as that would take longer for each item than a small item takes to read.
 */
export const resultsOf = <A>(
  source: Source<Chunk>,
  framer: Framer<A>,
  items: ItemReader<A>,
): AsyncIterableIterator<Validation<A>> => {
  type Step = IteratorResult<Validation<A>, undefined>
  const feeder = feeding(chunksOf(source), framer)
  let state: 'hungry' | 'fed' | 'done' = 'hungry'
  let pending: Promise<Step> | undefined

  const close = async (): Promise<Step> => {
    state = 'done'
    await feeder.return()
    return { done: true, value: undefined }
  }

  const fail = async (error: unknown): Promise<Step> => {
    await close()
    if (!(error instanceof PlacedFault)) throw error
    return { done: false, value: items.decode(error) }
  }

  const refill = async (): Promise<Step> => {
    try {
      while (!(await feeder.next()).done && state !== 'done') {
        state = 'fed'
        const value = framer.next()
        if (value) return { done: false, value }
      }
      return await close()
    } catch (error) {
      return await fail(error)
    } finally {
      pending = undefined
    }
  }

  const next = (): Promise<Step> => {
    if (pending) return pending.then(next, next)
    try {
      const value = state === 'fed' ? framer.next() : undefined
      if (value) return Promise.resolve({ done: false, value })
    } catch (error) {
      return fail(error)
    }
    pending = refill()
    return pending
  }

  const iterator = { next, return: close, [Symbol.asyncIterator]: () => iterator }
  return iterator
}
