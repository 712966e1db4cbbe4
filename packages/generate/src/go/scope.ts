// What a name means, and what a type is made of.
import { Failure } from '@unmarshal/command'
import {
  type Declaration,
  type GoConstant,
  type GoPackage,
  type GoType,
  type Name,
  spelled,
} from './syntax.ts'

/** By custom, `gopkg.in/yaml.v3`, `x/go-yaml` and `x/yaml/v3` all hold the package `yaml`. */
const usualName = (path: string): string =>
  (
    path
      .replace(/[/.]v\d+$/, '')
      .split('/')
      .at(-1) as string
  ).replace(/^go-|[-.]go$/, '')

/** The path of the import that a name's qualifier stands for. */
export const importPathOf = ({ qualifier, file }: Name): string | undefined => {
  if (!qualifier) return undefined
  const unnamed = file.imports.filter(({ name }) => !name)
  return (
    file.imports.find(({ name }) => name === qualifier) ??
    unnamed.find(({ path }) => path === qualifier || path.endsWith(`/${qualifier}`)) ??
    unnamed.find(({ path }) => usualName(path) === qualifier) ??
    unnamed.find(({ path }) => file.owner.imported(path)?.name === qualifier)
  )?.path
}

const lookUp = <T>(name: Name, table: (scope: GoPackage) => ReadonlyMap<string, T>): T | undefined => {
  const { owner, imports } = name.file
  if (!name.qualifier && table(owner).has(name.name)) return table(owner).get(name.name)
  const paths = name.qualifier
    ? [importPathOf(name)]
    : ['', ...imports.filter((each) => each.name === '.').map(({ path }) => path)]
  for (const path of paths) {
    const scope = path === undefined ? undefined : owner.imported(path)
    if (scope && table(scope).has(name.name)) return table(scope).get(name.name)
  }
  return undefined
}

export const constantNamed = (name: Name): GoConstant | undefined => lookUp(name, (scope) => scope.constants)

export const declarationOf = (type: GoType): Declaration | undefined =>
  type.kind === 'named' ? lookUp(type, (scope) => scope.types) : undefined

export const idOf = ({ file, name }: Declaration): string => `${file.owner.id}.${name}`

/** The types that one is directly written with. */
export const partsOf = (type: GoType): readonly GoType[] => {
  if (type.kind === 'named') return type.args
  if (type.kind === 'struct') return type.fields.map((field) => field.type)
  if (type.kind === 'map') return [type.key, type.item]
  return 'item' in type ? [type.item] : []
}

const substituted = (type: GoType, args: ReadonlyMap<string, GoType>): GoType => {
  const change = (part: GoType): GoType => substituted(part, args)
  if (type.kind === 'parameter') return args.get(type.name) ?? type
  if (type.kind === 'named') return { ...type, args: type.args.map(change) }
  if (type.kind === 'struct')
    return { ...type, fields: type.fields.map((field) => ({ ...field, type: change(field.type) })) }
  if (type.kind === 'map') return { ...type, key: change(type.key), item: change(type.item) }
  return 'item' in type ? { ...type, item: change(type.item) } : type
}

// Go refuses a generic type whose arguments grow without end.
const MAX_NESTING = 16

const nestingOf = (type: GoType): number => 1 + Math.max(0, ...partsOf(type).map(nestingOf))

/** The right side of a named type's declaration, with its arguments filled in. */
export const bodyOf = (type: GoType): GoType | undefined => {
  const declaration = declarationOf(type)
  if (type.kind !== 'named' || !declaration) return undefined
  const { parameters } = declaration
  if (parameters.length !== type.args.length)
    throw new Failure(
      `${type.place}: expected ${parameters.length} type arguments for ${spelled(type)}, got ${type.args.length}`,
    )
  if (nestingOf(type) > MAX_NESTING)
    throw new Failure(`${type.place}: the type arguments of ${type.name} grow without end`)
  const args = new Map(parameters.map((name, index) => [name, type.args[index]]))
  return args.size ? substituted(declaration.type, args) : declaration.type
}

const MAX_CHAIN = 100

/** A type, what it is declared as, what that is declared as, and so on. */
export const chainOf = (type: GoType): GoType[] => {
  const chain = [type]
  for (let body = bodyOf(type); body; body = bodyOf(body))
    if (chain.push(body) > MAX_CHAIN) {
      const { place, name } = declarationOf(body) ?? (declarationOf(type) as Declaration)
      throw new Failure(`${place}: ${name} is declared as itself`)
    }
  return chain
}

/** A named type comes back only where its declaration cannot be found. */
export const underlying = (type: GoType): GoType => chainOf(type).at(-1) as GoType

export const unaliased = (type: GoType): GoType =>
  chainOf(type).find((link) => !declarationOf(link)?.isAlias) as GoType

/** The name of the predeclared type that a type is made of, such as `int32`. */
export const basicOf = (type: GoType): string | undefined => {
  const shape = underlying(type)
  return shape.kind === 'basic' ? shape.name : undefined
}

/** That predeclared type itself: the last name in the chain. */
export const predeclaredOf = (type: GoType): GoType | undefined =>
  basicOf(type) ? chainOf(type).findLast(({ kind }) => kind === 'named') : undefined

/** The same text for two types only if they are the same as JSON. */
export const keyOf = (type: GoType): string => {
  const declaration = declarationOf(type)
  const details = JSON.stringify(
    type.kind === 'named' ? (declaration ? idOf(declaration) : spelled(type)) : type,
    (key, value) => {
      if (['file', 'place', 'doc', 'type', 'item', 'key'].includes(key)) return undefined
      return typeof value === 'bigint' ? String(value) : value
    },
  )
  return `${details}[${partsOf(type).map(keyOf)}]`
}

const finite = new WeakSet<Declaration>()

/** A struct or an array may hold itself only behind a pointer, a slice or a map. */
export const requireFinite = (type: GoType, around: readonly string[] = []): void => {
  const [declaration, shape, key] = [declarationOf(type), underlying(type), keyOf(type)]
  if ((declaration && finite.has(declaration)) || (shape.kind !== 'struct' && shape.kind !== 'array')) return
  if (declaration && around.includes(key))
    throw new Failure(`${declaration.place}: ${declaration.name} holds itself`)
  for (const part of partsOf(shape)) requireFinite(part, declaration ? [...around, key] : around)
  if (declaration && !declaration.parameters.length) finite.add(declaration)
}
