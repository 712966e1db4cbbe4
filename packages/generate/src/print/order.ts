import { type Definition, partsOf, type Type } from '../model.ts'

export interface Order {
  /** Each comes after those that it refers to, but for the one reference that closes a cycle. */
  readonly sorted: readonly Definition[]
  /** The ids of those that reach themselves. */
  readonly recursive: ReadonlySet<string>
}

/** The ids of the definitions that a type names. */
export const idsIn = (type: Type): string[] => [
  ...(type.kind === 'reference' ? [type.id] : type.kind === 'struct' ? (type.bases ?? []) : []),
  ...partsOf(type).flatMap(idsIn),
]

interface Visit {
  readonly definition: Definition
  readonly index: number
  readonly next: Iterator<string>
  /** The lowest index that it reaches among the visits whose component is still open. */
  lowest: number
  isOpen: boolean
}

/** Tarjan's strongly connected components, on a stack of its own: a chain of definitions may be of any length. */
export const orderOf = (definitions: ReadonlyMap<string, Definition>): Order => {
  const visits = new Map<string, Visit>()
  const [path, open]: Visit[][] = [[], []]
  const sorted: Definition[] = []
  const recursive = new Set<string>()

  const enter = (id: string): void => {
    const definition = definitions.get(id) as Definition
    const index = visits.size
    const visit = { definition, index, next: idsIn(definition.type).values(), lowest: index, isOpen: true }
    visits.set(id, visit)
    path.push(visit)
    open.push(visit)
  }

  const leave = (visit: Visit): void => {
    path.pop()
    sorted.push(visit.definition)
    if (visit.lowest < visit.index) reach(path[path.length - 1], visit)
    else for (const member of open.splice(open.lastIndexOf(visit))) member.isOpen = false
  }

  const reach = (from: Visit, to: Visit): void => {
    from.lowest = Math.min(from.lowest, to.lowest)
    recursive.add(from.definition.id).add(to.definition.id)
  }

  for (const root of definitions.keys()) {
    if (!visits.has(root)) enter(root)
    while (path.length) {
      const visit = path[path.length - 1]
      const { done, value: id } = visit.next.next()
      const known = visits.get(id)
      if (done) leave(visit)
      else if (!known) enter(id)
      else if (known.isOpen) reach(visit, known)
    }
  }
  return { sorted, recursive }
}
