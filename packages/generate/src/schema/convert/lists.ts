import { NEVER, type Type } from '../../model.ts'
import type { Node } from '../document/document.ts'
import { hinted, isNever } from '../draft.ts'
import { type Constraint, type Reader, valuesOf } from './reader.ts'
import { checked, sizeChecks, sizeOf } from './scalars.ts'

/** The schemas of the first items, and of all that follow. Before 2020-12, `items` could be either. */
const layoutOf = (reader: Reader, { node, says }: Constraint): { first: Node[]; rest: Node[] } => {
  const [head, tail] = Array.isArray(says.items)
    ? (['items', 'additionalItems'] as const)
    : (['prefixItems', 'items'] as const)
  return {
    first: ((says[head] ?? []) as unknown[]).map((_, index) => reader.child(node, head, index)),
    rest: says[tail] === undefined ? [] : [reader.child(node, tail)],
  }
}

export const listType = (reader: Reader, constraints: readonly Constraint[]): Type => {
  const layouts = constraints.map((constraint) => layoutOf(reader, constraint))
  const [min, max] = sizeOf(constraints, 'Items')
  const length = Math.min(
    max,
    layouts.reduce((most, { first }) => Math.max(most, first.length), 0),
  )
  const itemAt = (index: number): Type =>
    reader.typeOf(layouts.flatMap(({ first, rest }) => first[index] ?? rest))
  const hints = { node: constraints.find(({ says }) => says.uniqueItems)?.node, isUnique: true }
  const finish = (list: Type, min: number, max: number): Type =>
    checked(
      valuesOf(constraints, 'uniqueItems').includes(true) ? hinted(list, hints) : list,
      sizeChecks(min, max),
    )

  if (min > max) return NEVER
  if (length === 0) return finish({ kind: 'array', item: itemAt(0) }, min, max)
  const items = Array.from(
    { length },
    (_, index): Type => (index < min ? itemAt(index) : { kind: 'optional', inner: itemAt(index) }),
  )
  const further = max > length ? itemAt(length) : NEVER
  const rest = isNever(further) ? undefined : further
  return finish({ kind: 'tuple', items, rest }, min > length ? min : 0, rest ? max : Infinity)
}
