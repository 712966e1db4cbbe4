import type { Definition, Type } from '../../model.ts'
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
  /** The named schemas that are built on this one, through `allOf` or `$ref`. */
  subtypesOf(node: Node): ReadonlySet<Node>
  choicesIn(node: Node): readonly Choice[]
  /** The type of what fits all of these schemas: a reference if they come to one named schema, else their merge. */
  typeOf(nodes: readonly Node[]): Type
  /** Writes out the type of a conjunction that stands at `node`. `bases` are more definitions that it may extend. */
  merge(all: Conjunction, node: Node, bases?: readonly string[]): Type
  /** Queues a definition, unless its id is known, and gives that id. */
  define(id: string, make: () => Omit<Definition, 'id'>): string
  /** Counts work on merging. Gives whether there was room for it. */
  spend(steps: number): boolean
}

/** What one schema says by itself, apart from the schemas that it combines. */
export interface Constraint {
  readonly node: Node
  readonly says: Keywords
  /** It lies in a schema that is `nullable`. */
  readonly orNull: boolean
  /** Why the schema that belongs here could not be read. */
  readonly whyUnread?: string
}

/** The value of a keyword in each constraint that has it. */
export const valuesOf = <Name extends keyof Keywords>(
  constraints: readonly Constraint[],
  name: Name,
): NonNullable<Keywords[Name]>[] => constraints.map(({ says }) => says[name]).filter((value) => value != null)
