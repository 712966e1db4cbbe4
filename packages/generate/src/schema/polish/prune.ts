import { partsOf, type Type } from '../../model.ts'
import type { Definitions } from '../draft.ts'

/** The definitions of these ids, and those that they need. */
export const neededBy = (definitions: Definitions, ids: readonly string[]): Definitions => {
  const needed = new Set(ids)
  const seen = new Set<Type>()
  const visit = (type: Type): void => {
    if (seen.has(type)) return
    seen.add(type)
    if (type.kind === 'reference') needed.add(type.id)
    if (type.kind === 'struct') for (const id of type.bases ?? []) needed.add(id)
    partsOf(type).forEach(visit)
  }
  for (const id of needed) visit(definitions.get(id)?.type as Type)
  return new Map([...definitions].filter(([id]) => needed.has(id)))
}
