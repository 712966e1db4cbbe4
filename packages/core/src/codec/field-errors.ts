import type { Errors } from 'io-ts'
import { issues } from '../engine/errors.ts'

/**
 * The messages of a Left by field, as a form shows them. The keys are paths with dots, and `''` for the root.
 *
 * @example
 * const result = c.struct({ tags: c.array(c.string) }).decode({ tags: [1] })
 * c.isLeft(result) && c.fieldErrors(result.left) // => { 'tags.0': ['expected a string, got 1'] }
 */
export const fieldErrors = (errors: Errors): Record<string, string[]> => {
  const byField = new Map<string, string[]>()
  for (const { path, message } of issues(errors))
    byField.set(path.join('.'), [...(byField.get(path.join('.')) ?? []), message])
  return Object.fromEntries(byField)
}
