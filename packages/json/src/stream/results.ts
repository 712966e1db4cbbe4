import { Fault } from '@unmarshal/core/format'
import type { Validation } from 'io-ts'
import type { ItemReader } from './item-reader.ts'
import { type ErrorBodyReader, openSource } from './open-source.ts'
import type { TextSource } from './source.ts'

/** Cuts UTF-8 into items. */
export interface Framer<A> {
  /** Takes the next bytes. It is called only once `next` has given `undefined`. */
  feed(bytes: Uint8Array, isLast: boolean): void
  /** The next result, or `undefined` when the bytes are used up. A fault that ends the stream is thrown. */
  next(): Validation<A> | undefined
  /** It wants no more of the source. */
  readonly isOver?: boolean
  /** Hears of the fault that ended the stream. */
  onFault?(fault: Fault): void
  /** Is set if the framer has a use for the body of a failed response. */
  readonly onErrorBody?: ErrorBodyReader | undefined
}

/**
 * Pulls from the source only when the last chunk's results are taken, and lets go of it however the loop ends.
 * It is no generator, as that would take longer for each item than a small item takes to read.
 */
export const resultsOf = <A>(
  source: TextSource,
  framer: Framer<A>,
  items: ItemReader<unknown>,
  onClose?: () => void,
): AsyncIterableIterator<Validation<A>> => {
  type Step = IteratorResult<Validation<A>, undefined>
  const { pieces, release } = openSource(source, items, framer.onErrorBody)
  let state: 'hungry' | 'fed' | 'done' = 'hungry'
  let pending: Promise<Step> | undefined

  const close = async (): Promise<Step> => {
    const wasOpen = state !== 'done'
    state = 'done'
    onClose?.()
    if (wasOpen) await release()
    return { done: true, value: undefined }
  }

  const fail = async (error: unknown): Promise<Step> => {
    // A read that `return` broke off may fail.
    if (state === 'done') return close()
    await close()
    if (!(error instanceof Fault)) throw error
    framer.onFault?.(error)
    return { done: false, value: items.report(error) }
  }

  const isWanted = (): boolean => state !== 'done' && !framer.isOver

  const refill = async (): Promise<Step> => {
    try {
      while (isWanted()) {
        const step = await pieces.next()
        if (step.done || !isWanted()) break
        framer.feed(step.value.bytes, step.value.isLast)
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
