import type { Node } from '../document/document.ts'
import { type Choice, conjoin, partsOf, unwrap } from './conjunction.ts'
import { allowedValues } from './constants.ts'
import { MAX_DEPTH, type Reader, valuesOf } from './reader.ts'

/** One way to make a choice: the schemas that a value must then fit. */
export type Branch = readonly Node[]

/** For each schema, the named ones that are built on it, at any remove. */
export const heirsAmong = (reader: Reader, named: Iterable<Node>): Map<Node, Set<Node>> => {
  const heirs = new Map<Node, Set<Node>>()
  for (const heir of named) {
    // Another name for a schema is no new sort of it.
    if (!reader.says(heir).allOf && !reader.says(heir).properties) continue
    const ancestors = new Set([heir])
    for (const ancestor of ancestors) {
      if (ancestors.size > MAX_DEPTH * 4) break
      for (const part of partsOf(reader, ancestor)) if (typeof part !== 'string') ancestors.add(part)
      if (ancestor !== heir) heirs.set(ancestor, (heirs.get(ancestor) ?? new Set<Node>()).add(heir))
    }
  }
  return heirs
}

export const tagOf = (reader: Reader, owner: Node): string | undefined => {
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
    if (typeof node === 'string') reader.warn(owner, `the tag ${JSON.stringify(tag)} is left out: ${node}`)
    else tags.set(node, [...(tags.get(node) ?? []), tag])
  }
  return tags
}

/** What a branch says of its own tag. */
const ownTagOf = (
  reader: Reader,
  branch: Node,
  tag: string,
): { values?: unknown[] | undefined; isText: boolean } => {
  const nodes = conjoin(reader, [branch])
    .facets.filter(({ says }) => Object.hasOwn(says.properties ?? {}, tag))
    .map(({ node }) => reader.child(node, 'properties', tag))
  const { facets } = conjoin(reader, nodes)
  return {
    values: allowedValues(reader, facets),
    isText: valuesOf(facets, 'type').every((types) => types.includes('string')),
  }
}

/** A mapping has only texts for keys, also where the tag is a number or a boolean. */
const fromText = (text: string): unknown =>
  /^(true|false|-?(0|[1-9]\d*))$/.test(text) ? JSON.parse(text) : text

/** The branches of a choice. Under a discriminator, each also demands its tag. */
export const branchesOf = (reader: Reader, { owner, keyword, branches }: Choice): Branch[] => {
  const tag = tagOf(reader, owner)
  if (tag === undefined) return branches.map((branch) => [branch])
  const mapping = mappingOf(reader, owner)
  // A parent is one of its own sorts, unless a mapping lists those without it.
  const more = keyword !== 'discriminator' ? [] : mapping.size ? mapping.keys() : [owner]
  const members = [...new Set([...branches, ...more])].map((node) => ({
    node,
    ...ownTagOf(reader, node, tag),
  }))
  const claims = new Map<unknown, number>()
  for (const value of members.flatMap(({ values }) => values ?? []))
    claims.set(value, (claims.get(value) ?? 0) + 1)

  return members.flatMap(({ node, values, isText }) => {
    const target = unwrap(reader, node).node ?? node
    const name = reader.nameOf(target)
    const given = mapping.get(target) ?? (name === undefined ? [] : [name])
    const fitting =
      values?.filter((value) => given.includes(String(value))) ?? (isText ? given : given.map(fromText))
    const isToldApart = values?.every((value) => claims.get(value) === 1)
    if (node === owner && !fitting.length) return []
    const properties = isToldApart || !fitting.length ? {} : { [tag]: { enum: fitting } }
    return [[node, reader.imply(owner, { required: [tag], properties })]]
  })
}
