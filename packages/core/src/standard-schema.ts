import type { Issue } from './errors/issue.ts'

/** The `~standard` property of Standard Schema v1. */
export interface StandardProps<Input, Output> {
  readonly version: 1
  readonly vendor: string
  readonly validate: (
    input: unknown,
  ) => { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] }
  readonly types?: { readonly input: Input; readonly output: Output } | undefined
}
