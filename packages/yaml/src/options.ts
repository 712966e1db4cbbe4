/** Options of `yaml` and `decodeDocuments`. */
export interface YamlOptions {
  /** Whether the last of two equal keys counts, or they are an issue. Default `'last'`. */
  readonly duplicateKeys?: 'last' | 'reject'
  /** The encoding of bytes that have no byte-order mark: any label that `TextDecoder` knows. Default: UTF-8 or UTF-16. */
  readonly encoding?: string
  /** The spaces for each level when writing. Default 2. */
  readonly indent?: number
  /** How many mappings and sequences may lie inside one another. Default: the setting, 512. */
  readonly maxDepth?: number
  /** How many digits an integer may have where it is read as a bigint. Default: the setting, 1,000. */
  readonly maxDigits?: number
  /** The size of the text. Default 512 MiB. */
  readonly maxBytes?: number
  /** How many values the aliases of one document may expand to. Default 100,000. */
  readonly maxAliasValues?: number
}
