import type { Description } from './description.ts'
import type { Path } from './path.ts'

/** What a struct does with keys that no field claims. */
export type UnknownKeys = 'strip' | 'reject' | 'keep'

/** A place in the wire object, and what reads it. The empty path is the object itself. */
export interface Source {
  readonly path: Path
  readonly description: Description
}

/** Where a struct's field lies on the wire. */
export interface Placement {
  /** The first that is present is read; the first of all is written. */
  readonly sources: readonly Source[]
  /** The wire key comes from the field's name, so a naming convention may change it. */
  readonly named?: boolean
  /** The field gets an object of the keys that no other field claims. This is what reads their values. */
  readonly rest?: Description
}

/** A struct's fields, in order, as its description holds them. */
export type Fields = readonly (Placement & { readonly name: string })[]
