import { type CodecLike, descriptionOf, type Takes } from '../../codec/codec.ts'
import type { Description } from '../../ground/description.ts'
import type { Fields, Placement } from '../../ground/field.ts'

/**
 * A field with a place of its own, as `@unmarshal/path` makes them. The underscored members exist only as types.
 * `_path` is keys with dots between them, or a list of keys and indices in which `number` stands for every index.
 */
export interface Field<A = unknown, O = unknown, P = unknown, I = never> extends Placement {
  readonly _A: A
  readonly _O: O
  readonly _path: P
  readonly _input?: Takes<I>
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
