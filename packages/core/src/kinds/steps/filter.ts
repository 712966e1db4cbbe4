import { type Codec, type CodecLike, descriptionOf, toCodec } from '../../codec/codec.ts'
import { type Description, decodedSide, same } from '../../ground/description.ts'
import { isKind } from '../../ground/node-kind.ts'
import type { Rule } from '../../ground/rule.ts'
import { synchronous } from '../../ground/synchronous.ts'
import { wrapper } from '../../ground/wrapper.ts'
import { partsOf } from '../../walks/parts.ts'
import { describeArray } from '../lists/array.ts'
import { unknown } from '../scalars/unknown.ts'
import { isAboutIssues, requireReadable, rulesAround, unchecked, withRules } from './rules.ts'
import { describeTransform } from './transform.ts'

type Keep = (item: unknown) => unknown

/** The rules that stand for filters on the decoded side. */
const filterRules = new WeakSet<Rule>()

/** A list with an item that decoding would drop does not survive a round trip. */
const describeDecoded = (list: Description, keep: Keep): Description => {
  const rule: Rule = {
    name: 'filter',
    test: (items: unknown[]) => items.every((value) => keep(value)),
    issue: () => ({ code: 'filtered', message: 'expected only items that the filter keeps' }),
    jsonSchema: () => ({}),
  }
  filterRules.add(rule)
  const side = decodedSide(list)
  // The checks before the filter are about the longer list. Earlier filters and normalisers still hold.
  const earlier = (side.rules ?? []).filter(
    (other) => other.normalize || filterRules.has(other) || isAboutIssues(other),
  )
  return withRules(unchecked(side), [...earlier, rule])
}

const describeFilter = (list: Description, keep: Keep): Description => {
  const total = (items: unknown): unknown[] => (items as unknown[]).filter((value) => keep(value))
  const filtering =
    isKind(list, 'array') && list.mapItems
      ? describeArray(partsOf(list)[0], keep)
      : describeTransform(list, { target: descriptionOf(unknown), forth: total, back: same, total })
  const rules = rulesAround(list)
  const isChecked = rules.some((rule) => rule.test)
  return wrapper(list, {
    kind: 'filtered',
    decode: (input, run) => run.decode(filtering, input),
    encode: (items) => filtering.encode(isChecked ? requireReadable(rules, items, 'filtered') : items),
    compileDecode: (emit, input) => emit.decode(filtering, input),
    ...(!isChecked && { compileEncode: (emit, value) => emit.encode(list, value) }),
    rewrap: (other) => describeFilter(other, keep),
    decoded: () => describeDecoded(list, keep),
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
): <O, I = never>(list: CodecLike<readonly A[], O, I>) => Codec<B[], O, I>
export function filter<A>(
  keep: (item: A) => unknown,
): <Item extends A, O, I = never>(
  list: CodecLike<readonly Item[], O, I> & CodecLike<readonly A[]>,
) => Codec<Item[], O, I>
export function filter(keep: Keep): unknown {
  return (list: CodecLike) => toCodec(describeFilter(descriptionOf(list), (item) => synchronous(keep(item))))
}
