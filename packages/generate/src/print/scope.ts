import type { Definition, Field, Model, Struct, Type } from '../model.ts'
import { camelNames, claim, codecName } from './names.ts'
import { type Order, orderOf } from './order.ts'

export interface NamedField extends Field {
  /** Its name in the decoded object. */
  readonly name: string
}

/** What the parts of the printer know of the whole module. */
export interface Scope extends Order {
  definitionOf(id: string): Definition
  nameOf(id: string): string
  /** The identifiers of the module so far. */
  readonly taken: Set<string>
  /** What a type stands for, where it only names a definition or adds checks. */
  resolve(type: Type): Type
  /** All fields of a struct, those of its bases too. */
  fieldsOf(struct: Struct): readonly NamedField[]
}

/** What generated code names, and no definition may hide. */
const GLOBALS = ['Exclude', 'Infinity', 'NaN', 'NoInfer', 'RegExp', 'ReturnType', 'Uint8Array']

/** The field that gets a struct's other keys. */
export const restNameOf = (fields: readonly NamedField[]): string =>
  claim(new Set(fields.map((field) => field.name)), 'rest')

export const scopeOf = ({ definitions }: Model, camel: boolean): Scope => {
  const byId = new Map(definitions.map((definition) => [definition.id, definition]))
  const definitionOf = (id: string): Definition => byId.get(id) as Definition

  // A name that one definition asks for is never the numbered name of another.
  const wanted = definitions.map(({ name }) => codecName(name))
  const taken = new Set([...wanted, ...GLOBALS])
  const unused = new Set(wanted.filter((name) => !GLOBALS.includes(name)))
  const names = new Map(
    definitions.map(({ id }, index) => [
      id,
      unused.delete(wanted[index]) ? wanted[index] : claim(taken, wanted[index]),
    ]),
  )

  const resolve = (start: Type): Type => {
    const seen = new Set<Type>()
    let type = start
    while (!seen.has(type)) {
      seen.add(type)
      if (type.kind === 'checked') type = type.inner
      else if (type.kind === 'reference' && !type.args?.length) type = definitionOf(type.id).type
    }
    return type
  }

  const known = new Map<Struct, readonly NamedField[]>()
  const fieldsOf = (struct: Struct): readonly NamedField[] => {
    const found = known.get(struct)
    if (found) return found
    // So a struct that is its own base adds nothing to itself.
    known.set(struct, [])
    const inherited = (struct.bases ?? []).flatMap((id) => fieldsOf(resolve(definitionOf(id).type) as Struct))
    const keyOf = (field: Field): string => field.picked?.name ?? field.key
    const byKey = new Map([...inherited, ...struct.fields].map((field) => [keyOf(field), field]))
    const names = camel ? camelNames([...byKey.keys()]) : [...byKey.keys()]
    const fields = [...byKey.values()].map((field, index) => ({
      ...field,
      name: field.picked?.name ?? names[index],
    }))
    known.set(struct, fields)
    return fields
  }

  return { ...orderOf(byId), definitionOf, nameOf: (id) => names.get(id) as string, taken, resolve, fieldsOf }
}
