// `allOf`, `$ref` and the keywords beside them all say "and". Here they are flattened into one list.

import type { Node } from '../document/document.ts'
import { constrains } from '../document/keywords.ts'
import { type Facet, MAX_DEPTH, type Reader } from './reader.ts'

/** A `oneOf`, an `anyOf`, or the heirs of a schema with a `discriminator`. */
export interface Choice {
  readonly owner: Node
  readonly keyword: 'oneOf' | 'anyOf' | 'discriminator'
  readonly branches: readonly Node[]
  /** The branches that are themselves built on the owner. */
  readonly heirs: ReadonlySet<Node>
  readonly orNull?: boolean
}

export interface Conjunction {
  readonly facets: readonly Facet[]
  /** Those that are still open. */
  readonly choices: readonly Choice[]
  /** Every schema that went into it, each before its parts. */
  readonly seen: ReadonlySet<Node>
  /** The schemas whose choice needs no making, as one of its branches is here. */
  readonly settled: readonly Node[]
}

const EMPTY: Conjunction = { facets: [], choices: [], seen: new Set(), settled: [] }

export const CIRCULAR = 'this refers to itself without reading anything'
export const TOO_DEEP = `schemas lie more than ${MAX_DEPTH} deep here`

const listed = (reader: Reader, node: Node, keyword: 'allOf' | 'anyOf' | 'oneOf'): Node[] =>
  (reader.says(node)[keyword] ?? []).map((_, index) => reader.child(node, keyword, index))

/** The schemas that a value must fit too. A text says why a reference leads to none. */
export const partsOf = (reader: Reader, node: Node): (Node | string)[] => {
  const { $ref } = reader.says(node)
  return [...($ref === undefined ? [] : [reader.resolve(node, $ref)]), ...listed(reader, node, 'allOf')]
}

const addsNothing = (reader: Reader, node: Node): boolean => {
  const says = reader.says(node)
  return !constrains(says) && !says.oneOf && !says.anyOf && !says.discriminator
}

const isOnlyNotes = (reader: Reader, node: Node | string): boolean => {
  if (typeof node === 'string' || reader.nameOf(node) !== undefined) return false
  const { $ref, allOf } = reader.says(node)
  return addsNothing(reader, node) && $ref === undefined && !allOf
}

/** A schema, and the parts of its `allOf` that only annotate it. */
export const withNotes = (reader: Reader, node: Node): Node[] => [
  node,
  ...listed(reader, node, 'allOf').filter((part) => isOnlyNotes(reader, part)),
]

const isNullable = (reader: Reader, node: Node): boolean =>
  withNotes(reader, node)
    .map(reader.says)
    .some((says) => says.nullable ?? says['x-nullable'])

/** What a schema wraps, if it adds only notes to that. */
const onlyPartOf = (reader: Reader, node: Node): Node | undefined => {
  const parts = addsNothing(reader, node)
    ? partsOf(reader, node).filter((part) => !isOnlyNotes(reader, part))
    : []
  return parts.length === 1 && typeof parts[0] !== 'string' ? parts[0] : undefined
}

/** Looks through schemas that only wrap another, as far as one with a name. For mere notes there is no `node`. */
export const unwrap = (reader: Reader, start: Node): { node: Node | undefined; orNull: boolean } => {
  let [node, orNull] = [start, false]
  for (let depth = 0; depth < MAX_DEPTH && reader.nameOf(node) === undefined; depth++) {
    const part = onlyPartOf(reader, node)
    if (!part) break
    orNull ||= isNullable(reader, node)
    node = part
  }
  return { node: isOnlyNotes(reader, node) ? undefined : node, orNull }
}

/** The schema that a named one is only another name for, if it is. */
export const aliasedBy = (reader: Reader, node: Node): { node: Node; orNull: boolean } | undefined => {
  const part = onlyPartOf(reader, node)
  if (!part) return undefined
  const inner = unwrap(reader, part)
  if (!inner.node || reader.nameOf(inner.node) === undefined) return undefined
  return { node: inner.node, orNull: inner.orNull || isNullable(reader, node) }
}

export const choicesIn = (reader: Reader, owner: Node): Choice[] => {
  const says = reader.says(owner)
  if (!says.oneOf && !says.anyOf && !says.discriminator) return []
  const all = reader.heirsOf(owner)
  const written = (['oneOf', 'anyOf'] as const).filter((keyword) => says[keyword])
  if (!written.length)
    return all.size ? [{ owner, keyword: 'discriminator', branches: [...all], heirs: all }] : []
  return written.map((keyword) => {
    const branches = listed(reader, owner, keyword)
    const targets = branches.flatMap((branch) => unwrap(reader, branch).node ?? [])
    return { owner, keyword, branches, heirs: new Set(targets.filter((target) => all.has(target))) }
  })
}

/** A conjunction with more schemas in it. */
export const conjoin = (reader: Reader, nodes: readonly Node[], earlier = EMPTY): Conjunction => {
  const [facets, choices, seen] = [[...earlier.facets], [...earlier.choices], new Set(earlier.seen)]
  const path = new Set<Node>()

  const add = (node: Node, isInNullable: boolean): void => {
    const orNull = isInNullable || isNullable(reader, node)
    const addGap = (gap: string): void => void facets.push({ node, says: { unmapped: [] }, orNull, gap })
    if (path.has(node)) addGap(CIRCULAR)
    else if (path.size >= MAX_DEPTH) addGap(TOO_DEEP)
    else if (!seen.has(node)) {
      seen.add(node)
      path.add(node)
      for (const part of partsOf(reader, node))
        if (typeof part === 'string') addGap(part)
        else add(part, orNull)
      path.delete(node)
      const says = reader.says(node)
      if (constrains(says)) facets.push({ node, says, orNull })
      choices.push(...reader.choicesIn(node).map((choice) => ({ ...choice, orNull })))
    }
  }
  for (const node of nodes) add(node, false)
  reader.spend(seen.size)

  // A `Cat` is built on a `Pet`, which is a `Cat` or a `Dog`.
  const settled = choices.filter(({ heirs }) => heirs.size && [...seen].some((node) => heirs.has(node)))
  return {
    facets,
    choices: choices.filter((choice) => !settled.includes(choice)),
    seen,
    settled: [...earlier.settled, ...settled.map(({ owner }) => owner)],
  }
}

/** A text that is the same for conjunctions of the same meaning. */
export const keyOf = ({ facets, choices }: Conjunction): string =>
  [
    ...facets.map(({ node, orNull, gap }) => `${node.serial}${orNull ? '?' : ''}${gap ? '!' : ''}`),
    ...choices.map(({ owner, keyword, orNull }) => `${owner.serial}${keyword}${orNull ? '?' : ''}`),
  ].join()
