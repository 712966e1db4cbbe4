import type { ReadJob } from '@unmarshal/core/format'

/** How JSON text is read. */
export interface ReadOptions {
  /** Accepts comments and trailing commas. */
  readonly relaxed?: boolean
  /** Reads and writes `NaN`, `Infinity` and `-Infinity`, as Python does. `number` still refuses them; `float` takes them. */
  readonly nonFinite?: boolean
  /** Under `unknown` and among the keys that a struct keeps, an integer too large for a number is a bigint. */
  readonly bigIntegers?: boolean
  /** The encoding of bytes that have no byte-order mark: any label that `TextDecoder` knows. Default: UTF-8 or UTF-16. */
  readonly encoding?: string
  /** Whether the last of two equal keys counts, as in `JSON.parse`, or they are an issue. Default `'last'`. */
  readonly duplicateKeys?: 'last' | 'reject'
  /** How many objects and arrays may lie inside one another, skipped ones too. Default: the setting, 512. */
  readonly maxDepth?: number
  /** How many digits an integer may have where it is read as a bigint. Default: the setting, 1,000. */
  readonly maxDigits?: number
  /** The size of one document, 512 MiB by default, or of one streamed item, 64 MiB by default. */
  readonly maxBytes?: number
}

/** How JSON text is written. */
export interface WriteOptions {
  /** The indentation, as `JSON.stringify` takes it. Default: none, all on one line. */
  readonly indent?: number | string
  /** Writes `NaN`, `Infinity` and `-Infinity` as Python does. */
  readonly nonFinite?: boolean
}

/** Options of `json`. */
export interface JsonOptions extends ReadOptions, WriteOptions {}

/** What the reader is told about one text. */
export type Job = ReadJob<ReadOptions>

/**
 * From this size on, failing must not cost more memory than succeeding. So `JSON.parse` does not stand in for the kernel,
 * and a container that no codec takes is read as an empty one.
 */
export const LARGE: number = 2 ** 20
