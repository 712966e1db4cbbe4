import type { Scalar, Type } from '../model.ts'
import type { Scope } from './scope.ts'

/** A field that holds literals, and so may be a tag. */
interface Candidate {
  readonly key: string
  readonly name: string
  readonly values: readonly Scalar[]
}

/** Those that all the members have, under one name, with the values of all. */
const sharedBy = (members: readonly (readonly Candidate[])[]): Candidate[] =>
  (members[0] ?? []).flatMap(({ key, name }) => {
    const each = members.map((member) => member.find((other) => other.key === key))
    if (!each.every((other) => other?.name === name)) return []
    return { key, name, values: each.flatMap((other) => [...new Set(other?.values)]) }
  })

/** The decoded name of a field whose literals tell all the members apart, if they have one. */
export const tagOf = (
  members: readonly Type[],
  preferred: string | undefined,
  scope: Scope,
): string | undefined => {
  const known = new Map<Type, readonly Candidate[]>()

  const find = (type: Type): readonly Candidate[] => {
    if (type.kind === 'union') return sharedBy(type.members.map(candidatesIn))
    if (type.kind === 'intersection') return type.members.flatMap(candidatesIn)
    if (type.kind !== 'struct') return []
    return scope.fieldsOf(type).flatMap(({ key, name, picked, type: held }) => {
      const literal = scope.resolve(held)
      return literal.kind === 'literal' && literal.values.length && !picked
        ? { key, name, values: literal.values }
        : []
    })
  }

  const candidatesIn = (member: Type): readonly Candidate[] => {
    const type = scope.resolve(member)
    // The first entry ends a cycle.
    if (!known.has(type)) known.set(type, []).set(type, find(type))
    return known.get(type) as readonly Candidate[]
  }

  const tags = sharedBy(members.map(candidatesIn)).filter(
    ({ values }) => new Set(values).size === values.length,
  )
  return (tags.find((tag) => tag.key === preferred) ?? tags[0])?.name
}
