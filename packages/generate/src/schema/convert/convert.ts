import { once, onceEach } from '@unmarshal/core/extend'
import type { Definition } from '../../model.ts'
import type { Document, Node } from '../document/document.ts'
import type { Entries } from '../document/entries.ts'
import { CONTAINERS, resolverFor } from '../document/references.ts'
import type { Definitions } from '../draft.ts'
import type { Matcher } from '../patterns.ts'
import { choicesIn } from './conjunction.ts'
import { defineNamed } from './definitions.ts'
import { subtypesAmong } from './discriminator.ts'
import { mergerFor, typeOf } from './merge.ts'
import type { Reader } from './reader.ts'

/** Merging can grow exponentially, so its steps are bounded by the size of what was read. */
const [FREE_STEPS, STEPS_PER_NODE] = [200_000, 100]

const isInContainer = ({ parent }: Node): boolean =>
  !!parent && CONTAINERS.includes(parent.key) && parent.parent?.key !== 'properties'

/** The definitions of the chosen schemas, and of all that those lead to. */
export const convert = (
  document: Document,
  entries: Entries,
  chosen: readonly Node[],
  matches: Matcher,
): Definitions => {
  const queue = new Map<string, () => Omit<Definition, 'id'>>()
  const subtypes = once(() => subtypesAmong(reader, entries.keys()))
  const merger = once(() => mergerFor(reader))
  let steps = 0

  const reader: Reader = {
    ...document,
    resolve: resolverFor(document, [...entries.keys()]),
    matches,
    nameOf: (node) => entries.get(node) ?? (isInContainer(node) ? node.key : undefined),
    subtypesOf: (node) => subtypes().get(node) ?? new Set(),
    choicesIn: onceEach((node: Node) => choicesIn(reader, node)),
    typeOf: (nodes) => typeOf(reader, nodes),
    merge: (all, node, bases) => merger()(all, node, bases),
    define(id, make) {
      if (!queue.has(id)) queue.set(id, make)
      return id
    },
    spend(count) {
      steps += count
      return steps < FREE_STEPS + STEPS_PER_NODE * document.size()
    },
  }

  for (const node of chosen) defineNamed(reader, node)
  const definitions = new Map<string, Definition>()
  // This also meets those that are queued on the way, so a long chain of references needs no stack.
  for (const [id, make] of queue) definitions.set(id, { id, ...make() })
  return definitions
}
