import { addRule, type Step } from './rules.ts'

/** What `annotate` takes. `examples` are given as wire values. */
export interface Annotations {
  /** The codec is written once, under this name in `$defs`, and referred to wherever it is used. */
  readonly id?: string
  readonly title?: string
  readonly description?: string
  readonly examples?: readonly unknown[]
  readonly deprecated?: boolean
}

/**
 * Adds notes for JSON Schema. Decoding and encoding stay as they are.
 *
 * @example
 * c.pipe(c.string, c.annotate({ description: 'The name on the account' }))
 */
export const annotate = (annotations: Annotations): Step<unknown> =>
  addRule({ name: 'annotate', pure: true, isNote: true, jsonSchema: () => ({ ...annotations }) })
