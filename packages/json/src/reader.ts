import type { Finding } from '@unmarshal/core/extend'
import { decodeBytes, Fault, nestsDeeperThan, type Parsed, type Spot } from '@unmarshal/core/format'
import { pickDocument, REFUSED } from './kernel-host/document.ts'
import { locateWithKernel } from './kernel-host/places.ts'
import { SHORT, shapeReaderOf } from './kernel-host/shape-reader.ts'
import { type Job, LARGE } from './options.ts'
import { NOT_UTF8 } from './syntax/faults.ts'
import { locate } from './syntax/locate.ts'
import { parseCarefully } from './syntax/parse.ts'
import type { Text } from './syntax/walk.ts'

// `JSON.parse` does not mind depth, and would build all of a long, deep text before it could be refused.
const LONG = 4e6
const PREVIEW = 4096

const MAY_BE_LARGE_INTEGER = /\d{16}|\d[eE]\+?\d+\s*([,\]}]|$)/

const startsTooDeep = (text: string, job: Job): boolean =>
  text.length > LONG && (parseCarefully(text.slice(0, PREVIEW), job) as Fault)?.code === 'too_deep'

/** What `JSON.parse` gives, where that is the right result; else `undefined`. */
const parseNatively = (source: Text, job: Job): unknown => {
  const { hasExact, maxDepth, maxDigits } = job
  const text = typeof source === 'string' ? source : decodeBytes(source)
  if (typeof text !== 'string' || startsTooDeep(text, job)) return undefined
  if (hasExact && (maxDigits < 16 || MAY_BE_LARGE_INTEGER.test(text))) return undefined
  try {
    const value = JSON.parse(text)
    return text.length > 2 * maxDepth && nestsDeeperThan(value, maxDepth) ? undefined : value
  } catch (error) {
    // The careful parser says why, or finds that the text is only relaxed, or too deep for the stack.
    if (/^(Syntax|Range|Internal)Error$/.test(Object(error).name)) return undefined
    throw error
  }
}

/** The wire value by the kernel or by `JSON.parse`; `undefined` where it takes the careful parser. */
const parseQuickly = (source: Text, job: Job): unknown => {
  const isBeyondParse = job.hasText || job.options.duplicateKeys === 'reject'
  const reader = shapeReaderOf(job.shape)
  const picked = isBeyondParse || reader.paysFor(source) ? pickDocument(reader, source, job) : undefined
  if (picked === REFUSED && source.length >= LARGE) return undefined
  if (picked !== undefined && picked !== REFUSED) return picked
  return isBeyondParse ? undefined : parseNatively(source, job)
}

/** A wire value that came from JSON text, in which its issues can be found again. */
export class ParsedJson implements Parsed<Text> {
  readonly value: unknown
  private readonly job: Job

  constructor(value: unknown, job: Job) {
    this.value = value
    this.job = job
  }

  locate(findings: readonly Finding[], text: Text): Spot[] {
    return (text.length >= SHORT && locateWithKernel(findings, text, this.job)) || locate(findings, text)
  }
}

/** Turns JSON text into the wire value that a codec reads, by the fastest way that gives the same result. */
export const readJson = (source: Text, job: Job): Parsed<Text> | Fault => {
  const quick = parseQuickly(source, job)
  if (quick !== undefined) return new ParsedJson(quick, job)
  const value = parseCarefully(source, job)
  return value instanceof Fault ? namingEncoding(value, source) : new ParsedJson(value, job)
}

/** Outside a string any byte beyond ASCII is bad syntax, but one that is no UTF-8 has another cause. */
const namingEncoding = (fault: Fault, source: Text): Fault => {
  const { at } = fault
  if (typeof source === 'string' || typeof at !== 'number' || !(source[at] > 0x7f)) return fault
  const start = decodeBytes(source.subarray(at, at + 4))
  return typeof start !== 'string' && !start.before ? new Fault('encoding', NOT_UTF8, at) : fault
}
