import { type Codec, type CodecLike, descriptionOf, toCodec } from '../codec.ts'
import { type Description, decodedSide, same } from '../description.ts'
import { describeArray } from '../lists/array.ts'
import { wrapper } from '../wrapper.ts'
import { unchecked, withRules } from './rules.ts'
import { describeTransform } from './transform.ts'

type Keep = (item: unknown) => unknown

const describeFilter = (list: Description, keep: Keep): Description => {
  const item = list.kind === 'array' && list.reads?.().items
  const total = (items: unknown): unknown[] => (items as unknown[]).filter((value) => keep(value))
  const filtering = item
    ? describeArray(item, keep)
    : describeTransform(list, { target: decodedSide(list), forth: total, back: same, total })
  return wrapper(list, {
    kind: 'filtered',
    decode: (input, run) => run.decode(filtering, input),
    encode: filtering.encode,
    compileDecode: (emit, input) => emit.decode(filtering, input),
    compileEncode: (emit, value) => emit.encode(list, value),
    rewrap: (other) => describeFilter(other, keep),
    // A list with an item that decoding would drop does not survive a round trip.
    // Checks before the filter are about the longer list.
    decoded: () =>
      withRules(unchecked(decodedSide(list)), [
        {
          name: 'filter',
          test: (items: unknown[]) => items.every((value) => keep(value)),
          issue: () => ({ code: 'filtered', message: 'expected only items that the filter keeps' }),
          jsonSchema: () => ({}),
        },
      ]),
  })
}

/**
 * Leaves out the items that the predicate refuses. Straight after `array`, the unfiltered list is never built.
 *
 * @example
 * c.decodeOrThrow(c.pipe(c.array(c.int), c.filter((n) => n > 0)), [1, -2, 3]) // => [1, 3]
 */
export function filter<A, B extends A>(
  keep: (item: A) => item is B,
): <O>(list: CodecLike<readonly A[], O>) => Codec<B[], O>
export function filter<A>(
  keep: (item: A) => unknown,
): <Item extends A, O>(list: CodecLike<readonly Item[], O> & CodecLike<readonly A[]>) => Codec<Item[], O>
export function filter(keep: Keep): unknown {
  return (list: CodecLike) => toCodec(describeFilter(descriptionOf(list), keep))
}
