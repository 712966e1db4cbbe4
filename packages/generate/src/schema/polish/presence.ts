import { JSON_VALUE, type Type } from '../../model.ts'
import { type Definitions, mayBeAbsent, perType, rewrite } from '../draft.ts'
import { alternativesOf } from './overlap.ts'

/** `unknown` takes an absent value too, so a required key or item that may hold anything needs another codec. */
export const demandPresence = (definitions: Definitions): Definitions => {
  const present = perType(
    (type): Type =>
      !mayBeAbsent(type) &&
      alternativesOf(type, definitions).some((part) => part.kind === 'unknown' && !part.why)
        ? { kind: 'reference', id: JSON_VALUE.id }
        : type,
  )
  const demanding = rewrite(definitions, (type) => {
    if (type.kind === 'tuple') return { ...type, items: type.items.map(present) }
    if (type.kind !== 'struct') return type
    return { ...type, fields: type.fields.map((field) => ({ ...field, type: present(field.type) })) }
  })
  return new Map([...demanding, [JSON_VALUE.id, JSON_VALUE]])
}
