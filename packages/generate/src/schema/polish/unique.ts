import { DATE_TIME, partsOf, type Type } from '../../model.ts'
import { check, checked } from '../convert/scalars.ts'
import { type Definitions, hintsOf, resolved, rewrite, type Warn } from '../draft.ts'

/** Whether it may decode two different values to one. */
const blurs = (type: Type): boolean =>
  type.kind === 'default' ||
  (type.kind === 'struct' && !type.others) ||
  (type.kind === 'leaf' && type.name === DATE_TIME.name)

/** `unique` looks at decoded items, so it stands for `uniqueItems` only where those differ as they do on the wire. */
export const checkUniqueness = (definitions: Definitions, warn: Warn): Definitions => {
  const holdsBlur = (list: Type): boolean => {
    const types = new Set([list])
    for (const type of types) {
      if (blurs(type)) return true
      for (const part of partsOf(type)) types.add(resolved(part, definitions))
    }
    return false
  }
  return rewrite(definitions, (type) => {
    if (type.kind === 'checked' && type.inner.kind === 'checked')
      return checked(type.inner.inner, [...type.checks, ...type.inner.checks])
    const { node, isUnique } = hintsOf(type)
    if (!isUnique || !node) return type
    if (!holdsBlur(type)) return checked(type, [check('unique')])
    warn(node, 'uniqueItems is left out: items that differ on the wire may be equal once decoded')
    return type
  })
}
