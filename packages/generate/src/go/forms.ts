// Which way encoding/json writes a type, and what it is when absent.
import { BIGINT, type Constant, INT, NUMBER, STRING, type Type } from '../model.ts'
import { BASICS, type Scalar, SPECIAL } from './built-in.ts'
import { evaluate } from './constants.ts'
import { namesFor } from './enums.ts'
import type { Mappings } from './mappings.ts'
import { type Found, methodOf } from './methods.ts'
import { basicOf, bodyOf, declarationOf, idOf, predeclaredOf, unaliased, underlying } from './scope.ts'
import { type GoType, spelled } from './syntax.ts'

export type Form =
  /** By a codec that is known, though it does not follow from the type's shape. */
  | ({ readonly kind: 'given'; readonly warning?: string | undefined } & Scalar)
  /** By a `MarshalJSON` of its own. */
  | { readonly kind: 'own' }
  /** As the embedded type whose marshaller it inherits. */
  | { readonly kind: 'promoted'; readonly owner: GoType }
  | { readonly kind: 'plain'; readonly shape: GoType }

export const marshallerOf = (type: GoType): Found | undefined =>
  methodOf(type, 'MarshalJSON') ?? methodOf(type, 'MarshalText')

export const unmarshallerOf = (type: GoType): Found | undefined =>
  methodOf(type, 'UnmarshalJSON') ?? methodOf(type, 'UnmarshalText')

/** The name of a type that is known without its source, and whose marshaller Go finds only through a pointer. */
export const pointerOnlyName = (type: GoType): string | undefined => {
  const meant = unaliased(type)
  if (meant.kind === 'array') return pointerOnlyName(meant.item)
  const isBuiltIn = meant.kind === 'named' && declarationOf(meant)?.file.owner.isBuiltIn
  return isBuiltIn && marshallerOf(meant)?.method?.needsPointer ? spelled(meant) : undefined
}

const ZEROS = new Map<Type, Constant>([
  [STRING, ''],
  [INT, 0],
  [NUMBER, 0],
  [BIGINT, 0n],
])

/** A type keeps its zero value where a plain number is mapped to another, or a string to a string. */
const mappedZero = (type: GoType, codec: Type): Constant | undefined => {
  const zero = marshallerOf(type) ? undefined : BASICS.get(basicOf(type) ?? '')?.zero
  return zero !== undefined && (zero === '') === (codec === STRING) ? ZEROS.get(codec) : undefined
}

export const formOf = (type: GoType, mappings: Mappings): Form => {
  const mapped = mappings.codecFor(type)
  if (mapped) return { kind: 'given', type: mapped, zero: mappedZero(type, mapped) }
  const declaration = declarationOf(type)
  const shape = underlying(type)
  if (declaration?.isAlias) return formOf(bodyOf(type) as GoType, mappings)
  const special = declaration && SPECIAL.get(idOf(declaration))
  if (special) return { kind: 'given', ...special }
  const found = shape.kind === 'interface' ? undefined : marshallerOf(type)
  if (!found) return { kind: 'plain', shape }
  if (found.isPromoted) return { kind: 'promoted', owner: found.owner }
  if (found.method?.name === 'MarshalText') {
    const warning =
      'has MarshalText only on its pointer, so Go writes a string only where it can take its address'
    return { kind: 'given', type: STRING, warning: found.method.needsPointer ? warning : undefined }
  }
  const names = declaration && namesFor(declaration)
  if (!names) return { kind: 'own' }
  return methodOf(type, 'String')?.method?.needsPointer === false
    ? {
        kind: 'given',
        type: STRING,
        warning: 'is written as its String method gives it, so any string is taken',
      }
    : { kind: 'given', ...names }
}

/** The codec under a number, a string or a boolean. A type such as `type ID int64` follows a `--map int64=…`. */
export const scalarOf = (type: GoType, mappings: Mappings): Scalar | undefined =>
  [type, predeclaredOf(type) ?? type]
    .map((each) => formOf(each, mappings))
    .find((form) => form.kind === 'given') ?? BASICS.get(basicOf(type) ?? '')

/** A slice of these is written in base64. */
export const isByte = (type: GoType): boolean => basicOf(type) === 'uint8' && !marshallerOf(type)

export const lengthOf = (type: GoType): number | undefined => {
  const { value } = type.kind === 'array' ? evaluate(type.length) : { value: undefined }
  return value === undefined ? undefined : Number(value)
}

// A longer list of zeros would swamp the output.
const MAX_ZEROS = 64

/** The decoded zero value, where it can be written without knowing the names of fields. */
export const zeroOf = (type: GoType, mappings: Mappings): Constant | undefined => {
  const form = formOf(type, mappings)
  if (form.kind === 'given') return form.zero
  if (form.kind === 'promoted') return zeroOf(form.owner, mappings)
  if (form.kind === 'own') return undefined
  const { shape } = form
  switch (shape.kind) {
    case 'basic':
      return scalarOf(type, mappings)?.zero
    case 'pointer':
    case 'interface':
      return null
    case 'slice':
      return isByte(shape.item) ? new Uint8Array() : []
    case 'map':
      return {}
    case 'array': {
      const [length = Infinity, zero] = [lengthOf(shape), zeroOf(shape.item, mappings)]
      return zero === undefined || length > MAX_ZEROS ? undefined : Array(length).fill(zero)
    }
    default:
      return undefined
  }
}

/** Whether `,string` puts it in quotes. */
export const isQuotable = (type: GoType): boolean => !!BASICS.get(basicOf(type) ?? '') && !marshallerOf(type)
