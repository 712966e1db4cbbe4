// Each named type that the roots reach becomes one definition.
import { type Definition, JSON_VALUE, type Type, type Warning } from '../model.ts'
import { idsIn } from '../print/order.ts'
import type { Settings } from './absence.ts'
import { BASICS } from './built-in.ts'
import { constantsDoc, enumFor } from './enums.ts'
import { formOf, marshallerOf, scalarOf, unmarshallerOf } from './forms.ts'
import { capitalised, isRecursive, nameOf, needsInstance } from './generics.ts'
import { bodyOf, declarationOf, idOf, keyOf, predeclaredOf, requireFinite } from './scope.ts'
import { type Context, codecOfShape, mapHint, unmapped } from './shapes.ts'
import { type Declaration, type GoType, type Named, spelled } from './syntax.ts'

const ANY: GoType = { kind: 'interface', methods: [], embedded: [] }

/** The type that a declaration makes. Its arguments are its own parameters, unless given. */
const typeOf = (declaration: Declaration, args?: readonly GoType[]): Named => {
  const { name, file, place, parameters } = declaration
  return {
    kind: 'named',
    name,
    file,
    place,
    args: args ?? parameters.map((name) => ({ kind: 'parameter', name })),
  }
}

/** A type that is declared with the name of another has that one's fields, but not its methods. */
const plainCodec = (type: Named, place: string, context: Context): Type => {
  const reader = unmarshallerOf(type)?.method
  if (reader)
    context.warn(
      reader.place,
      `${type.name} has its own ${reader.name}, so Go may read it otherwise than it writes it`,
    )
  const body = bodyOf(type) as GoType
  if (!declarationOf(body)) return codecOfShape(type, place, context)
  // Nor has it that one's constants, so `type B A` goes straight to the `int` under `A`.
  const predeclared = predeclaredOf(type)
  if (predeclared) return context.codecOf(predeclared, place)
  return formOf(body, context.mappings).kind === 'plain'
    ? context.codecOf(body, place)
    : codecOfShape(type, place, context)
}

/** The codec of a type, written out and not referred to. */
const expanded = (type: GoType, place: string, context: Context): Type => {
  if (declarationOf(type)?.isAlias && !context.mappings.codecFor(type))
    return context.codecOf(bodyOf(type) as GoType, place)
  const form = formOf(type, context.mappings)
  if (form.kind === 'promoted') return context.codecOf(form.owner, place)
  if (form.kind === 'plain')
    return declarationOf(type)
      ? plainCodec(type as Named, place, context)
      : codecOfShape(type, place, context)
  const name = spelled(type as Named)
  const at =
    (declarationOf(type)?.file.owner.isBuiltIn ? undefined : marshallerOf(type)?.method?.place) ?? place
  if (form.kind === 'own') return unmapped(`${name} has its own MarshalJSON`, at, context, mapHint(name))
  if (form.warning && !declarationOf(type)?.file.owner.isBuiltIn) context.warn(at, `${name} ${form.warning}`)
  return form.type
}

/** Of the types that are known without their source, only those get a name that would be long to repeat. */
const deservesName = (type: GoType, { file, name }: Declaration, context: Context): boolean =>
  !file.owner.isBuiltIn ||
  (formOf(type, context.mappings).kind === 'plain' &&
    (!!file.owner.id || BASICS.get(name)?.type.kind === 'checked'))

export const definitionsOf = (
  roots: readonly Declaration[],
  settings: Settings,
  warnings: Warning[],
): Definition[] => {
  const wanted = new Map<string, { readonly type: Named; readonly name: string }>()
  const names = new Set<string>()
  const warned = new Set<string>()

  const want = (id: string, type: Named, usual: string): void => {
    if (wanted.has(id)) return
    const name = names.has(usual) ? capitalised(type.file.owner.name) + usual : usual
    names.add(name)
    wanted.set(id, { type, name })
  }

  const context: Context = {
    ...settings,
    warn(place, message) {
      if (!warned.has(`${place} ${message}`)) warnings.push({ place, message })
      warned.add(`${place} ${message}`)
    },
    codecOf(type, place) {
      const declaration = declarationOf(type)
      if (type.kind !== 'named' || !declaration || !deservesName(type, declaration, context))
        return expanded(type, place, context)
      // A mapped type keeps its definition, but for a generic one, whose arguments no longer count,
      // and one that `--map` names by this file's alias for an import, which its declaration does not know.
      const mapped = settings.mappings.codecFor(type)
      if (mapped && (type.args.length || !settings.mappings.codecFor(typeOf(declaration)))) return mapped
      // This checks the number of arguments.
      bodyOf(type)
      const isInstance = type.args.length > 0 && needsInstance(type, declaration)
      const id = isInstance ? keyOf(type) : idOf(declaration)
      want(
        id,
        typeOf(declaration, isInstance ? type.args : undefined),
        isInstance ? nameOf(type) : capitalised(type.name),
      )
      const args = isInstance ? [] : type.args.map((arg) => context.codecOf(arg, place))
      return { kind: 'reference', id, ...(args.length && { args }) }
    },
  }

  for (const root of roots) {
    const { name, parameters, place } = root
    if (parameters.length && isRecursive(root)) {
      context.warn(
        place,
        `${name} is generic and recursive, so it is written out for each use, and here for unknown arguments`,
      )
      const type = typeOf(root, Array(parameters.length).fill(ANY))
      want(keyOf(type), type, capitalised(name))
    } else want(idOf(root), typeOf(root), capitalised(name))
  }

  const definitions: Definition[] = []
  // The loop also visits what is wanted on the way.
  for (const [id, { type, name }] of wanted) {
    const declaration = declarationOf(type) as Declaration
    const { place, file, deprecated } = declaration
    requireFinite(type)
    const hasConstants =
      !file.owner.isBuiltIn && !declaration.isAlias && formOf(type, settings.mappings).kind === 'plain'
    const scalar = hasConstants ? scalarOf(type, settings.mappings) : undefined
    const choices = scalar && enumFor(declaration, scalar, warnings)
    const list = hasConstants ? constantsDoc(declaration, !!choices) : ''
    const parameters = type.args.flatMap((arg) => (arg.kind === 'parameter' ? [arg.name] : []))
    definitions.push({
      id,
      name,
      type: choices ?? expanded(type, place, context),
      doc: [declaration.doc, list].filter(Boolean).join('\n\n') || undefined,
      deprecated,
      ...(parameters.length && { parameters }),
    })
  }
  const needsJsonValue = definitions.some(({ type }) => idsIn(type).includes(JSON_VALUE.id))
  return needsJsonValue ? [...definitions, JSON_VALUE] : definitions
}
