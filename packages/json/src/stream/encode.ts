import type { CodecLike } from '@unmarshal/core'
import { once } from '@unmarshal/core/extend'
import { json } from '../json.ts'
import type { WriteOptions } from '../options.ts'
import { pullerOf, type Source } from './source.ts'

/** Options of `encodeStream`. */
export interface EncodeStreamOptions extends WriteOptions {
  /** The keys of an envelope to write around the array. */
  readonly at?: readonly string[]
}

/** A generator over a source's values, which lets go of the source however it ends, also before its first step. */
const writing = <A>(
  values: Source<A>,
  write: (values: AsyncIterable<A>) => AsyncGenerator<string, void>,
): AsyncGenerator<string, void> => {
  const source = once(() => pullerOf(values))
  const release = once(() => source().release())
  async function* all(): AsyncGenerator<A, void> {
    try {
      for (let step = await source().next(); !step.done; step = await source().next()) yield step.value as A
    } finally {
      await release()
    }
  }
  const pieces = write(all())
  const finish = pieces.return.bind(pieces)
  return Object.assign(pieces, { return: () => release().then(() => finish()) })
}

/**
 * Writes values as one JSON array, in pieces. Joined, they are what `json` would write for the whole.
 *
 * @example
 * for await (const piece of encodeStream(c.int, [1, 2])) typeof piece // => 'string'
 */
export const encodeStream = <A>(
  item: CodecLike<A>,
  values: Source<NoInfer<A>>,
  { at = [], indent, nonFinite }: EncodeStreamOptions = {},
): AsyncGenerator<string, void> =>
  writing(values, async function* (all) {
    const { encode } = json(item, { indent, nonFinite })
    // One level of indentation, as `JSON.stringify` understands it.
    const step = JSON.stringify([0], undefined, indent).slice(2, -3)
    const margin = (depth: number): string => step && `\n${step.repeat(depth)}`
    const opening = `${at.map((key, depth) => `{${margin(depth + 1)}${JSON.stringify(key)}:${step && ' '}`).join('')}[`
    const closing = `]${at.map((_, index) => `${margin(at.length - index - 1)}}`).join('')}`
    const inner = margin(at.length + 1)
    let isFirst = true
    for await (const value of all) {
      const text = encode(value)
      yield (isFirst ? opening : ',') + inner + (step ? text.split('\n').join(inner) : text)
      isFirst = false
    }
    yield (isFirst ? opening : margin(at.length)) + closing
  })

/** Writes values as JSON Lines: one piece for each, with its line feed. A line break in `rawJson` becomes a space. */
export const encodeLines = <A>(
  item: CodecLike<A>,
  values: Source<NoInfer<A>>,
  { nonFinite }: Pick<WriteOptions, 'nonFinite'> = {},
): AsyncGenerator<string, void> =>
  writing(values, async function* (all) {
    const { encode } = json(item, { nonFinite })
    for await (const value of all) yield `${encode(value).replaceAll('\n', ' ')}\n`
  })
