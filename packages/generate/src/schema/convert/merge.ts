// From schemas to a type. One named schema gives a reference; anything else is merged and written out.

import { NULL, type Type, UNKNOWN } from '../../model.ts'
import type { Node } from '../document/document.ts'
import { hinted, unionOf } from '../draft.ts'
import { choiceType } from './choice.ts'
import { type Conjunction, conjoin, keyOf, TOO_DEEP } from './conjunction.ts'
import { labelOf, referTo, sourcesOf } from './definitions.ts'
import { addsNull, plainType } from './plain.ts'
import { MAX_DEPTH, type Reader } from './reader.ts'
import { unwrap } from './wrappers.ts'

const TOO_LARGE = 'there are too many combinations of schemas to merge these'

export const typeOf = (reader: Reader, nodes: readonly Node[]): Type => {
  const isInline = (node: Node): boolean => reader.nameOf(node) === undefined
  const unwrapped = nodes.map((node) => unwrap(reader, node))
  const [first, ...more] = new Set(unwrapped.flatMap(({ node }) => node ?? []))
  if (!first) return UNKNOWN
  if (more.length || isInline(first))
    return reader.merge(conjoin(reader, nodes), nodes.findLast(isInline) ?? reader.synthetic(first, {}))
  const orNull = unwrapped.every(({ node, orNull }) => !node || orNull)
  return referTo(reader, first, orNull)
}

export const mergerFor = (reader: Reader): Reader['merge'] => {
  // Both hold the keys of conjunctions: those that have been read, and those that are being read.
  const finished = new Map<string, Type>()
  const open = new Map<string, { holdsItself: boolean }>()

  const read = (all: Conjunction, node: Node): Type => {
    const isMerged = all.constraints.length + all.choices.length > 1
    const why = open.size > MAX_DEPTH ? TOO_DEEP : isMerged && !reader.spend(20) ? TOO_LARGE : undefined
    if (!why) return all.choices.length ? choiceType(reader, all) : plainType(reader, all.constraints)
    reader.warn(node, why)
    return { kind: 'unknown', why }
  }

  /** A conjunction that is met again while it is being read holds itself, and so needs a definition. */
  const readOnce = (all: Conjunction, node: Node): Type => {
    const id = keyOf(all)
    const reference: Type = { kind: 'reference', id }
    const outer = open.get(id)
    if (outer) outer.holdsItself = true
    else if (!finished.has(id)) {
      const state = { holdsItself: false }
      open.set(id, state)
      const type = read(all, node)
      open.delete(id)
      finished.set(id, state.holdsItself ? reference : type)
      if (state.holdsItself)
        reader.define(id, () => ({
          name: labelOf(reader, node),
          type: hinted(type, { node, sources: sourcesOf(reader, all) }),
        }))
    }
    return finished.get(id) ?? reference
  }

  return (all, node, bases = []) => {
    const sources = [...new Set([...sourcesOf(reader, all, node), ...bases])]
    const { title } = reader.says(node)
    const merged = readOnce(all, node)
    const type = sources.length || title ? hinted(merged, { sources, title }) : merged
    return addsNull(reader, all) ? unionOf([type, NULL]) : type
  }
}
