import { LargeKeyMap, show } from '@unmarshal/core/extend'
import { distinct } from '../../distinct.ts'
import type { Node } from '../document/document.ts'
import { type Choice, conjoin } from './conjunction.ts'
import { allowedValues } from './constants.ts'
import { type Constraint, MAX_DEPTH, type Reader, valuesOf } from './reader.ts'
import { partsOf, unwrap } from './wrappers.ts'

/** One way to make a choice: a branch, and under a discriminator a schema that demands its tag. */
export type Member = readonly Node[]

/** For each schema, the named ones that are built on it, at any remove. */
export const subtypesAmong = (reader: Reader, named: Iterable<Node>): Map<Node, Set<Node>> => {
  const subtypes = new Map<Node, Set<Node>>()
  for (const subtype of named) {
    // Another name for a schema is no new sort of it.
    if (!reader.says(subtype).allOf && !reader.says(subtype).properties) continue
    const ancestors = new Set([subtype])
    for (const ancestor of ancestors) {
      if (ancestors.size > MAX_DEPTH * 4) break
      for (const part of partsOf(reader, ancestor)) if (typeof part !== 'string') ancestors.add(part)
      if (ancestor !== subtype)
        subtypes.set(ancestor, (subtypes.get(ancestor) ?? new Set<Node>()).add(subtype))
    }
  }
  return subtypes
}

/** The key that holds the tag, if the schema has a discriminator. */
export const tagKeyOf = (reader: Reader, owner: Node): string | undefined => {
  const { discriminator } = reader.says(owner)
  return typeof discriminator === 'string' ? discriminator : discriminator?.propertyName
}

/** The tags that the discriminator's `mapping` gives to each schema. */
const mappingOf = (reader: Reader, owner: Node): Map<Node, string[]> => {
  const { discriminator } = reader.says(owner)
  const tags = new Map<Node, string[]>()
  const mapping = typeof discriminator === 'object' ? discriminator.mapping : undefined
  for (const [tag, target] of Object.entries(mapping ?? {})) {
    const byName = reader.resolve(reader.root, `#/components/schemas/${target}`)
    const node = typeof byName === 'string' ? reader.resolve(owner, target) : byName
    if (typeof node === 'string') reader.warn(owner, `the tag ${show(tag)} is left out: ${node}`)
    else tags.set(node, [...(tags.get(node) ?? []), tag])
  }
  return tags
}

/** What these schemas say of the value under one key. */
const constraintsAt = (reader: Reader, schemas: readonly Node[], key: string): readonly Constraint[] => {
  const nodes = conjoin(reader, schemas)
    .constraints.filter(({ says }) => Object.hasOwn(says.properties ?? {}, key))
    .map(({ node }) => reader.child(node, 'properties', key))
  return conjoin(reader, nodes).constraints
}

/**
 * The tags that a member limits itself to: by `const` or `enum`, or as a union of members that all do.
 * `outer` has the choices that it lies in, the nearest last.
 */
const ownTagsOf = (
  reader: Reader,
  member: Member,
  key: string,
  outer: readonly Choice[],
): unknown[] | undefined => {
  const listed = allowedValues(reader, constraintsAt(reader, member, key))
  if (listed || outer.length > MAX_DEPTH || !reader.spend(20)) return listed
  for (const choice of conjoin(reader, member).choices) {
    // The subtypes of a subtype are members of the outer choice by themselves.
    const isCovered = choice.keyword === 'discriminator' && outer.at(-1)?.keyword === 'discriminator'
    if (isCovered || outer.some(({ owner }) => owner === choice.owner)) continue
    const lists = membersOf(reader, choice, outer).map((inner) =>
      ownTagsOf(reader, inner, key, [...outer, choice]),
    )
    if (lists.every((list) => list !== undefined)) return distinct(lists.flat())
  }
  return undefined
}

/** A mapping has only texts for keys, also where the tag is a number or a boolean. */
const fromText = (text: string): unknown =>
  /^(true|false|-?(0|[1-9]\d*))$/.test(text) ? JSON.parse(text) : text

/**
 * The members of a choice. Under a discriminator each must have the tag's key, with one of these values:
 *
 * - If it has no tags of its own: those that it is given, which are its keys in `mapping`, or else its name.
 * - If no other member shares one of its own tags: its own.
 * - If it shares some, as by inheriting an `enum`: those of its own that it is given, or where none is, all its own.
 */
export const membersOf = (reader: Reader, choice: Choice, outer: readonly Choice[] = []): Member[] => {
  const { owner, keyword, branches } = choice
  const key = tagKeyOf(reader, owner)
  if (key === undefined) return branches.map((branch) => [branch])
  const mapping = mappingOf(reader, owner)
  // A parent is a member beside its subtypes, unless a mapping lists the members without it.
  const more = keyword !== 'discriminator' ? [] : mapping.size ? mapping.keys() : [owner]

  const candidates = [...new Set([...branches, ...more])].map((branch) => {
    const target = unwrap(reader, branch).node ?? branch
    const name = reader.nameOf(target)
    const given = mapping.get(target) ?? (name === undefined ? [] : [name])
    const own = ownTagsOf(reader, [branch], key, [...outer, choice])
    if (own) return { branch, target, own, given: own.filter((tag) => given.includes(String(tag))) }
    const types = valuesOf(constraintsAt(reader, [branch], key), 'type')
    return {
      branch,
      target,
      own,
      given: types.every((type) => type.includes('string')) ? given : given.map(fromText),
    }
  })

  const uses = new LargeKeyMap<unknown, number>()
  for (const tag of candidates.flatMap(({ own }) => own ?? [])) uses.set(tag, (uses.get(tag) ?? 0) + 1)
  for (const { target } of candidates) mapping.delete(target)
  for (const tag of [...mapping.values()].flat().filter((tag) => !uses.has(tag) && !uses.has(fromText(tag))))
    reader.warn(owner, `the tag ${show(tag)} is left out: its schema is not listed under ${keyword}`)

  return candidates.flatMap(({ branch, own, given }) => {
    if (branch === owner && !given.length) return []
    const keepsOwn = !given.length || own?.every((tag) => uses.get(tag) === 1)
    const properties = keepsOwn ? {} : { [key]: { enum: given } }
    return [[branch, reader.synthetic(owner, { required: [key], properties })]]
  })
}
