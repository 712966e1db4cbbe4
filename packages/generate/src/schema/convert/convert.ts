import { once, onceEach } from '@unmarshal/core/extend'
import { type Definition, NULL, type Type, UNKNOWN } from '../../model.ts'
import type { Document, Node } from '../document/document.ts'
import type { Entries } from '../document/entries.ts'
import { CONTAINERS, resolverFor } from '../document/references.ts'
import { type Definitions, hinted, unionOf } from '../draft.ts'
import type { Matcher } from '../patterns.ts'
import { choiceType } from './choice.ts'
import { aliasedBy, type Conjunction, choicesIn, conjoin, keyOf, TOO_DEEP, unwrap } from './conjunction.ts'
import { heirsAmong } from './discriminator.ts'
import { notesOf } from './notes.ts'
import { addsNull, plainType } from './plain.ts'
import { MAX_DEPTH, type Reader, valuesOf } from './reader.ts'

/** Merging can grow exponentially, so its steps are bounded by the size of what was read. */
const [FREE_STEPS, STEPS_PER_NODE] = [200_000, 100]
const TOO_LARGE = 'there are too many combinations of schemas to merge these'

export const idOf = (node: Node): string => `#${node.serial}`

/** The definitions of the chosen schemas, and of all that those lead to. */
export const convert = (
  document: Document,
  entries: Entries,
  chosen: readonly Node[],
  matches: Matcher,
): Definitions => {
  const pending = new Map<string, () => Omit<Definition, 'id'>>()
  const types = new Map<string, Type>()
  // The conjunctions that are being read, with whether each has met itself.
  const open = new Map<string, boolean>()
  let steps = 0

  const define = (id: string, make: () => Omit<Definition, 'id'>): string => {
    if (!pending.has(id)) pending.set(id, make)
    return id
  }

  const defineNamed = (node: Node): string =>
    define(idOf(node), () => {
      const name = reader.nameOf(node) as string
      const alias = aliasedBy(reader, node)
      const type = alias
        ? hinted(referTo(alias.node, alias.orNull), { node })
        : typeOfAll(conjoin(reader, [node]), [], node)
      return { name, ...notesOf(reader, [node], name), type }
    })

  const referTo = (node: Node, orNull: boolean): Type => {
    const type: Type = { kind: 'reference', id: defineNamed(node) }
    return orNull ? unionOf([type, NULL]) : type
  }

  /** What a conjunction has in common, whichever way its choices go. */
  const defineBase = (all: Conjunction, owner: Node): string[] => {
    if (valuesOf(all.facets, 'properties').flatMap(Object.keys).length < 2) return []
    const common = { ...all, choices: [], settled: all.settled.filter((node) => node !== owner) }
    const name = `${labelOf(owner)} base`
    return [define(`base ${keyOf(common)}`, () => ({ name, type: typeOfAll(common, [], owner) }))]
  }

  /** A name for a schema that may have none: its title, or the nearest key above it that is no keyword. */
  const labelOf = (node: Node): string => {
    const label = reader.nameOf(node) ?? reader.says(node).title
    return (
      label ?? (!node.parent ? 'value' : node.parent.key === 'properties' ? node.key : labelOf(node.parent))
    )
  }

  const build = (all: Conjunction, node: Node): Type => {
    const isMerged = all.facets.length + all.choices.length > 1
    const why = open.size > MAX_DEPTH ? TOO_DEEP : isMerged && !reader.spend(20) ? TOO_LARGE : undefined
    if (why) reader.warn(node, why)
    if (why) return { kind: 'unknown', why }
    return all.choices.length ? choiceType(reader, all) : plainType(reader, all.facets)
  }

  /** Each conjunction is read once. One that holds itself becomes a definition. */
  const shared = (all: Conjunction, node: Node): Type => {
    const id = keyOf(all)
    if (open.has(id)) {
      open.set(id, true)
      return { kind: 'reference', id }
    }
    if (!types.has(id)) {
      open.set(id, false)
      const type = build(all, node)
      if (open.get(id))
        define(id, () => ({ name: labelOf(node), type: hinted(type, { node, sources: sourcesOf(all) }) }))
      types.set(id, open.get(id) ? { kind: 'reference', id } : type)
      open.delete(id)
    }
    return types.get(id) as Type
  }

  const sourcesOf = (all: Conjunction, self?: Node): string[] =>
    [...all.seen].flatMap((node) => {
      if (node === self || reader.nameOf(node) === undefined) return []
      return all.settled.includes(node) ? defineBase(conjoin(reader, [node]), node) : defineNamed(node)
    })

  const typeOfAll: Reader['typeOfAll'] = (all, bases, node) => {
    const sources = [...new Set([...sourcesOf(all, node), ...bases])]
    const { title } = reader.says(node)
    const type = sources.length || title ? hinted(shared(all, node), { sources, title }) : shared(all, node)
    return addsNull(reader, all) ? unionOf([type, NULL]) : type
  }

  const typeOf = (nodes: readonly Node[]): Type => {
    const inner = nodes.map((node) => unwrap(reader, node)).filter(({ node }) => node)
    const [node, ...more] = new Set(inner.map(({ node }) => node))
    if (!node) return UNKNOWN
    if (more.length || reader.nameOf(node) === undefined)
      return typeOfAll(
        conjoin(reader, nodes),
        [],
        nodes.findLast((node) => reader.nameOf(node) === undefined) ?? reader.imply(node, {}),
      )
    return referTo(
      node,
      inner.every(({ orNull }) => orNull),
    )
  }

  const heirs = once(() => heirsAmong(reader, entries.keys()))
  const reader: Reader = {
    ...document,
    resolve: resolverFor(document, [...entries.keys()]),
    matches,
    nameOf: (node) => entries.get(node) ?? (isInContainer(node) ? node.key : undefined),
    heirsOf: (node) => heirs().get(node) ?? new Set(),
    choicesIn: onceEach((node: Node) => choicesIn(reader, node)),
    typeOf,
    typeOfAll,
    defineBase,
    spend(count) {
      steps += count
      return steps < FREE_STEPS + STEPS_PER_NODE * document.size()
    },
  }

  for (const node of chosen) defineNamed(node)
  const definitions = new Map<string, Definition>()
  // This also meets those that are added on the way, so a long chain of references needs no stack.
  for (const [id, make] of pending) definitions.set(id, { id, ...make() })
  return definitions
}

const isInContainer = ({ parent }: Node): boolean =>
  !!parent && CONTAINERS.includes(parent.key) && parent.parent?.key !== 'properties'
