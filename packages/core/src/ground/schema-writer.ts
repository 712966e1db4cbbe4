import type { Description } from './description.ts'
import type { Fields, UnknownKeys } from './field.ts'
import type { Rule } from './rule.ts'

/** A JSON Schema, as plain data. */
export type JsonSchema = { [keyword: string]: unknown }

/** What a description uses to write its JSON Schema, always in the 2020-12 dialect. */
export interface SchemaWriter {
  /** `beside` read the same input, so the keys that they name are not unknown to it. */
  of(description: Description, beside?: readonly Description[]): JsonSchema
  /** Like `of`, for a description that may hold itself. */
  reference(description: Description): JsonSchema
  /** With `isStrict`, the parents on its paths take no other keys either. */
  struct(fields: Fields, unknownKeys: UnknownKeys, isStrict?: boolean): JsonSchema
  record(key: Description, value: Description): JsonSchema
  rules(inner: Description, rules: readonly Rule[]): JsonSchema
  /** Throws with the place, or gives the empty schema where the caller allowed that. */
  inexpressible(what: string): JsonSchema
  /** @internal Calls `write` for a sensitive value, and leaves the defaults out of all that it writes. */
  withoutDefaults?(write: () => JsonSchema): JsonSchema
}
