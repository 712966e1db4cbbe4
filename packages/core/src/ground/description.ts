import type { Decoder } from 'io-ts'
import type { Emitter } from './emitter.ts'
import type { Fields, UnknownKeys } from './field.ts'
import type { NodeKind } from './node-kind.ts'
import type { Path } from './path.ts'
import type { Rule } from './rule.ts'
import type { Run } from './run.ts'
import type { JsonSchema, SchemaWriter } from './schema-writer.ts'
import type { SourceTextKind } from './source-text-kind.ts'
import type { Kind } from './values.ts'

/** What a description's `decode` returns once it has reported why the input does not fit. */
export const FAILED: unique symbol = Symbol.for('unmarshal.failed')

/** The parts of its input that a description looks at. A text format may skip all the others. */
export interface Reads {
  /** The descriptions that read the values at these paths. The empty path is the input itself. */
  readonly at?: readonly (readonly [Path, Description])[]
  /** Reads every item of an array. */
  readonly items?: Description
  /** Reads every value of an object, but for those under the keys in `except`. */
  readonly entries?: Description | undefined
  readonly except?: ReadonlySet<string>
  /** The node splits its input's keys at this separator, and passes the nested object to its only child. */
  readonly separator?: string
  /** An integer too large for a number is wanted as a bigint; with `'digits'`, only one that is written in plain digits. */
  readonly exact?: boolean | 'digits'
  /** The input's own text is wanted. `readsText` gives this. */
  readonly text?: TextRequest | undefined
}

/** It brings along what a format needs to hand over text, so that other bundles hold none of that. */
export interface TextRequest {
  readonly kind: SourceTextKind
  readonly withBoxesOpened: (root: Description) => Description
}

/** The few inputs that a description takes, which lets it serve as a union tag or a record key. */
export interface Choices {
  readonly inputs: readonly unknown[]
  /** The inputs to list in a message, where not all of them are worth listing. */
  readonly listed?: readonly unknown[]
  /** Recognises inputs beyond `inputs`, such as other letter cases. Only that of an io-ts codec calls user code. */
  readonly matches?: ((input: unknown) => boolean) | undefined
}

/** What `defineCodec` takes. Only `name`, `decode` and `encode` are needed; the other hooks add speed or reach. */
export interface Definition<A = unknown, O = unknown> {
  /** The codec's io-ts name. */
  readonly name: string
  /** Gives the value, or the `FAILED` that `run.report` returned. */
  decode(input: unknown, run: Run): A | typeof FAILED
  encode(value: A): O
  /** Tests a decoded value. Give this or `decoded` when the decoded type is not the wire type. */
  is?(value: unknown): boolean
  /** A description whose input is this one's decoded value. `is`, `tryEncode` and unions run it. */
  decoded?(): Description
  /** Names the sort of node, for tools that walk descriptions. An extension may make up its own. */
  readonly kind?: NodeKind | (string & {})
  /** What stands after "expected" in a message. Defaults to the name. */
  readonly expected?: string
  /** True when decoding calls no user code and does not recurse, so running it twice is harmless. */
  readonly pure?: boolean
  /** Whether some input of this kind decodes; `undefined` when that cannot be told. */
  admits?(kind: Kind): boolean | undefined
  /** Emits code that does what `decode` does, and gives the name that holds the result. */
  compileDecode?(emit: Emitter, input: string): string
  /** Emits code that does what `encode` does, and gives an expression for the result. */
  compileEncode?(emit: Emitter, value: string): string
  /** Without this hook, the whole input counts as read. */
  reads?(): Reads
  readonly jsonSchema?: ((writer: SchemaWriter) => JsonSchema) | undefined
  readonly choices?: Choices | undefined
  /** The same node with each of its parts changed. A wrapper gives `inner` and `rewrap` in its place, a list `mapItems`. */
  mapParts?(change: (part: Description) => Description): Description
  /** For a wrapper: the description that gets its input. */
  readonly inner?: Description
  /** For a wrapper: the same wrapper around another description. */
  rewrap?(inner: Description): Description
  /** For a list: the same list with other items. */
  mapItems?(change: (item: Description) => Description): Description
  /** For a node that takes its value out of another's: that other, and `path` as it runs in its value. */
  redirect?(path: Path): readonly [Description, Path]
  /** The node to use in place of this one under a text format, such as one that asks for its input's text. */
  inFormat?(format: { readonly name: string; readonly sourceText?: SourceTextKind }): Description | undefined
  /** For `prepare`: readies what it would at its first use, and hands `compile` what it runs beside its parts. */
  prepare?(compile: (description: Description) => void): void
  /** For a choice: the member that reads an object, where the part of it that has come so far settles that. */
  memberFor?(input: unknown): Description | undefined
  /** For `compose`: what gets the value of `inner`. */
  readonly next?: Description | undefined
  /** For a struct. */
  readonly fields?: Fields
  readonly unknownKeys?: UnknownKeys
  /** For the wrapper that `addRule` makes. */
  readonly rules?: readonly Rule[]
}

/** The immutable node behind a codec: its definition, with the defaults filled in. */
export interface Description extends Definition {
  readonly kind: NodeKind | (string & {})
  readonly expected: string
  admits(kind: Kind): boolean | undefined
  /** Private to the engine. */
  readonly cache: unknown
}

/** What the engine works out about a description as it is used. */
export interface Cache {
  readonly heat: { decode: number; encode: number }
  // These are added once and never changed, so that the engine can take them for constants.
  decode?: Description['decode']
  encode?: Description['encode']
  decoded?: Description
  /** The first codec that was made of it, which its errors name. */
  codec?: Decoder<unknown, unknown>
}

export const same = <A>(value: A): A => value

/**
 * Makes a node that serves as a part of others, and needs no codec of its own. Unlike `defineCodec`, it takes the hooks
 * as they are: they get no `this`, and `decode` must try with `run.attempt` whatever it may recover from.
 */
export const describe = (definition: Definition): Description => ({
  kind: 'extension',
  expected: definition.name,
  admits: () => undefined,
  ...definition,
  cache: { heat: { decode: 0, encode: 0 } } satisfies Cache,
})

/** Describes the values that pass a test, unchanged. */
export const guard = (name: string, is: (value: unknown) => boolean): Description =>
  describe({
    name,
    decode: (input, run) => (is(input) ? input : run.mismatch(name, input)),
    encode: same,
  })

/** The description of what `description` decodes to. It takes decoded values, and gives them normalised. */
export const decodedSide = (description: Description): Description => {
  const cache = description.cache as Cache
  const { is } = description
  cache.decoded ??= description.decoded?.() ?? (is ? guard(description.name, is) : description)
  return cache.decoded
}
