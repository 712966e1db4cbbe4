import type { Type } from '../../model.ts'
import { CIRCULAR } from '../convert/conjunction.ts'
import { type Definitions, hintsOf, rewrite, type Warn } from '../draft.ts'

/** The references that a type follows before it has gone into any part of its input. */
const leadingReferences = (type: Type): (Type & { kind: 'reference' })[] => {
  const types = new Set([type])
  for (const part of types) if ('members' in part) for (const member of part.members) types.add(member)
  return [...types].filter((part) => part.kind === 'reference')
}

/** A codec that calls itself on the same input would never end. Each reference that closes such a circle is cut. */
export const cutCycles = (definitions: Definitions, warn: Warn): Definitions => {
  const cut = new Map<Type, Type>()
  const states = new Map<string, 'open' | 'done'>()
  const enter = (id: string) => {
    states.set(id, 'open')
    const type = definitions.get(id)?.type as Type
    return { id, type, references: leadingReferences(type) }
  }
  for (const start of definitions.keys()) {
    const path = states.has(start) ? [] : [enter(start)]
    for (let last = path.at(-1); last; last = path.at(-1)) {
      const next = last.references.pop()
      if (!next) states.set(last.id, 'done')
      if (!next) path.pop()
      else if (!states.has(next.id)) path.push(enter(next.id))
      else if (states.get(next.id) === 'open') {
        cut.set(next, { kind: 'unknown', why: CIRCULAR })
        const { node } = hintsOf(last.type)
        if (node) warn(node, CIRCULAR)
      }
    }
  }
  return rewrite(definitions, (type, original) => cut.get(original) ?? type)
}
