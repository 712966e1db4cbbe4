import { distinct } from '../../distinct.ts'
import { INT, NEVER, NULL, NUMBER, type Type } from '../../model.ts'
import {
  type Definitions,
  fingerprinter,
  hinted,
  hintsOf,
  isNever,
  resolved,
  rewrite,
  unionOf,
  type Warn,
} from '../draft.ts'
import { bare, fieldsOf, type Overlaps, overlapTest, requiredOf, tagAmong, wireKindOf } from './overlap.ts'

type Union = Type & { kind: 'union' }

const isNull = (type: Type): boolean => type.kind === 'leaf' && type.name === NULL.name

const flattened = (type: Type): readonly Type[] => {
  if (type.kind === 'nullable') return [...flattened(type.inner), NULL]
  return type.kind === 'union' ? type.members.flatMap(flattened) : [type]
}

const takesNothing = (type: Type): boolean =>
  isNever(type) || (type.kind === 'struct' && type.fields.some((field) => isNever(field.type)))

/** The name of the leaf that takes all that this type takes, and decodes it to the same. */
const widerThan = (type: Type): string | undefined => {
  if (type.kind === 'checked' && type.inner.kind === 'leaf') return widerThan(type.inner) ?? type.inner.name
  return type.kind === 'leaf' && type.name === INT.name ? NUMBER.name : undefined
}

/** Joins the literals into one, and drops what a plain `string`, `number` or `boolean` beside it takes anyway. */
const joined = (members: readonly Type[]): Type[] => {
  const leaves = new Set(members.flatMap((member) => (member.kind === 'leaf' ? member.name : [])))
  const values = members
    .flatMap((member) => (member.kind === 'literal' ? member.values : []))
    .filter((value) => !leaves.has(typeof value) && !(leaves.has(INT.name) && Number.isSafeInteger(value)))
  const literals: Type[] = values.length ? [{ kind: 'literal', values: distinct(values) }] : []
  return members.flatMap((member) => {
    if (member.kind === 'literal') return literals
    return leaves.has(widerThan(member) ?? '') ? [] : member
  })
}

const anyOverlap = (members: readonly Type[], definitions: Definitions, overlaps: Overlaps): boolean => {
  // Literals can be thousands, so each is not compared with each.
  const literals = members.filter((member) => member.kind === 'literal')
  const values = literals.flatMap((literal) => literal.values)
  const others: Type[] = [{ kind: 'literal', values }, ...members.filter(({ kind }) => kind !== 'literal')]
  if (distinct(values).length < values.length) return true
  return (
    !tagAmong(members, definitions) &&
    others.some((a, index) => others.slice(0, index).some((b) => overlaps(a, b)))
  )
}

/** Flattens unions, joins their literals, takes `null` out as `nullable`, and puts the more demanding objects first. */
export const simplifyUnions = (definitions: Definitions, warn: Warn): Definitions => {
  const [fingerprint, overlaps] = [fingerprinter(), overlapTest(definitions)]
  const isObject = (type: Type): boolean => wireKindOf(bare(type, definitions)) === 'object'

  const byDemands = (first: Type, second: Type): number => {
    const [a, b] = [bare(first, definitions), bare(second, definitions)]
    return requiredOf(b).length - requiredOf(a).length || fieldsOf(b).size - fieldsOf(a).size
  }

  const arranged = (members: readonly Type[], tag: string | undefined): Type => {
    const [objects, others] = [members.filter(isObject), members.filter((member) => !isObject(member))]
    if (members.length < 2) return unionOf(members)
    if (anyOverlap(objects, definitions, overlaps))
      return { kind: 'union', members: [...objects.sort(byDemands), ...others] }
    // Tagged members stay together, so that their tag can choose among them.
    if (objects.length > 1 && others.length && tagAmong(objects, definitions))
      return { kind: 'union', members: [{ kind: 'union', members: objects, tag }, ...others] }
    return { kind: 'union', members, tag }
  }

  const simplify = (union: Union): Type => {
    const flat = flattened(union).filter((member) => !isNever(member))
    const unknown = flat.find(({ kind }) => kind === 'unknown')
    if (unknown) return unknown
    const members = joined(flat.filter((member) => !isNull(member)))
    const different = [...new Map(members.map((member) => [fingerprint(member), member])).values()]
    const whole = arranged(
      different,
      union.tag ?? union.members.find((member) => member.kind === 'union')?.tag,
    )
    const inner = hinted(whole, { title: hintsOf(whole).title ?? hintsOf(union).title })
    if (!flat.some(isNull)) return inner
    return different.length ? { kind: 'nullable', inner } : NULL
  }

  return rewrite(definitions, (type) => {
    if (takesNothing(type)) return NEVER
    if (type.kind !== 'union') return type
    const { node, branches = [], isExclusive } = hintsOf(type)
    for (const [index, branch] of branches.entries())
      if (branch.raw !== false && takesNothing(resolved(type.members[index], definitions)))
        warn(
          branch,
          'this member of a union is left out: no value fits it, with its tag and the keywords beside it',
        )
    const members = type.members.map((member) =>
      member.kind === 'nullable' && hintsOf(type).isNullable ? member.inner : member,
    )
    if (node && isExclusive && anyOverlap(members, definitions, overlaps))
      warn(node, 'oneOf is read as anyOf: a value that fits several members is taken too')
    return simplify(type)
  })
}
