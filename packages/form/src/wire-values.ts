// What the writers of forms and of variables need to know about a wire value.

import { isDictionary, refuseToEncode } from '@unmarshal/core/extend'
import { verbatimTextOf } from '@unmarshal/core/format'

/**
 * The short spelling writes a list as `a=1&a=2` or `A=1,2`, and nothing for an empty object. The explicit one is for
 * values that this would change. It writes an index for each item, and an empty string for an empty object.
 */
export type Spelling = 'short' | 'explicit'

export const isSingle = (value: unknown): boolean => !Array.isArray(value) && !isDictionary(value)

/** Throws from `encode`. The message must quote no value, and no key that is a secret. */
export const refuse = (message: string): never => refuseToEncode(message, { isSecretFree: true })

/** Names the type of a value for a message. The value itself may be a secret. */
export const typeNameOf = (value: unknown): string =>
  typeof value === 'object' ? Object.prototype.toString.call(value).slice(8, -1) : typeof value

/** The text of a single value. */
export const textOf = (value: unknown): string => {
  if (/^(string|number|bigint|boolean)$/.test(typeof value))
    return Object.is(value, -0) ? '-0' : String(value)
  return verbatimTextOf(value) ?? refuse(`a value of type ${typeNameOf(value)} has no form as text`)
}
