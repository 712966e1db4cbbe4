// Other languages write some values in ways that Temporal does not read. These functions rewrite them to its syntax.
import { Refusal } from './from-text.ts'
import { GO_SUFFIX, isAbbreviation } from './zone.ts'

/** The pattern of what Go's `Time.String` prints. */
export const GO_TIME: string = String.raw`\d{4}-\d\d-\d\d [\d:.]+ [+-]\d{4}(?! BC$)${GO_SUFFIX}`

/** Rewrites `2024-05-31 11:30:00 +0200 CEST m=+0.001` to `2024-05-31T11:30:00+0200`. */
export const fromGoTime = (text: string): string =>
  text.replace(/^([\d-]+) ([\d:.]+) ([+-]\d{4}) .*/, '$1T$2$3')

/** Java puts a sign on each part of a duration, and Temporal one on the whole. Rewrites `P-1Y-2M` to `-P1Y2M`. */
export const fromSignedParts = (text: string): string | Refusal => {
  const parts = [...text.matchAll(/(?<=[a-z])([+-]?)([\d.,]+)/gi)]
  const signs = parts.filter(([, , amount]) => /[1-9]/.test(amount)).map(([, sign]) => sign === '-')
  if (signs.includes(true) && signs.includes(false))
    return new Refusal('a Temporal.Duration cannot have both positive and negative parts')
  const isNegative = text.startsWith('-') !== signs.includes(true)
  return (isNegative ? '-' : '') + text.replace(/^[+-]|(?<=[a-z])[+-](?=\d)/gi, '')
}

/** The standard forbids a zone such as `[BST]`, but a polyfill may pass it on to `Intl`, which reads it as Bangladesh. */
export const requireIanaZone = (text: string): string | Refusal =>
  isAbbreviation(/\[!?([^\]]*)]/.exec(text)?.[1] ?? '')
    ? new Refusal('its zone must be an IANA name such as Europe/Oslo, not an abbreviation')
    : text
