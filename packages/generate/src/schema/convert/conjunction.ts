// `allOf`, `$ref` and the keywords beside them all say "and". Here they are flattened into one conjunction: the
// constraints that a value must all meet, and the choices of each of which it must fit one branch.

import type { Node } from '../document/document.ts'
import { constrains } from '../document/keywords.ts'
import { type Constraint, MAX_DEPTH, type Reader } from './reader.ts'
import { isNullable, listed, partsOf, unwrap } from './wrappers.ts'

/** A `oneOf`, an `anyOf`, or a `discriminator` without those, which chooses among the subtypes of its schema. */
export interface Choice {
  /** The schema that has the keyword. */
  readonly owner: Node
  readonly keyword: 'oneOf' | 'anyOf' | 'discriminator'
  readonly branches: readonly Node[]
  /** The branches that are built on the owner, as `Cat: { allOf: [Pet, …] }` is on `Pet`. */
  readonly subtypes: ReadonlySet<Node>
  /** It lies in a schema that is `nullable`. */
  readonly orNull?: boolean
}

export interface Conjunction {
  readonly constraints: readonly Constraint[]
  /** Those that are yet to be made. */
  readonly choices: readonly Choice[]
  /** Every schema that went into it, each before its parts. */
  readonly seen: ReadonlySet<Node>
  /** The owners of the choices that are made already, as one of their branches is in it. */
  readonly decided: readonly Node[]
}

const EMPTY: Conjunction = { constraints: [], choices: [], seen: new Set(), decided: [] }

export const CIRCULAR = 'this refers to itself without reading anything'
export const TOO_DEEP = `schemas lie more than ${MAX_DEPTH} deep here`

/** The choices that one schema has by itself. */
export const choicesIn = (reader: Reader, owner: Node): Choice[] => {
  const says = reader.says(owner)
  if (!says.oneOf && !says.anyOf && !says.discriminator) return []
  const subtypes = reader.subtypesOf(owner)
  const written = (['oneOf', 'anyOf'] as const).filter((keyword) => says[keyword])
  if (!written.length)
    return subtypes.size ? [{ owner, keyword: 'discriminator', branches: [...subtypes], subtypes }] : []
  return written.map((keyword) => {
    const branches = listed(reader, owner, keyword)
    const targets = branches.flatMap((branch) => unwrap(reader, branch).node ?? [])
    return { owner, keyword, branches, subtypes: new Set(targets.filter((target) => subtypes.has(target))) }
  })
}

/** A conjunction with more schemas in it. */
export const conjoin = (reader: Reader, nodes: readonly Node[], earlier = EMPTY): Conjunction => {
  const [constraints, choices, seen] = [[...earlier.constraints], [...earlier.choices], new Set(earlier.seen)]
  const path = new Set<Node>()

  const add = (node: Node, isInNullable: boolean): void => {
    const orNull = isInNullable || isNullable(reader, node)
    const addUnread = (whyUnread: string): void =>
      void constraints.push({ node, says: { unmapped: [] }, orNull, whyUnread })
    if (path.has(node)) addUnread(CIRCULAR)
    else if (path.size >= MAX_DEPTH) addUnread(TOO_DEEP)
    else if (!seen.has(node)) {
      seen.add(node)
      path.add(node)
      for (const part of partsOf(reader, node))
        if (typeof part === 'string') addUnread(part)
        else add(part, orNull)
      path.delete(node)
      const says = reader.says(node)
      if (constrains(says)) constraints.push({ node, says, orNull })
      choices.push(...reader.choicesIn(node).map((choice) => ({ ...choice, orNull })))
    }
  }
  for (const node of nodes) add(node, false)
  reader.spend(seen.size)

  // A `Pet` is a `Cat` or a `Dog`, and a `Cat` is built on a `Pet`. Inside a `Cat`, that choice is made already.
  const decided = choices.filter(
    ({ subtypes }) => subtypes.size && [...seen].some((node) => subtypes.has(node)),
  )
  return {
    constraints,
    choices: choices.filter((choice) => !decided.includes(choice)),
    seen,
    decided: [...earlier.decided, ...decided.map(({ owner }) => owner)],
  }
}

/** A text that is the same for conjunctions of the same meaning. */
export const keyOf = ({ constraints, choices }: Conjunction): string =>
  [
    ...constraints.map(
      ({ node, orNull, whyUnread }) => `${node.serial}${orNull ? '?' : ''}${whyUnread ? '!' : ''}`,
    ),
    ...choices.map(({ owner, keyword, orNull }) => `${owner.serial}${keyword}${orNull ? '?' : ''}`),
  ].join()
