import type { Field, Struct, Type } from '../model.ts'
import { withAbsence } from './absence.ts'
import { formOf, isQuotable, scalarOf, zeroOf } from './forms.ts'
import { NO_MAPPINGS, readsOnlyText } from './mappings.ts'
import { type Member, membersOf, pointee } from './members.ts'
import { declarationOf, underlying } from './scope.ts'
import { type Context, heldByValue } from './shapes.ts'
import { type GoField, type GoStruct, type GoType, isExported, type Named, spelled } from './syntax.ts'

/** Whether `--map` gives a number or a boolean a codec of strings. */
const isMappedToText = (type: GoType, { mappings }: Context): boolean => {
  const scalar = isQuotable(type) && scalarOf(type, mappings)
  return !!scalar && readsOnlyText(scalar.type) && zeroOf(type, NO_MAPPINGS) !== ''
}

/** The codec of the values that Go writes for a member. */
const valuesOf = ({ options, field: { name, type, place } }: Member, context: Context): Type => {
  const target = pointee(type)
  const isQuoted = options.includes('string') && isQuotable(target)
  const readsText = isMappedToText(target, context)
  if (readsText && !isQuoted)
    context.warn(place, `${name} has no ,string in its tag, so Go writes no string for the codec of --map`)
  if (readsText || !isQuoted) return heldByValue(type, place, context)
  const quoted: Type = { kind: 'quoted', inner: context.codecOf(target, place) }
  return target === type ? quoted : { kind: 'nullable', inner: quoted }
}

const fieldOf = (member: Member, context: Context): Field => {
  const { doc, deprecated } = member.field
  return { key: member.key, type: withAbsence(member, valuesOf(member, context), context), doc, deprecated }
}

/** Whether an embedded struct gives exactly the fields of its own codec, so that this can be extended. */
const isBase = (field: GoField, members: readonly Member[], context: Context): boolean => {
  const declaration = declarationOf(field.type)
  if (!declaration || declaration.isAlias || declaration.parameters.length || !isExported(declaration.name))
    return false
  const given = members.filter(({ route }) => route[0] === field)
  if (
    !given.length ||
    declaration.type.kind !== 'struct' ||
    formOf(field.type, context.mappings).kind !== 'plain'
  )
    return false
  const own = membersOf(field.type)
  return !own.unseen.length && own.members.length === given.length
}

/** `type` is a struct, or a name for one. */
export const structOf = (type: GoType, context: Context): Type => {
  const { members, unseen } = membersOf(type)
  const bases = (underlying(type) as GoStruct).fields.filter(
    (field) => field.isEmbedded && isBase(field, members, context),
  )
  const [mapped, missing]: [Type[], string[]] = [[], []]
  for (const field of unseen) {
    const embedded = pointee(field.type)
    const codec = context.mappings.codecFor(embedded)
    const name = spelled(embedded as Named)
    if (codec) mapped.push(codec)
    else missing.push(name)
    if (!codec)
      context.warn(
        field.place,
        `the embedded ${name} was not found, so its keys are kept unchecked; name its codec with --map ${name}=…`,
      )
  }
  const struct: Struct = {
    kind: 'struct',
    bases: bases.map((field) => (context.codecOf(field.type, field.place) as Type & { id: string }).id),
    fields: members
      .filter(({ route }) => !bases.includes(route[0]))
      .map((member) => fieldOf(member, context)),
    others: missing.length ? 'keep' : undefined,
  }
  const parts = members.length || missing.length || !mapped.length ? [struct, ...mapped] : mapped
  return parts.length > 1 ? { kind: 'intersection', members: parts } : parts[0]
}
