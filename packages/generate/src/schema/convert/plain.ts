import { BOOLEAN, NULL, type Type } from '../../model.ts'
import { KINDS, type Kind } from '../document/keywords.ts'
import { unionOf } from '../draft.ts'
import type { Conjunction } from './conjunction.ts'
import { allowedValues, listedType } from './constants.ts'
import { impliedKinds, kindsOf } from './kinds.ts'
import { listType } from './lists.ts'
import { objectType } from './objects.ts'
import { type Facet, type Reader, valuesOf } from './reader.ts'
import { integerType, numberType, stringType } from './scalars.ts'

const TYPES: Record<Kind, (reader: Reader, facets: readonly Facet[]) => Type> = {
  object: objectType,
  array: listType,
  string: stringType,
  number: (_, facets) => numberType(facets),
  integer: (_, facets) => integerType(facets),
  boolean: () => BOOLEAN,
  null: () => NULL,
}

/** Warns of what could not be read or mapped, and gives those messages. */
const reportGaps = (reader: Reader, facets: readonly Facet[]): string[] =>
  facets.flatMap(({ node, says, gap }) => {
    const messages =
      gap === undefined ? says.unmapped.map((name) => `${name} is left out: no codec stands for it`) : [gap]
    for (const message of messages) reader.warn(node, message)
    return messages
  })

/** The type of what fits all facets, where no choice is left to make. */
export const plainType = (reader: Reader, facets: readonly Facet[]): Type => {
  const [why] = reportGaps(reader, facets)
  const [allowed, implied] = [kindsOf(facets), impliedKinds(facets)]
  if (allowedValues(reader, facets)) return listedType(reader, facets, allowed)
  if (allowed.length === KINDS.length - 1 && !implied.length) return { kind: 'unknown', ...(why && { why }) }
  // By the standard, `properties` without a `type` lets any string through. No author of an API means that.
  const kinds = reader.isOpenApi && !valuesOf(facets, 'type').length ? implied : allowed
  return unionOf(kinds.map((kind) => TYPES[kind](reader, facets)))
}

/** Whether `nullable` adds `null`: some part says so, and no other part forbids it. */
export const addsNull = (reader: Reader, { facets, choices }: Conjunction): boolean => {
  const others = facets.filter(({ orNull }) => !orNull)
  return (
    (others.length < facets.length || choices.length > 0) &&
    choices.every(({ orNull }) => orNull) &&
    kindsOf(others).includes('null') &&
    (allowedValues(reader, others)?.includes(null) ?? true)
  )
}
