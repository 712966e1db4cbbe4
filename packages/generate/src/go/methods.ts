import { declarationOf, keyOf, unaliased, underlying } from './scope.ts'
import type { Declaration, GoPackage, GoType, Method } from './syntax.ts'

/** A method, and the type that declares it: the one that was asked, or one that is embedded in it. */
export interface Found {
  readonly owner: GoType
  readonly isPromoted: boolean
  /** Absent where the owner is an interface. */
  readonly method?: Method | undefined
}

const tables = new WeakMap<GoPackage, Map<Declaration | undefined, Method[]>>()

/** A receiver may be written with an alias. */
const methodsOf = (declaration: Declaration): readonly Method[] => {
  const { owner } = declaration.file
  let table = tables.get(owner)
  if (!table) {
    table = new Map()
    for (const file of owner.files)
      for (const method of file.methods) {
        const receiver: GoType = { kind: 'named', name: method.receiver, args: [], file, place: method.place }
        const written = declarationOf(receiver)
        const meant =
          written?.isAlias && !written.parameters.length ? declarationOf(unaliased(receiver)) : written
        table.set(meant, [...(table.get(meant) ?? []), method])
      }
    tables.set(owner, table)
  }
  return table.get(declaration) ?? []
}

const embeddedIn = (type: GoType): readonly GoType[] => {
  const shape = underlying(type)
  if (shape.kind === 'interface') return shape.embedded
  if (shape.kind !== 'struct') return []
  return shape.fields
    .filter((field) => field.isEmbedded)
    .map(({ type }) => (type.kind === 'pointer' ? type.item : type))
}

/** The method that a value or a pointer to it has. The shallowest wins, and two at that depth hide each other. */
export const methodOf = (type: GoType, name: string): Found | undefined => {
  const seen = new Set<string>()
  for (let level = [unaliased(type)], isPromoted = false; level.length; isPromoted = true) {
    const found = level.flatMap((owner): Found[] => {
      const [declaration, shape] = [declarationOf(owner), underlying(owner)]
      const method = declaration && methodsOf(declaration).find((each) => each.name === name)
      return method || (shape.kind === 'interface' && shape.methods.includes(name))
        ? [{ owner, isPromoted, method }]
        : []
    })
    if (found.length) return found.length === 1 ? found[0] : undefined
    for (const each of level) seen.add(keyOf(each))
    level = level
      .flatMap(embeddedIn)
      .map(unaliased)
      .filter((each) => !seen.has(keyOf(each)))
  }
  return undefined
}
