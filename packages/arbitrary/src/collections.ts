import { type Description, decodedSide } from '@unmarshal/core/extend'
import * as fc from 'fast-check'
import {
  below,
  type Context,
  inItems,
  isSmallest,
  limitedBy,
  type Pair,
  type Wires,
  wiresOf,
} from './context.ts'
import { all } from './limits.ts'
import { type ListShape, lengthsAt, listsOf, type Surplus } from './lists.ts'
import { NoValue, tolerating } from './no-value.ts'

const NONE: Surplus = { usual: 0, reach: 0 }
const FEW: Surplus = { usual: 2, reach: 0 }
/** Lists inside others are shorter, so that depth does not multiply the size. Those deeper than these have `FEW`. */
const SURPLUS_BY_NESTING: readonly Surplus[] = [
  { usual: 6, reach: 1000 },
  { usual: 4, reach: 20 },
]

/** Lists within the context's lengths. Where the items have no value, that is the empty list, if it may be. */
export const collections = <A>(
  items: () => fc.Arbitrary<A>,
  context: Context,
  accepts?: ListShape<A>['accepts'],
): fc.Arbitrary<A[]> => {
  const lengths = lengthsAt(context)
  const item = tolerating(lengths.min ? [] : ['empty'], items)
  if (item instanceof NoValue) return fc.constant(0).map(() => [])
  const surplus = (): Surplus =>
    isSmallest(context) ? NONE : (SURPLUS_BY_NESTING[context.progress.nesting] ?? FEW)
  return listsOf(item, { ...lengths, surplus, accepts }, context)
}

export const arrays = (item: Description, context: Context): fc.Arbitrary<unknown[]> => {
  const rules = all(context.limits, 'ofItems')
  const accepts = (pairs: readonly Pair[], pair: Pair): boolean => {
    const values = [...pairs, pair].map(({ value }) => value)
    return rules.every((rule) => rule.test?.(values))
  }
  return collections(
    () => context.pairs(item, inItems(context)),
    context,
    rules.length ? accepts : undefined,
  ).map((pairs) => pairs.map(({ wire }) => wire))
}

/** A list that must have some length after its filter is made of items that the filter keeps. */
export const filteredArrays = (node: Description, context: Context): Wires => {
  const kept = decodedSide(node).rules?.at(-1)
  return wiresOf(
    node.inner as Description,
    kept && lengthsAt(context).min ? limitedBy(context, [{ ofItems: kept }]) : context,
  )
}

export const oneOrMany = (item: Description, context: Context): Wires =>
  fc
    .tuple(arrays(item, context), fc.boolean())
    .map(([items, isBare]) => (isBare && items.length === 1 ? items[0] : items))

export const tuples = (node: Description, context: Context): Wires => {
  const { at = [], items: rest } = node.reads?.() ?? {}
  const { min, max } = lengthsAt(context)
  const members = at.map(([path, member], index) =>
    wiresOf(member, below(context, path, index < min ? [{ isPresent: true }] : [])),
  )
  const further = { minLength: min - at.length, maxLength: Math.max(0, max - at.length) }
  const others = rest ? arrays(rest, { ...context, limits: [further] }) : fc.constant([])
  const needed = at.findLastIndex(([, member]) => member.admits('undefined') !== true) + 1
  return fc.tuple(fc.tuple(...members), others).map(([first, more]) => {
    // An array has no gaps, so it ends at the first absent item.
    const end = first.indexOf(undefined, needed)
    return end < 0 ? [...first, ...more] : first.slice(0, end)
  })
}

/** The same key may be spelt in two ways, and two keys in one. */
const isNewKey = (entries: readonly [Pair, unknown][], [key]: [Pair, unknown]): boolean =>
  entries.every(([other]) => other.value !== key.value && String(other.wire) !== String(key.wire))

export const records = (key: Description, value: Description, context: Context): Wires =>
  collections(
    () => fc.tuple(context.pairs(key, inItems(context)), wiresOf(value, inItems(context))),
    context,
    isNewKey,
  ).map((entries) => Object.fromEntries(entries.map(([name, wire]) => [String(name.wire), wire])))
