// What an absent key and `null` mean.
import { type Constant, JSON_VALUE, type Type } from '../model.ts'
import { type Form, formOf, lengthOf, unmarshallerOf, zeroOf } from './forms.ts'
import type { Mappings } from './mappings.ts'
import { type Member, membersOf, pointee } from './members.ts'
import { underlying } from './scope.ts'
import type { GoType } from './syntax.ts'

export interface Settings {
  readonly strict: boolean
  readonly mappings: Mappings
}

/** An absent key gives `value`, or without one stays absent. */
const ifAbsent = (inner: Type, value?: Constant): Type =>
  value === undefined ? { kind: 'optional', inner } : { kind: 'default', inner, value }

/** The same, where `null` counts as absent. */
const ifAbsentOrNull = (inner: Type, value?: Constant): Type => ({
  kind: 'zero',
  inner,
  ...(value !== undefined && { value }),
})

/** Go writes a nil slice or map as `null`, which reads as the `empty` one. */
export const orNil = (inner: Type, empty: Constant, { strict }: Settings): Type => {
  if (strict) return { kind: 'nil', inner, value: empty }
  return empty instanceof Uint8Array ? ifAbsentOrNull(inner, empty) : { kind: 'orEmpty', inner }
}

/** `omitempty` never leaves out a struct, nor an array that has items. */
const isOmitted = ({ options, field }: Member): boolean => {
  const shape = underlying(field.type)
  const mayBeEmpty = shape.kind !== 'struct' && !lengthOf(shape)
  return options.includes('omitzero') || (options.includes('omitempty') && mayBeEmpty)
}

const isBehindPointer = ({ route }: Member): boolean => route.some(({ type }) => type.kind === 'pointer')

const finalForm = (type: GoType, mappings: Mappings): Form => {
  const form = formOf(type, mappings)
  return form.kind === 'promoted' ? finalForm(form.owner, mappings) : form
}

/** Whether a zero value in place of an absent key would come back to Go as another value. */
const staysAbsent = (member: Member, form: Form, value: Type): boolean => {
  // Go refuses even an empty map, where it cannot write its keys.
  if (value.kind === 'unknown' && underlying(member.field.type).kind === 'map') return true
  // The embedded pointer would no longer be nil.
  if (isBehindPointer(member)) return true
  if (!isOmitted(member)) return false
  // A type's own reader may refuse or change a zero value that Go never sends it.
  return form.kind === 'given' ? !!form.isZeroInexact : !!unmarshallerOf(member.field.type)?.method
}

/** Whether `null` is a value of its own. */
const keepsNull = (form: Form): boolean => {
  if (form.kind === 'plain') return !['basic', 'struct', 'array', 'parameter'].includes(form.shape.kind)
  if (form.kind !== 'given') return true
  return form.type.kind === 'leaf' ? form.type.types?.[1] === 'unknown' : form.type.kind === 'unknown'
}

/** As Go writes it: the key may be absent only where Go leaves it out. */
const asWritten = (member: Member, value: Type, zero: Constant | undefined): Type => {
  // A nil slice or map is then left out, and never written as `null`.
  if (isOmitted(member)) return ifAbsent(value.kind === 'nil' ? value.inner : value, zero)
  if (isBehindPointer(member)) return ifAbsent(value)
  // `unknown` would take an absent key. One with a `why` stays, for its comment.
  return value.kind === 'unknown' && !value.why ? { kind: 'reference', id: JSON_VALUE.id } : value
}

/** The codec of a struct or a collection that makes its own zero value, by reading nothing as empty. */
const selfFilling = (shape: GoType, value: Type, mappings: Mappings): Type | undefined => {
  if (shape.kind === 'slice' || shape.kind === 'map') return value
  if (shape.kind !== 'struct') return undefined
  // The codec that `--map` gives an embedded type may demand keys.
  const hasMapped = membersOf(shape).unseen.some(({ type }) => mappings.codecFor(pointee(type)))
  return hasMapped ? undefined : { kind: 'orEmpty', inner: value }
}

/** The codec of a struct's member, from that of the values which Go writes for it. */
export const withAbsence = (member: Member, value: Type, { strict, mappings }: Settings): Type => {
  const form = finalForm(member.field.type, mappings)
  const isFilled = !staysAbsent(member, form, value)
  const zero = isFilled ? zeroOf(member.field.type, mappings) : undefined
  if (strict) return asWritten(member, value, zero)
  const filled = isFilled && form.kind === 'plain' ? selfFilling(form.shape, value, mappings) : undefined
  return filled ?? (keepsNull(form) ? ifAbsent(value, zero) : ifAbsentOrNull(value, zero))
}
