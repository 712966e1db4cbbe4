// Many schemas only wrap another, by `$ref` or an `allOf` of one, to add a description or `nullable` to it.

import type { Node } from '../document/document.ts'
import { constrains } from '../document/keywords.ts'
import { MAX_DEPTH, type Reader } from './reader.ts'

export const listed = (reader: Reader, node: Node, keyword: 'allOf' | 'anyOf' | 'oneOf'): Node[] =>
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

export const isNullable = (reader: Reader, node: Node): boolean =>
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
