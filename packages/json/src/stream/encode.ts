import type { CodecLike } from '@unmarshal/core'
import { json } from '../json.ts'
import type { WriteOptions } from '../options.ts'
import { iterate, type Source } from './source.ts'

/** Options of `encodeStream`. */
export interface EncodeStreamOptions extends WriteOptions {
  /** The keys of an envelope to write around the array. */
  readonly at?: readonly string[]
}

/**
 * Writes values as one JSON array, in pieces. Joined, they are what `json` would write for the whole.
 *
 * @example
 * for await (const piece of encodeStream(c.int, [1, 2])) typeof piece // => 'string'
 */
export async function* encodeStream<A>(
  item: CodecLike<A>,
  values: Source<NoInfer<A>>,
  { at = [], indent }: EncodeStreamOptions = {},
): AsyncGenerator<string, void> {
  const { encode } = json(item, { indent })
  // One level of indentation, as `JSON.stringify` understands it.
  const step = JSON.stringify([0], undefined, indent).slice(2, -3)
  const margin = (depth: number): string => step && `\n${step.repeat(depth)}`
  const opening = `${at.map((key, depth) => `{${margin(depth + 1)}${JSON.stringify(key)}:${step && ' '}`).join('')}[`
  const closing = `]${at.map((_, index) => `${margin(at.length - index - 1)}}`).join('')}`
  const inner = margin(at.length + 1)
  let isFirst = true
  for await (const value of iterate(values)) {
    const text = encode(value)
    yield (isFirst ? opening : ',') + inner + (step ? text.split('\n').join(inner) : text)
    isFirst = false
  }
  yield (isFirst ? opening : margin(at.length)) + closing
}

/** Writes values as JSON Lines: one piece for each, with its line feed. */
export async function* encodeLines<A>(
  item: CodecLike<A>,
  values: Source<NoInfer<A>>,
): AsyncGenerator<string, void> {
  const { encode } = json(item)
  for await (const value of iterate(values)) yield `${encode(value)}\n`
}
