import { LargeKeyMap, show } from '@unmarshal/core/extend'
import { BIGINT, NULL, type Scalar, type Type } from '../../model.ts'
import type { Kind } from '../document/keywords.ts'
import { canonical, isDictionary, isSmall } from '../document/values.ts'
import { unionOf } from '../draft.ts'
import { passes } from '../passes.ts'
import { impliedKinds, isOfKind, kindsOf } from './kinds.ts'
import type { Constraint, Reader } from './reader.ts'
import { check, checked, numberChecks, stringChecks } from './scalars.ts'

/** They become the arguments of one call, of which an engine takes only so many. */
const MAX_VALUES = 20_000

/** The values that every `enum` and `const` allows; `undefined` where there is none of those. */
export const allowedValues = (reader: Reader, constraints: readonly Constraint[]): unknown[] | undefined => {
  const lists = constraints.flatMap(({ node, says }) =>
    [says.enum, 'const' in says ? [says.const] : undefined].flatMap((values) => {
      if (!values) return []
      if (values.length <= MAX_VALUES && values.every(isSmall))
        return [new LargeKeyMap(values.map((value) => [canonical(value), value]))]
      reader.warn(node, 'enum or const is left out: it is too large to write out')
      return []
    }),
  )
  if (!lists.length) return undefined
  return [...lists[0].entries()]
    .filter(([text]) => lists.every((list) => list.has(text)))
    .map(([, value]) => value)
}

/** The type of just this value. */
const constantType = (value: unknown): Type => {
  if (value === null) return NULL
  if (Array.isArray(value)) return { kind: 'tuple', items: value.map(constantType) }
  if (isDictionary(value)) {
    const fields = Object.entries(value).map(([key, part]) => ({ key, type: constantType(part) }))
    return { kind: 'struct', fields, others: 'reject' }
  }
  if (typeof value !== 'bigint') return { kind: 'literal', values: [value as Scalar] }
  // `literal` takes no bigint.
  return checked(BIGINT, [check('between', value, value)])
}

/** The type of the listed values that are of these kinds, and fit the keywords beside them. */
export const listedType = (
  reader: Reader,
  constraints: readonly Constraint[],
  kinds: readonly Kind[],
): Type => {
  const listed = allowedValues(reader, constraints) ?? []
  const [onStrings, onNumbers] = [stringChecks(reader, constraints), numberChecks(constraints)]
  const fits = (value: unknown): boolean => {
    if (!kinds.some((kind) => isOfKind(value, kind))) return false
    const checks = typeof value === 'string' ? onStrings : isOfKind(value, 'number') ? onNumbers : []
    return passes(checks, value, reader.matches) !== false
  }
  const values = listed.filter(fits)
  for (const constraint of constraints) {
    const ownKinds = kindsOf([constraint])
    const misfit = allowedValues(reader, [constraint])?.find(
      (value) => value !== null && !ownKinds.some((kind) => isOfKind(value, kind)),
    )
    const hint = ownKinds.includes('string') ? '; in YAML, put a text in quotes' : ''
    if (misfit !== undefined)
      reader.warn(
        constraint.node,
        `values such as ${show(misfit)} are left out, as they are not of the type beside them${hint}`,
      )
    else if (constraints.length === 1 && !values.length && listed.some((value) => value !== null))
      reader.warn(constraint.node, 'no value of the enum fits the keywords beside it')
    for (const kind of impliedKinds([constraint]))
      if ((kind === 'object' || kind === 'array') && values.some((value) => isOfKind(value, kind)))
        reader.warn(constraint.node, `each ${kind} of the enum is taken, whatever the keywords beside it say`)
  }
  return unionOf(values.map(constantType))
}
