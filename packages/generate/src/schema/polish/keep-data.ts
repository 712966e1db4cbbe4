// A union gives its value to the first member that fits, and a struct strips the keys that it does not know. So where a
// later member may fit the same value and reads more of it, the earlier one must keep its other keys.

import { partsOf, type Type } from '../../model.ts'
import { type Definitions, isNever, perType, rewrite } from '../draft.ts'
import { alternativesOf, fieldsOf, othersOf, overlapTest, tagAmong, valueAt, wireKindOf } from './overlap.ts'

/** After so many pairs, every struct keeps its other keys. */
const MAX_PAIRS = 500_000

const readsMore = (rival: Type, struct: Type): boolean => {
  const others = othersOf(rival)
  return (
    (!!others && !isNever(others)) || [...fieldsOf(rival).keys()].some((key) => !fieldsOf(struct).has(key))
  )
}

/** The pairs of types by which two objects, or two lists, read one part of a value. */
const partsInCommon = (a: Type, b: Type): (Type | undefined)[][] => {
  if (wireKindOf(a) === 'array') return partsOf(a).flatMap((item) => partsOf(b).map((other) => [item, other]))
  const keys = new Set([...fieldsOf(a).keys(), ...fieldsOf(b).keys()])
  return [...[...keys].map((key) => [valueAt(a, key), valueAt(b, key)]), [othersOf(a), othersOf(b)]]
}

export const keepData = (definitions: Definitions): Definitions => {
  const overlaps = overlapTest(definitions)
  const alternatives = perType((type) =>
    alternativesOf(type, definitions).filter((part) => ['object', 'array'].includes(wireKindOf(part))),
  )
  const rivalsOf = perType(() => new Set<Type>())
  const pairs: [Type, Type][] = []
  let steps = 0

  const compare = (earlier: Type, later: Type): void => {
    for (const a of alternatives(earlier))
      for (const b of alternatives(later)) {
        if (++steps > MAX_PAIRS) return
        if (a === b || rivalsOf(a).has(b) || !overlaps(a, b)) continue
        rivalsOf(a).add(b)
        pairs.push([a, b])
      }
  }

  rewrite(definitions, (type, original) => {
    if (original.kind !== 'union' || steps > MAX_PAIRS || tagAmong(original.members, definitions)) return type
    const members = original.members.filter((member) => alternatives(member).length)
    for (const [index, later] of members.entries())
      if (steps <= MAX_PAIRS) for (const earlier of members.slice(0, index)) compare(earlier, later)
    return type
  })

  const keepers = new Set<Type>()
  for (const [a, b] of pairs) {
    if (a.kind === 'struct' && readsMore(b, a)) keepers.add(a)
    for (const [part, rival] of partsInCommon(a, b)) if (part && rival) compare(part, rival)
  }

  return rewrite(definitions, (type, original) =>
    type.kind === 'struct' && !type.others && (keepers.has(original) || steps > MAX_PAIRS)
      ? { ...type, others: 'keep' }
      : type,
  )
}
