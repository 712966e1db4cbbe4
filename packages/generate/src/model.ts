// The one model of a type: what each reader gives, and the printer takes.

/** A value that can be written in source, such as a default or the argument of a check. */
export type Constant =
  | string
  | number
  | bigint
  | boolean
  | null
  | RegExp
  | Uint8Array
  | readonly Constant[]
  | { readonly [key: string]: Constant }

/** One of our packages, or a module of the user's. */
export type Origin = 'core' | 'enum' | 'json' | 'path' | 'refine' | 'values' | { readonly module: string }

/** An export, which is called if it has `args`. */
export interface Use {
  readonly from: Origin
  readonly name: string
  readonly args?: readonly Constant[]
}

/** A codec without parts, such as `c.string` or `isoDateTime({ zone: 'UTC' })`. */
export interface Leaf extends Use {
  readonly kind: 'leaf'
  /** Its decoded and its wire type, as source. One with `args` needs them, unless it is a whole definition. */
  readonly types?: readonly [value: string, wire: string]
}

export interface Notes {
  /** Plain text for a doc comment, of any number of lines. */
  readonly doc?: string | undefined
  readonly deprecated?: boolean | undefined
}

export interface Field extends Notes {
  /** The key on the wire. */
  readonly key: string
  /** For a field that lies elsewhere: its name, and its path as `at` takes it. `key` is then not used. */
  readonly picked?: { readonly name: string; readonly path: string }
  readonly type: Type
}

export interface Struct {
  readonly kind: 'struct'
  /** Definitions of plain structs, whose fields come first. A later field replaces an earlier one of its key. */
  readonly bases?: readonly string[]
  readonly fields: readonly Field[]
  /** What becomes of other keys. By default they are stripped; a type reads their values into one more field. */
  readonly others?: 'reject' | 'keep' | Type | undefined
}

export type Scalar = string | number | boolean | null

export type Type =
  | Leaf
  | Struct
  /** Anything. `why` is a comment on what could not be mapped. */
  | { readonly kind: 'unknown'; readonly why?: string }
  | { readonly kind: 'literal'; readonly values: readonly Scalar[] }
  | { readonly kind: 'array'; readonly item: Type }
  | { readonly kind: 'tuple'; readonly items: readonly Type[]; readonly rest?: Type | undefined }
  /** The key is `c.string` unless given. */
  | { readonly kind: 'record'; readonly key?: Type; readonly value: Type }
  | { readonly kind: 'optional' | 'nullable'; readonly inner: Type }
  /** A decoded value for an absent one. */
  | { readonly kind: 'default'; readonly inner: Type; readonly value: Constant }
  /** As in Go, `null` counts as absent. Then comes the decoded `value`, or without one the value is optional. */
  | { readonly kind: 'zero'; readonly inner: Type; readonly value?: Constant }
  /** Absent and `null` read as the empty list or object, by `orEmpty`. */
  | { readonly kind: 'orEmpty'; readonly inner: Type }
  /** `null` gives the decoded `value`, as for Go's nil. An absent value is an issue. */
  | { readonly kind: 'nil'; readonly inner: Type; readonly value: Constant }
  /** JSON inside a string. */
  | { readonly kind: 'quoted'; readonly inner: Type }
  /** `next` reads what `inner` decodes. */
  | { readonly kind: 'composed'; readonly inner: Type; readonly next: Leaf }
  /** Steps of `refine` that keep the type. Each is called, with or without `args`. */
  | { readonly kind: 'checked'; readonly inner: Type; readonly checks: readonly Use[] }
  /** The printer finds a tag by itself: a required key with literals that no two members share. `tag` is tried first. */
  | { readonly kind: 'union'; readonly members: readonly Type[]; readonly tag?: string | undefined }
  | { readonly kind: 'intersection'; readonly members: readonly Type[] }
  /** A definition, by its `id`. */
  | { readonly kind: 'reference'; readonly id: string; readonly args?: readonly Type[] }
  /** One of the `parameters` of the definition that it stands in. */
  | { readonly kind: 'parameter'; readonly name: string }

export interface Definition extends Notes {
  /** Any text, unique in its model. */
  readonly id: string
  /** The name to give it. The printer makes a free identifier of it, and earlier definitions choose first. */
  readonly name: string
  /** Makes it a function of codecs. Such a definition may not reach itself but through its arguments. */
  readonly parameters?: readonly string[]
  readonly type: Type
}

/** Something that could not be mapped, or not wholly. */
export interface Warning {
  /** Such as `api/order.go:12` or `openapi.yaml#/components/schemas/Pet`. */
  readonly place: string
  readonly message: string
}

/** The printer keeps the order of the definitions, but moves each below those that it needs. */
export interface Model {
  readonly definitions: readonly Definition[]
  readonly warnings: readonly Warning[]
}

const core = (name: string, value: string, wire = value): Leaf => ({
  kind: 'leaf',
  from: 'core',
  name,
  types: [value, wire],
})

export const STRING: Leaf = core('string', 'string')
export const NUMBER: Leaf = core('number', 'number')
export const INT: Leaf = core('int', 'number')
export const BIGINT: Leaf = core('bigint', 'bigint')
export const BOOLEAN: Leaf = core('boolean', 'boolean')
export const NULL: Leaf = core('null', 'null')
export const NEVER: Leaf = core('never', 'never')
export const DATE_TIME: Leaf = core('dateTime', 'Date', 'string')
export const UNKNOWN: Type = { kind: 'unknown' }

/** For a key that must be there, and may hold anything. */
export const JSON_VALUE: Definition = {
  id: 'JsonValue',
  name: 'JsonValue',
  doc: 'Any JSON value. Unlike `unknown`, it may not be absent.',
  type: {
    kind: 'nullable',
    inner: {
      kind: 'union',
      members: [
        STRING,
        NUMBER,
        BIGINT,
        BOOLEAN,
        { kind: 'array', item: UNKNOWN },
        { kind: 'record', value: UNKNOWN },
      ],
    },
  },
}

/** The types that one is directly made of. */
export const partsOf = (type: Type): readonly Type[] => {
  if ('inner' in type) return [type.inner]
  if ('members' in type) return type.members
  switch (type.kind) {
    case 'struct':
      return [
        ...type.fields.map((field) => field.type),
        ...(typeof type.others === 'object' ? [type.others] : []),
      ]
    case 'array':
      return [type.item]
    case 'tuple':
      return type.rest ? [...type.items, type.rest] : type.items
    case 'record':
      return type.key ? [type.key, type.value] : [type.value]
    case 'reference':
      return type.args ?? []
    default:
      return []
  }
}
