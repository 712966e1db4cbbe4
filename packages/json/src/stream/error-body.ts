import { Fault } from '@unmarshal/core/format'
import { Held } from '../bytes.ts'
import { secretFree } from '../syntax/placed-fault.ts'
import { withQuote } from './quote.ts'
import type { Puller } from './source.ts'
import type { ToUtf8 } from './to-utf8.ts'

/** How much of an error body is worth reading, and how long it is worth waiting for. */
export interface Budget {
  readonly bytes: number
  readonly milliseconds: number
}

/**
 * Returns as much of an error body as arrives within the budget, as UTF-8. It never rejects: when a body breaks off or
 * is not text, the status is still the better explanation. The caller must release the source.
 */
export const readErrorBody = async (
  chunks: Puller<unknown>,
  toUtf8: ToUtf8,
  budget: Budget,
): Promise<Uint8Array> => {
  const body = new Held()
  let isLate = false
  const read = async (): Promise<void> => {
    // Chunks are counted as well, so that an endless run of empty ones ends too.
    for (let count = 0; count <= budget.bytes && !isLate; count++) {
      const step = await chunks.next()
      if (step.done) return body.add(toUtf8.end())
      for (const bytes of toUtf8.push(step.value)) {
        body.add(bytes)
        if (body.length > budget.bytes) return
      }
    }
  }
  let timer: ReturnType<typeof setTimeout> | undefined
  await new Promise<unknown>((resolve) => {
    timer = setTimeout(resolve, budget.milliseconds)
    read().then(resolve, resolve)
  })
  clearTimeout(timer)
  isLate = true
  return body.all
}

/** The fault for a failed response. `body` must be empty if the codec has secrets. */
export const statusFault = (status: number, body: Uint8Array): Fault => {
  const hint = status === 0 ? ' (a network error, or an opaque response)' : ''
  const message = withQuote(`expected a successful response, got HTTP status ${status}${hint}`, body)
  return secretFree(new Fault('http_status', message, 0, [], { status }))
}
