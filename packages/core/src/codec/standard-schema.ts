import type { Issue } from '../ground/issue.ts'

/**
 * `T`, in a form that TypeScript does not hold against an assignment. So a codec that takes more than it writes
 * is still a `Codec<A, O>`.
 */
export type Unchecked<T> = [T] extends [infer Same] ? Same : never

export type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] }

/** The `~standard` property of Standard Schema v1. Its input type is `Wider`, unless that is `never`. */
export interface StandardProps<Input, Output, Wider = never> {
  readonly version: 1
  readonly vendor: string
  /** For a codec with an asynchronous check, this gives a promise of the result. */
  readonly validate: (
    input: unknown,
    options?: { readonly libraryOptions?: Record<string, unknown> | undefined } | undefined,
  ) => StandardResult<Output>
  readonly types?:
    | { readonly input: [Wider] extends [never] ? Input : Unchecked<Wider>; readonly output: Output }
    | undefined
}
