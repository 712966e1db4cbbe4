// A generic type becomes a function of codecs. This says where that will not do, and it is written out for its arguments.
import { isByte } from './forms.ts'
import { partsOfTag } from './literals.ts'
import { declarationOf, partsOf } from './scope.ts'
import { type Declaration, type GoType, isExported, type Named } from './syntax.ts'

const allIn = (type: GoType): GoType[] => [type, ...partsOf(type).flatMap(allIn)]

const hasParameter = (type: GoType): boolean => allIn(type).some(({ kind }) => kind === 'parameter')

/** What a declaration refers to, at any remove, but through fields that are never written. */
const reachOf = (declaration: Declaration): Set<Declaration> => {
  const reached = new Set<Declaration>()
  const visit = (type: GoType): void => {
    const named = declarationOf(type)
    if (named) reached.add(named)
    if (type.kind !== 'struct') partsOf(type).forEach(visit)
    else
      for (const field of type.fields)
        if (field.tag !== '-' && (field.isEmbedded || isExported(field.name))) visit(field.type)
  }
  visit(declaration.type)
  for (const each of reached) visit(each.type)
  return reached
}

/** The generic types that a declaration hands its own parameters to. */
const calleesOf = (declaration: Declaration): Declaration[] =>
  allIn(declaration.type).flatMap((type) => (hasParameter(type) && declarationOf(type)) || [])

/** Whether a declaration, or a generic type that gets its parameters, passes a test. */
const anyOf = (declaration: Declaration, test: (each: Declaration) => boolean): boolean => {
  const all = new Set([declaration])
  for (const each of all) for (const callee of calleesOf(each)) all.add(callee)
  return [...all].some(test)
}

/** A function that reached itself would never return. */
export const isRecursive = (declaration: Declaration): boolean =>
  anyOf(declaration, (each) => reachOf(each).has(each))

/** A field of the type `T` needs the zero value of the argument, and `,string` needs to know its kind. */
const looksAtArguments = ({ type }: Declaration): boolean =>
  allIn(type)
    .flatMap((part) => (part.kind === 'struct' ? part.fields : []))
    .some(
      ({ type, tag }) =>
        type.kind === 'parameter' || (partsOfTag(tag).options.includes('string') && hasParameter(type)),
    )

export const needsInstance = (type: Named, declaration: Declaration): boolean =>
  !hasParameter(type) &&
  (type.args.some(isByte) || anyOf(declaration, looksAtArguments) || isRecursive(declaration))

export const capitalised = (name: string): string => name.replace(/^./u, (first) => first.toUpperCase())

/** Such as `TreeOfOrder` for `Tree[Order]`. */
export const nameOf = (type: GoType): string => {
  const parts = partsOf(type).map(nameOf)
  if (type.kind === 'named') return capitalised(type.name) + (parts.length ? `Of${parts.join('And')}` : '')
  if (type.kind === 'slice' || type.kind === 'array') return `${parts[0]}List`
  if (type.kind === 'map') return `${parts[1]}Map`
  return type.kind === 'pointer' ? parts[0] : capitalised(type.kind)
}
