// What an absent key and `null` mean.
import { BOOLEAN, type Constant, NULL, NUMBER, STRING, type Type, UNKNOWN } from '../model.ts'
import { BASE64, DECIMAL, RAW_JSON } from './built-in.ts'
import { type Form, formOf, isByte, lengthOf, unmarshallerOf, zeroOf } from './forms.ts'
import type { Mappings } from './mappings.ts'
import { type Member, membersOf, pointee } from './members.ts'
import { underlying } from './scope.ts'
import type { GoType } from './syntax.ts'

export interface Settings {
  readonly strict: boolean
  readonly mappings: Mappings
}

const zero = (inner: Type, value?: Constant): Type => ({
  kind: 'zero',
  inner,
  ...(value !== undefined && { value }),
})

const orEmpty = (inner: Type, isBytes: boolean): Type =>
  isBytes ? zero(inner, new Uint8Array()) : { kind: 'orEmpty', inner }

/** Go writes a nil slice or map as `null`, which reads as an empty one. */
export const orNil = (inner: Type, { strict }: Settings): Type => {
  if (!strict) return orEmpty(inner, inner === BASE64)
  return { kind: 'nil', inner, value: inner === BASE64 ? new Uint8Array() : inner.kind === 'array' ? [] : {} }
}

/** Unlike `unknown`, it demands a value. */
const ANY_JSON: Type = {
  kind: 'union',
  members: [
    STRING,
    NUMBER,
    BOOLEAN,
    NULL,
    { kind: 'array', item: UNKNOWN },
    { kind: 'record', value: UNKNOWN },
  ],
}

/** `omitempty` never leaves out a struct, nor an array that has items. */
const isOmitted = ({ options, field }: Member): boolean => {
  const shape = underlying(field.type)
  const mayBeEmpty = shape.kind !== 'struct' && !lengthOf(shape)
  return options.includes('omitzero') || (options.includes('omitempty') && mayBeEmpty)
}

const finalForm = (type: GoType, mappings: Mappings): Form => {
  const form = formOf(type, mappings)
  return form.kind === 'promoted' ? finalForm(form.owner, mappings) : form
}

/** Whether `null` is a value of its own. */
const keepsNull = (form: Form): boolean =>
  form.kind === 'plain'
    ? !['basic', 'struct', 'array', 'parameter'].includes(form.shape.kind)
    : form.kind !== 'given' || form.type === RAW_JSON || form.type === UNKNOWN

/** The codec of a struct's member, from that of the values which Go writes for it. */
export const withAbsence = (member: Member, value: Type, { strict, mappings }: Settings): Type => {
  const { type } = member.field
  const form = finalForm(type, mappings)
  const optional: Type = keepsNull(form) ? { kind: 'optional', inner: value } : zero(value)
  // A zero value would come back to Go as a pointer that is no longer nil.
  if (member.route.some((field) => field.type.kind === 'pointer')) return optional
  const mayBeOmitted = isOmitted(member)
  if (strict && !mayBeOmitted) return value === UNKNOWN ? ANY_JSON : value
  // The zero values of these two are written as `null` and `0`, which Go would not leave out again.
  if (form.kind === 'given' && mayBeOmitted && (form.type === RAW_JSON || form.type === DECIMAL))
    return optional
  // A type's own reader may refuse or change a zero value that Go never sends it.
  if (form.kind === 'plain' && mayBeOmitted && unmarshallerOf(type)?.method) return optional

  const shape = form.kind === 'plain' ? form.shape : undefined
  if (shape?.kind === 'pointer' || shape?.kind === 'interface')
    return { kind: 'default', inner: value, value: null }
  if (value.kind === 'unknown') return optional
  if (shape?.kind === 'slice' || shape?.kind === 'map')
    return strict
      ? orEmpty(value.kind === 'nil' ? value.inner : value, shape.kind === 'slice' && isByte(shape.item))
      : value
  if (shape?.kind === 'struct') {
    const takesEmpty =
      !strict && !membersOf(shape).unseen.some((field) => mappings.codecFor(pointee(field.type)))
    return takesEmpty ? { kind: 'orEmpty', inner: value } : optional
  }
  const fill = zeroOf(type, mappings)
  return fill === undefined ? optional : zero(value, fill)
}
