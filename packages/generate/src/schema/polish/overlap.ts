import { LargeKeyMap, onceEach } from '@unmarshal/core/extend'
import { distinct } from '../../distinct.ts'
import { type Field, NEVER, NULL, type Scalar, type Struct, type Type, UNKNOWN } from '../../model.ts'
import { MAX_DEPTH } from '../convert/reader.ts'
import { type Definitions, isNever, mayBeAbsent, perType, resolved } from '../draft.ts'

/** After so many pairs of types, each further pair is taken to overlap. */
const MAX_PAIRS = 500_000

const WIRE_KINDS: Record<string, string> = {
  dateTime: 'string',
  int: 'number',
  bigint: 'number',
  struct: 'object',
  record: 'object',
  tuple: 'array',
}

const kindOfScalar = (value: Scalar): string => (value === null ? 'null' : typeof value)

export const wireKindOf = (type: Type): string => {
  const name = type.kind === 'leaf' ? type.name : type.kind
  return WIRE_KINDS[name] ?? name
}

/** A type without its references, its checks and its leave to be absent. */
export const bare = (type: Type, definitions: Definitions): Type => {
  const target = resolved(type, definitions)
  return 'inner' in target && target.kind !== 'nullable' ? bare(target.inner, definitions) : target
}

/** The bare types that a value of this one may have. */
export const alternativesOf = (type: Type, definitions: Definitions): Type[] => {
  const types = new Set([bare(type, definitions)])
  for (const part of types) {
    if (part.kind === 'nullable') types.add(bare(part.inner, definitions)).add(NULL)
    if ('members' in part) for (const member of part.members) types.add(bare(member, definitions))
  }
  return [...types].filter((part) => !('members' in part || 'inner' in part || isNever(part)))
}

export const fieldsOf = onceEach(
  (type: Type): ReadonlyMap<string, Field> =>
    new Map(type.kind === 'struct' ? type.fields.map((field) => [field.key, field]) : []),
)

/** What an object does with keys that are not its fields; `undefined` where it strips them. */
export const othersOf = (type: Type): Type | undefined => {
  if (type.kind === 'record') return type.value
  const { others } = type as Struct
  return others === 'reject' ? NEVER : others === 'keep' ? UNKNOWN : others
}

export const valueAt = (type: Type, key: string): Type | undefined =>
  fieldsOf(type).get(key)?.type ?? othersOf(type)

export const requiredOf = onceEach((type: Type): Field[] =>
  [...fieldsOf(type).values()].filter((field) => !mayBeAbsent(field.type)),
)

export type Overlaps = (a: Type, b: Type) => boolean

/** Gives a test of whether some value may fit two types. Its "no" is certain. */
export const overlapTest = (definitions: Definitions): Overlaps => {
  const alternatives = perType((type) => {
    const all = alternativesOf(type, definitions)
    pairs += all.length - 1
    return all
  })
  const answersFor = perType(() => new Map<Type, boolean>())
  const valuesOf = onceEach(
    (type: Type & { kind: 'literal' }) => new LargeKeyMap(type.values.map((value) => [value, true])),
  )
  let [pairs, depth] = [0, 0]

  const objectsOverlap = (a: Type, b: Type): boolean =>
    [...requiredOf(a), ...requiredOf(b)].every(({ key }) =>
      overlaps(valueAt(a, key) ?? UNKNOWN, valueAt(b, key) ?? UNKNOWN),
    )

  const meet = (a: Type, b: Type): boolean => {
    if (a.kind === 'unknown' || b.kind === 'unknown' || ++pairs > MAX_PAIRS) return true
    if (a.kind === 'literal')
      return a.values.some((value) =>
        b.kind === 'literal' ? valuesOf(b).has(value) : kindOfScalar(value) === wireKindOf(b),
      )
    if (b.kind === 'literal') return meet(b, a)
    if (wireKindOf(a) !== wireKindOf(b)) return false
    if (wireKindOf(a) !== 'object' || depth > MAX_DEPTH) return true
    const answers = answersFor(a)
    if (!answers.has(b)) {
      // This answer serves where the two hold themselves.
      answers.set(b, true)
      depth++
      answers.set(b, objectsOverlap(a, b))
      depth--
    }
    return answers.get(b) as boolean
  }

  const overlaps: Overlaps = (a, b) =>
    pairs > MAX_PAIRS || alternatives(a).some((one) => alternatives(b).some((other) => meet(one, other)))
  return overlaps
}

/** A required key whose literals tell these structs apart, with those of each. It spares a look at each pair. */
export const tagAmong = (members: readonly Type[], definitions: Definitions): Scalar[][] | undefined => {
  const structs = members.map((member) => bare(member, definitions))
  for (const { key } of structs.length ? requiredOf(structs[0]) : []) {
    const tags = structs.map((struct) => resolved(fieldsOf(struct).get(key)?.type ?? UNKNOWN, definitions))
    const values = tags.flatMap((tag) => (tag.kind === 'literal' ? [[...tag.values]] : []))
    if (values.length === tags.length && distinct(values.flat()).length === values.flat().length)
      return values
  }
  return undefined
}
