import { basename } from 'node:path'
import { Failure } from '@unmarshal/command'
import { nearest, show } from '@unmarshal/core/extend'
import { codecName } from '../../print/names.ts'
import type { Document, Node } from './document.ts'
import { constrains } from './keywords.ts'
import { CONTAINERS } from './references.ts'
import { isDictionary } from './values.ts'

/** The schemas that the document names, with those names. */
export type Entries = ReadonlyMap<Node, string>

/** What is left of a name in any style of writing. */
export const lettersOf = (name: string): string => name.replace(/[^\p{L}\p{N}]/gu, '').toLowerCase()

const namedIn = (document: Document, ...path: string[]): [Node, string][] => {
  const container = document.child(document.root, ...path)
  if (!isDictionary(container.raw)) return []
  return Object.keys(container.raw).map((name) => {
    const node = document.child(container, name)
    // Of two names that a YAML alias gives to one schema, the second refers to the first.
    const isFirst = node.parent === container && node.key === name
    return [isFirst ? node : document.synthetic(node, { allOf: [node.raw] }), name]
  })
}

export const entriesOf = (document: Document, file: string, name: string | undefined): Entries => {
  const { root } = document
  const named = CONTAINERS.flatMap((container) => namedIn(document, container))
  if (document.isOpenApi) {
    const all = [...namedIn(document, 'components', 'schemas'), ...named]
    if (!all.length) throw new Failure(`${file} has no schemas under components or definitions`)
    if (name !== undefined) document.warn(root, '--name has no effect, as each schema has its own name')
    return new Map(all)
  }
  const says = document.says(root)
  const fileName = file === 'standard input' ? 'Schema' : basename(file).replace(/(\.schema)?\.\w+$/, '')
  const rootName = name ?? (says.title || fileName)
  const isBare = !constrains(says) && !says.allOf && !says.anyOf && !says.oneOf
  // A root that only holds definitions needs no codec, nor does one that only points to its namesake.
  const isIdle =
    says.$ref === undefined
      ? named.length > 0
      : named.some(
          ([node, other]) => says.$ref === `#${node.pointer}` && lettersOf(other) === lettersOf(rootName),
        )
  return new Map(isBare && isIdle ? named : [[root, rootName], ...named])
}

/** The entries that `only` names, or all. A schema's own name goes before the name of its codec. */
export const chosenOf = (entries: Entries, only: readonly string[], file: string): Node[] => {
  if (!only.length) return [...entries.keys()]
  const spellings = [(name: string) => name, codecName, lettersOf]
  return only.flatMap((wanted) => {
    for (const spell of spellings) {
      const sought = spell === lettersOf ? lettersOf(wanted) : wanted
      const found = [...entries].filter(([, name]) => spell(name) === sought)
      if (found.length) return found.map(([node]) => node)
    }
    const guess = nearest(
      wanted,
      [...entries.values()].flatMap((name) => [codecName(name), name]),
    )
    throw new Failure(`${file} has no schema ${show(wanted)}${guess ? `; did you mean ${show(guess)}?` : ''}`)
  })
}
