import { type CodecLike, descriptionOf } from '../codec.ts'
import type { Description, Path } from '../description.ts'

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

/**
 * A field with a place of its own, as `@unmarshal/path` makes them. The underscored members exist only as types.
 * `_path` is keys with dots between them, or a list of keys and indices in which `number` stands for every index.
 */
export interface Field<A = unknown, O = unknown, P = unknown> extends Placement {
  readonly _A: A
  readonly _O: O
  readonly _path: P
}

/** What `struct` takes: codecs and fields by name. */
export type Props = { readonly [name: string]: CodecLike | Omit<Field, '_path'> }

export const namedField = (name: string, description: Description): Fields[number] => ({
  name,
  sources: [{ path: [name], description }],
  named: true,
})

export const toFields = (props: Props): Fields =>
  Object.keys(props).map((name) => {
    const prop = props[name] as CodecLike & Field
    return prop?.sources ? { ...prop, name } : namedField(name, descriptionOf(prop))
  })

/** Throws for a name that none of the fields has. */
export const requireFields = (fields: Fields, names: readonly string[]): void => {
  const stranger = names.find((name) => !fields.some((field) => field.name === name))
  if (stranger !== undefined) throw new TypeError(`the struct has no field ${JSON.stringify(stranger)}`)
}
