import { BOOLEAN, NULL, type Type } from '../../model.ts'
import { KINDS, type Kind } from '../document/keywords.ts'
import { unionOf } from '../draft.ts'
import type { Conjunction } from './conjunction.ts'
import { allowedValues, listedType } from './constants.ts'
import { impliedKinds, kindsOf } from './kinds.ts'
import { listType } from './lists.ts'
import { objectType } from './objects.ts'
import { type Constraint, type Reader, valuesOf } from './reader.ts'
import { integerType, numberType, stringType } from './scalars.ts'

const TYPES: Record<Kind, (reader: Reader, constraints: readonly Constraint[]) => Type> = {
  object: objectType,
  array: listType,
  string: stringType,
  number: (_, constraints) => numberType(constraints),
  integer: integerType,
  boolean: () => BOOLEAN,
  null: () => NULL,
}

/** Warns of what could not be read or mapped, and gives those messages. */
const reportUnread = (reader: Reader, constraints: readonly Constraint[]): string[] =>
  constraints.flatMap(({ node, says, whyUnread }) => {
    const messages =
      whyUnread === undefined
        ? says.unmapped.map((name) => `${name} is left out: no codec stands for it`)
        : [whyUnread]
    for (const message of messages) reader.warn(node, message)
    return messages
  })

/** The type of what fits all constraints, where no choice is left to make. */
export const plainType = (reader: Reader, constraints: readonly Constraint[]): Type => {
  const [why] = reportUnread(reader, constraints)
  const [allowed, implied] = [kindsOf(constraints), impliedKinds(constraints)]
  if (allowedValues(reader, constraints)) return listedType(reader, constraints, allowed)
  if (allowed.length === KINDS.length - 1 && !implied.length) return { kind: 'unknown', ...(why && { why }) }
  // By the standard, `properties` without a `type` lets any string through. No author of an API means that.
  const kinds = reader.isOpenApi && !valuesOf(constraints, 'type').length ? implied : allowed
  return unionOf(kinds.map((kind) => TYPES[kind](reader, constraints)))
}

/** Whether `nullable` adds `null`: some part says so, and no other part forbids it. */
export const addsNull = (reader: Reader, { constraints, choices }: Conjunction): boolean => {
  const others = constraints.filter(({ orNull }) => !orNull)
  return (
    (others.length < constraints.length || choices.length > 0) &&
    choices.every(({ orNull }) => orNull) &&
    kindsOf(others).includes('null') &&
    (allowedValues(reader, others)?.includes(null) ?? true)
  )
}
