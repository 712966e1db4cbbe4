import { distinct } from '../distinct.ts'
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
    return { key, name, values: each.flatMap((other) => distinct(other?.values ?? [])) }
  })

/** Gives the decoded name of a field whose literals tell all the members apart, if they have one. */
export type TagFinder = (members: readonly Type[], preferred: string | undefined) => string | undefined

/** It remembers each type. So where parts are asked before their wholes, a long chain of unions needs no deep stack. */
export const tagFinder = (scope: Scope): TagFinder => {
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

  return (members, preferred) => {
    const tags = sharedBy(members.map(candidatesIn)).filter(
      ({ values }) => distinct(values).length === values.length,
    )
    return (tags.find((tag) => tag.key === preferred) ?? tags[0])?.name
  }
}
