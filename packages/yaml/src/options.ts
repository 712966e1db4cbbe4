// It is the type of a method, so that a function may declare which of the three it takes.
/** Turns a tagged value into a wire value. It gets a string, a list or an object. */
export type TagReader = { read(value: unknown): unknown }['read']

/** Options of `yaml` and `decodeDocuments`. */
export interface YamlOptions {
  /**
   * What becomes of an application's tag, such as `!Ref`. With `'keep'` it reads as `{ tag, value }`, and is written back.
   * Or name a function for each tag, which gets the tagged value. Without this, a tag is an issue where the codec reads.
   */
  readonly tags?: 'keep' | { readonly [tag: string]: TagReader }
  /** How scalars are read where a document has no `%YAML` directive. Without it: as in 1.2, but `0644` is an issue. */
  readonly version?: '1.1' | '1.2'
  /** Whether the last of two equal keys counts, or they are an issue. Default `'last'`. */
  readonly duplicateKeys?: 'last' | 'reject'
  /** The encoding of bytes that have no byte-order mark: any label that `TextDecoder` knows. Default: UTF-8 or UTF-16. */
  readonly encoding?: string
  /** Under `unknown` and among the keys that a struct keeps, an integer too large for a number is a bigint. */
  readonly bigIntegers?: boolean
  /** The spaces for each level when writing. Default 2. */
  readonly indent?: number
  /** How many mappings and sequences may lie inside one another. Default: the setting, 512. */
  readonly maxDepth?: number
  /** How many digits an integer may have where it is read as a bigint. Default: the setting, 1,000. */
  readonly maxDigits?: number
  /** The size of the text; for `decodeDocuments`, of each document. Default 128 MiB. */
  readonly maxBytes?: number
  /**
   * How many values the aliases of one document may expand to. Default 100,000. A higher number also raises
   * the limit of 10 million aliased characters, and the limits that the documents of one text share.
   */
  readonly maxAliasValues?: number
}
