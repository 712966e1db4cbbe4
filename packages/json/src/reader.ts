import { decodeBytes, Fault, nestsDeeperThan, type Parsed, type ReadJob } from '@unmarshal/core/format'
import { pickDocument } from './kernel-host/document.ts'
import { shapeReaderOf } from './kernel-host/shape-reader.ts'
import type { ReadOptions } from './options.ts'
import { locate } from './syntax/locate.ts'
import { parseCarefully } from './syntax/parse.ts'

/** A document without a byte-order mark: a string, or bytes in UTF-8. */
export type Text = string | Uint8Array

// Below this size, calling the kernel costs more than it saves.
const MIN_PICKED = 512

// `JSON.parse` does not mind depth, and would build all of a long, deep text before it could be refused.
const LONG = 4e6
const PREVIEW = 4096

const parse = (text: string, job: ReadJob<ReadOptions>): unknown => {
  const { options, hasExact, maxDepth, maxDigits } = job
  const needsCare =
    options.duplicateKeys === 'reject' ||
    (hasExact && (maxDigits < 16 || /\d{16}/.test(text))) ||
    (text.length > LONG && (parseCarefully(text.slice(0, PREVIEW), job) as Fault)?.code === 'too_deep')
  try {
    const value = needsCare ? undefined : JSON.parse(text)
    if (!needsCare && !(text.length > 2 * maxDepth && nestsDeeperThan(value, maxDepth))) return value
  } catch {
    // The careful parser says why, or finds that the text is only relaxed, or too deep for the stack.
  }
  return parseCarefully(text, job)
}

/** A wire value that came from JSON text, in which its issues can be found again. */
export const parsedJson = (value: unknown): Parsed => ({ value, locate })

/** Turns JSON text into the wire value that a codec reads, by the fastest way that gives the same result. */
export const readJson = (source: Text, job: ReadJob<ReadOptions>): Parsed | Fault => {
  const isWorthPicking =
    source.length >= MIN_PICKED && !job.shape.whole && job.options.duplicateKeys !== 'reject'
  const picked = isWorthPicking ? pickDocument(shapeReaderOf(job.shape), source, job) : undefined
  if (picked !== undefined) return parsedJson(picked)
  const text = typeof source === 'string' ? source : decodeBytes(source)
  if (typeof text !== 'string') return new Fault(text.code, text.message, text.before.length)
  const value = parse(text, job)
  return value instanceof Fault ? value : parsedJson(value)
}
