import type { Issue } from '../ground/issue.ts'

/** The `~standard` property of Standard Schema v1. */
export interface StandardProps<Input, Output> {
  readonly version: 1
  readonly vendor: string
  readonly validate: (
    input: unknown,
    options?: { readonly libraryOptions?: Record<string, unknown> | undefined } | undefined,
  ) => { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] }
  readonly types?: { readonly input: Input; readonly output: Output } | undefined
}
