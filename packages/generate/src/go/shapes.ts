// The codec of a type that has no marshaller, from its shape.
import { INT, STRING, type Type, UNKNOWN } from '../model.ts'
import { orNil, type Settings } from './absence.ts'
import { BASE64, BASICS, checked } from './built-in.ts'
import { isByte, lengthOf, pointerOnlyName } from './forms.ts'
import { pointee } from './members.ts'
import { methodOf } from './methods.ts'
import { basicOf, underlying } from './scope.ts'
import { structOf } from './structs.ts'
import { type GoType, type Named, spelled } from './syntax.ts'

export interface Context extends Settings {
  /** The codec of all that Go writes for a type, `null` included. `place` is where it is used. */
  codecOf(type: GoType, place: string): Type
  warn(place: string, message: string): void
}

/** Gives `unknown`, with a warning. */
export const unmapped = (why: string, place: string, context: Context, hint = ''): Type => {
  context.warn(place, `${why}, so it is unknown${hint}`)
  return { kind: 'unknown', why }
}

export const mapHint = (name: string): string => `; name its codec with --map ${name}=…`

/** The codec of a field or of a map's value. Unlike the items of a slice, these may have no address. */
export const heldByValue = (type: GoType, place: string, context: Context): Type => {
  const name = pointerOnlyName(type)
  if (name) context.warn(place, `Go writes a ${name} as {} where it cannot take its address; use *${name}`)
  return context.codecOf(type, place)
}

/** The codec of a map's keys; `undefined` where Go cannot write them. */
const keysOf = (type: GoType): Type | undefined => {
  const basic = basicOf(type) ?? ''
  const isOpaque = ['named', 'parameter'].includes(underlying(type).kind)
  if (basic === 'string' || isOpaque || methodOf(pointee(type), 'MarshalText')) return STRING
  if (!basic.includes('int')) return undefined
  // A bigint cannot be a key.
  if (BASICS.get(basic)?.zero === 0n)
    return checked(STRING, 'pattern', basic === 'int64' ? /^-?\d+$/ : /^\d+$/)
  return BASICS.get(basic)?.type ?? INT
}

// Up to here, the type of a tuple is easier to use than that of a list.
const MAX_TUPLE = 4

const arrayOf = (item: Type, length: number | undefined): Type => {
  if (length === undefined) return { kind: 'array', item }
  return length <= MAX_TUPLE
    ? { kind: 'tuple', items: Array(length).fill(item) }
    : checked({ kind: 'array', item }, 'length', length)
}

export const codecOfShape = (type: GoType, place: string, context: Context): Type => {
  const shape = underlying(type)
  const partOf = (part: GoType): Type => context.codecOf(part, place)
  const unwritable = (what: string): Type => unmapped(`encoding/json cannot write ${what}`, place, context)
  switch (shape.kind) {
    case 'basic':
      return BASICS.get(shape.name)?.type ?? unwritable('a complex number')
    case 'parameter':
      return shape
    case 'named':
      return unmapped(`${spelled(shape)} was not found`, place, context, mapHint(spelled(type as Named)))
    case 'pointer': {
      const inner = partOf(shape.item)
      return inner.kind === 'nullable' || inner.kind === 'unknown' ? inner : { kind: 'nullable', inner }
    }
    case 'slice':
      return isByte(shape.item)
        ? orNil(BASE64, new Uint8Array(), context)
        : orNil({ kind: 'array', item: partOf(shape.item) }, [], context)
    case 'array':
      if (lengthOf(shape) === undefined)
        context.warn(place, 'the length of this array is not known, so any is taken')
      return arrayOf(partOf(shape.item), lengthOf(shape))
    case 'map': {
      const key = keysOf(shape.key)
      return key
        ? orNil({ kind: 'record', key, value: heldByValue(shape.item, place, context) }, {}, context)
        : unwritable('a map with such keys')
    }
    case 'struct':
      return structOf(type, context)
    case 'interface':
      if (!shape.methods.length && !shape.embedded.length) return UNKNOWN
      return type.kind === 'named'
        ? unmapped(`${type.name} is an interface`, place, context, mapHint(spelled(type)))
        : unmapped('this is an interface', place, context)
    case 'unwritable':
      return unwritable(shape.text)
  }
}
