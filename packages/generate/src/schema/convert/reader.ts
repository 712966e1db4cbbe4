import type { Type } from '../../model.ts'
import type { Document, Node } from '../document/document.ts'
import type { Keywords } from '../document/keywords.ts'
import type { Resolve } from '../document/references.ts'
import type { Matcher } from '../patterns.ts'
import type { Choice, Conjunction } from './conjunction.ts'

/** How deep schemas may lie in one another, within one definition. */
export const MAX_DEPTH = 64

/** The document, and what the parts of the conversion need from one another. */
export interface Reader extends Document {
  readonly resolve: Resolve
  readonly matches: Matcher
  /** The schemas that become definitions, with their names. */
  nameOf(node: Node): string | undefined
  /** The named schemas that are built on this one. */
  heirsOf(node: Node): ReadonlySet<Node>
  choicesIn(node: Node): readonly Choice[]
  /** The type of what fits all of these schemas. */
  typeOf(nodes: readonly Node[]): Type
  /** The same for a conjunction that stands at `node`. `bases` are definitions that it may be written to extend. */
  typeOfAll(all: Conjunction, bases: readonly string[], node: Node): Type
  /** The definition, if it is worth one, of what the branches of `owner` have in common. */
  defineBase(all: Conjunction, owner: Node): string[]
  /** Counts work on merging. Gives whether there was room for it. */
  spend(steps: number): boolean
}

/** What one schema says by itself, apart from the schemas that it combines. */
export interface Facet {
  readonly node: Node
  readonly says: Keywords
  /** It lies in a schema that is `nullable`. */
  readonly orNull: boolean
  /** Why the schema that belongs here could not be read. */
  readonly gap?: string
}

/** The value of a keyword in each facet that has it. */
export const valuesOf = <Name extends keyof Keywords>(
  facets: readonly Facet[],
  name: Name,
): NonNullable<Keywords[Name]>[] => facets.map(({ says }) => says[name]).filter((value) => value != null)
