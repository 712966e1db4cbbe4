// What is kept of Go source: the declarations that decide how a value looks as JSON.
import type { Notes } from '../model.ts'

export interface Name {
  readonly name: string
  /** The `time` of `time.Time`. */
  readonly qualifier?: string | undefined
  /** Where it is written, which decides what it means. */
  readonly file: GoFile
  readonly place: string
}

export interface Named extends Name {
  readonly kind: 'named'
  readonly args: readonly GoType[]
}

export interface GoStruct {
  readonly kind: 'struct'
  readonly fields: readonly GoField[]
}

export type GoType =
  | Named
  | GoStruct
  /** What a predeclared type such as `int32` is made of. */
  | { readonly kind: 'basic'; readonly name: string }
  | { readonly kind: 'parameter'; readonly name: string }
  | { readonly kind: 'pointer' | 'slice'; readonly item: GoType }
  | { readonly kind: 'array'; readonly item: GoType; readonly length: Expression }
  | { readonly kind: 'map'; readonly key: GoType; readonly item: GoType }
  | { readonly kind: 'interface'; readonly methods: readonly string[]; readonly embedded: readonly GoType[] }
  /** A channel or a function. */
  | { readonly kind: 'unwritable'; readonly text: string }

export interface GoField extends Notes {
  /** For an embedded field, that of its type. */
  readonly name: string
  readonly isEmbedded: boolean
  readonly type: GoType
  /** The value of `json` in its tag. */
  readonly tag: string
  readonly place: string
}

export type Value = bigint | number | string | boolean

export type Expression =
  | { readonly kind: 'literal'; readonly value: Value }
  | ({ readonly kind: 'name' } & Name)
  | { readonly kind: 'call'; readonly callee: Name; readonly operands: readonly Expression[] }
  | { readonly kind: 'operation'; readonly operator: string; readonly operands: readonly Expression[] }
  | { readonly kind: 'other' }

export interface Declaration extends Notes {
  readonly name: string
  readonly isAlias: boolean
  readonly parameters: readonly string[]
  readonly type: GoType
  readonly file: GoFile
  readonly place: string
}

export interface GoConstant extends Notes {
  readonly name: string
  readonly type: GoType | undefined
  readonly value: Expression
  readonly iota: number
  readonly place: string
}

export interface Method {
  readonly receiver: string
  readonly name: string
  readonly needsPointer: boolean
  readonly place: string
}

export interface GoFile {
  readonly path: string
  readonly owner: GoPackage
  packageName: string
  readonly imports: { readonly name: string | undefined; readonly path: string }[]
  readonly types: Declaration[]
  readonly constants: GoConstant[]
  readonly methods: Method[]
  /** What jsonenums generated: for a type's name, each text on the wire with its constant. */
  readonly spellings: Map<string, readonly (readonly [text: string, constant: Expression])[]>
}

export interface GoPackage {
  /** Its folder, or for one that we know without its source, its import path. */
  readonly id: string
  readonly isBuiltIn: boolean
  name: string
  readonly types: Map<string, Declaration>
  readonly constants: Map<string, GoConstant>
  readonly files: GoFile[]
  /** The package that an import in this one means, where it can be found. `''` is Go's predeclared names. */
  imported(path: string): GoPackage | undefined
}

export const isExported = (name: string): boolean => /^\p{Lu}/u.test(name)

export const spelled = ({ qualifier, name }: Name): string => (qualifier ? `${qualifier}.${name}` : name)
