// The one way from a source to its bytes. Every reader goes through it, so none can miss a status or a charset.

import { show } from '@unmarshal/core/extend'
import { decoderFor, type Fault } from '@unmarshal/core/format'
import { NO_BYTES } from '../bytes.ts'
import { charsetOf, failedStatusOf } from './declared.ts'
import { type Budget, readErrorBody, statusFault } from './error-body.ts'
import type { ItemReader } from './item-reader.ts'
import { QUOTED_BYTES } from './quote.ts'
import { chunksOf, type TextSource } from './source.ts'
import { ToUtf8 } from './to-utf8.ts'

/** For an error body that is only quoted in the message. */
const QUOTE_BUDGET: Budget = { bytes: QUOTED_BYTES, milliseconds: 1000 }
/** For an error body that a codec will read. A larger `maxBytes` raises the size. */
const DECODE_BUDGET: Budget = { bytes: 2 ** 20, milliseconds: 10_000 }

/** Receives the body of a failed response as UTF-8. The body may be incomplete. */
export type ErrorBodyReader = (body: Uint8Array) => void

/** A source that is ready to be read. Nothing is pulled from it before the first step of `pieces`. */
export interface OpenSource {
  /**
   * The content as UTF-8 without a byte-order mark. Only the final piece has `isLast` set. A step throws a `Fault` if
   * the response failed or the bytes are not text, and passes on any error of the source.
   */
  readonly pieces: AsyncGenerator<{ readonly bytes: Uint8Array; readonly isLast: boolean }, void>
  /** Cancels the source. Call it however the reading ends. */
  release(): Promise<void>
}

const isKnown = (charset: string): boolean => {
  try {
    return !!decoderFor(charset)
  } catch {
    return false
  }
}

/**
 * Returns the encoding for bytes without a byte-order mark: the option, or else the declared charset. An unknown charset
 * is usually a misspelling such as "utf8mb4", so those bytes are read as UTF-8, and fail if they are not.
 */
const chooseEncoding = (source: TextSource, items: ItemReader<unknown>): string | undefined => {
  const label = items.job.options.encoding ?? charsetOf(source)
  if (label === undefined) return undefined
  if (isKnown(label)) {
    items.setEncodingMessage(`the bytes here are not valid ${label}`)
    return label
  }
  items.setEncodingMessage(
    `the bytes here are not valid UTF-8, and the declared charset ${show(label)} is unknown; set the option encoding`,
  )
  return undefined
}

/** Opens a source for `items`, whose options and secrets apply. It throws if the source is invalid or already used. */
export const openSource = (
  source: TextSource,
  items: ItemReader<unknown>,
  onErrorBody?: ErrorBodyReader,
): OpenSource => {
  const chunks = chunksOf(source)
  const status = failedStatusOf(source)
  const toUtf8 = new ToUtf8(chooseEncoding(source, items))

  const failure = async (status: number): Promise<Fault> => {
    const { maxBytes = 0 } = items.job.options
    const budget = onErrorBody
      ? { ...DECODE_BUDGET, bytes: Math.max(DECODE_BUDGET.bytes, maxBytes) }
      : QUOTE_BUDGET
    const body = onErrorBody || !items.hasSecrets ? await readErrorBody(chunks, toUtf8, budget) : NO_BYTES
    onErrorBody?.(body)
    return statusFault(status, items.hasSecrets ? NO_BYTES : body)
  }

  async function* pieces(): OpenSource['pieces'] {
    if (status !== undefined) throw await failure(status)
    for (let step = await chunks.next(); !step.done; step = await chunks.next())
      for (const bytes of toUtf8.push(step.value)) yield { bytes, isLast: false }
    yield { bytes: toUtf8.end(), isLast: true }
  }

  return { pieces: pieces(), release: chunks.release }
}
