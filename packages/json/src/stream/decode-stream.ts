import { type CodecLike, pipe, right, sensitive } from '@unmarshal/core'
import { once } from '@unmarshal/core/extend'
import { Fault } from '@unmarshal/core/format'
import type { Validation } from 'io-ts'
import type { ReadOptions } from '../options.ts'
import { Envelope } from './envelope.ts'
import { ItemFramer } from './item-framer.ts'
import { itemReader } from './item-reader.ts'
import type { ErrorBodyReader } from './open-source.ts'
import { type Framer, resultsOf } from './results.ts'
import { type Pattern, Route } from './route.ts'
import type { TextSource } from './source.ts'
import { Surroundings } from './surroundings.ts'

/** Options of `decodeStream` and `decodeEntries`. `Key` includes `typeof EVERY` where that is used. */
export interface StreamOptions<Key = string | number> extends ReadOptions {
  /** The keys that lead to the array or the object, where it lies inside an envelope. */
  readonly at?: readonly Key[]
  /** Reads documents that follow one another as one list, such as the pages that `gh api --paginate` prints. */
  readonly concatenated?: boolean
}

type Options = StreamOptions<Pattern[number]>

/** A stream of results, and what stood around its items. */
export interface WithEnvelope<A, E> extends AsyncIterableIterator<Validation<A>> {
  /** After the loop: the result of the option `envelope` on the rest of the document, in which the items' container is empty. */
  envelope(): Promise<Validation<E>>
}

/** Items that are not where `at` expects them end up in the envelope. So if they have secrets, its issues show no values. */
const envelopeFor = (item: CodecLike, codec: CodecLike, options: ReadOptions): Envelope<unknown> => {
  const { hasSecrets } = itemReader(item, options)
  return new Envelope(itemReader(hasSecrets ? pipe(codec, sensitive({ showKeys: true })) : codec, options))
}

/** Runs an error body through the framer to fill the envelope. If it is not a whole document, `envelope()` reports the status. */
const errorBodyReader =
  (framer: Framer<unknown>): ErrorBodyReader =>
  (body) => {
    try {
      framer.feed(body, true)
      // A failed response has no items, so these results are discarded.
      while (framer.next());
    } catch (error) {
      if (!(error instanceof Fault)) throw error
    }
  }

const streamOf = <A, Result>(
  layout: 'items' | 'entries',
  item: CodecLike<A>,
  source: TextSource,
  options: Options & { readonly envelope?: CodecLike },
  adapt: (framer: ItemFramer<A>) => Framer<Result>,
): AsyncIterableIterator<Validation<Result>> => {
  const { at = [], concatenated } = options
  const route = new Route(at, layout === 'items' ? 'array' : 'object')
  const items = itemReader(item, options, options.envelope)
  const envelope = options.envelope && envelopeFor(item, options.envelope, options)
  const framer = new ItemFramer(items, {
    layout,
    around: new Surroundings(route, envelope, items.maxBytes),
    concatenated,
  })
  let isFinished = false
  const onErrorBody = envelope && errorBodyReader(framer)
  const results = resultsOf(source, Object.assign(adapt(framer), { onErrorBody }), items, () => {
    isFinished = true
  })
  if (!envelope) return results
  const result = once(() => envelope.result())
  return Object.assign(results, {
    async envelope() {
      if (isFinished) return result()
      throw new Error('the envelope may come after the items, so call envelope() after the loop')
    },
  })
}

/** With `envelope`, that codec reads the rest of the document, such as a cursor or an error. */
export function decodeStream<A, E>(
  item: CodecLike<A>,
  source: TextSource,
  options: Options & { readonly envelope: CodecLike<E> },
): WithEnvelope<A, E>
/**
 * Reads the items of one large array, each as soon as it is complete. A bad item gives a Left, and the rest go on.
 * Bad syntax or a cut-off end gives a last Left. An error of the source is thrown.
 *
 * @example
 * for await (const result of decodeStream(c.int, ['{"data": [1, 2', '3]}'], { at: ['data'] })) c.isRight(result) // => true
 */
export function decodeStream<A>(
  item: CodecLike<A>,
  source: TextSource,
  options?: Options,
): AsyncIterableIterator<Validation<A>>
export function decodeStream<A>(
  item: CodecLike<A>,
  source: TextSource,
  options: Options = {},
): AsyncIterableIterator<Validation<A>> {
  return streamOf('items', item, source, options, (framer) => framer)
}

const withKeys = <A>(framer: ItemFramer<A>): Framer<[string, A]> => ({
  feed: (bytes, isLast) => framer.feed(bytes, isLast),
  onFault: (fault) => framer.onFault(fault),
  next() {
    const result = framer.next()
    return result?._tag === 'Right' ? right([framer.key as string, result.right]) : result
  },
})

/** With `envelope`, that codec reads the rest of the document. */
export function decodeEntries<A, E>(
  value: CodecLike<A>,
  source: TextSource,
  options: Options & { readonly envelope: CodecLike<E> },
): WithEnvelope<[key: string, value: A], E>
/**
 * Reads the entries of one large object, as `decodeStream` reads an array. A key that is repeated comes each time.
 *
 * @example
 * for await (const result of decodeEntries(c.int, '{"a": 1}')) result // => c.right(['a', 1])
 */
export function decodeEntries<A>(
  value: CodecLike<A>,
  source: TextSource,
  options?: Options,
): AsyncIterableIterator<Validation<[key: string, value: A]>>
export function decodeEntries<A>(
  value: CodecLike<A>,
  source: TextSource,
  options: Options = {},
): AsyncIterableIterator<Validation<[string, A]>> {
  return streamOf('entries', value, source, options, withKeys)
}
