import type { Step } from '@unmarshal/core'
import type { JsonSchema } from '@unmarshal/core/extend'
import { isEmail, isIpv4, isIpv6, isUri } from './addresses.ts'
import { builtIn } from './built-in.ts'

const format = (
  code: string,
  expected: string,
  test: (text: string) => boolean,
  schema: JsonSchema,
  message?: string,
): Step<string> =>
  builtIn<string>(
    { code, expected, test, jsonSchema: (type) => (type === 'string' ? schema : undefined) },
    message,
  )

/**
 * An e-mail address by RFC 5321: ASCII, with a plain or quoted local part, and a domain or an address literal.
 *
 * @example
 * c.pipe(c.string, email()).is('a..b@example.org') // => false
 */
export const email = (message?: string): Step<string> =>
  format('email', 'an e-mail address', isEmail, { format: 'email' }, message)

/** An absolute URI by RFC 3986, of any scheme. Add `pattern` to allow only some. */
export const url = (message?: string): Step<string> =>
  format('url', 'a URL', isUri, { format: 'uri' }, message)

const HEX = '[0-9a-fA-F]'
const UUID = `^(?:${HEX}{8}-${HEX}{4}-[1-8]${HEX}{3}-[89abAB]${HEX}{3}-${HEX}{12}|0{8}(?:-0{4}){3}-0{12}|[fF]{8}(?:-[fF]{4}){3}-[fF]{12})$`

/** A UUID by RFC 9562: of version 1 to 8, or the nil or the max UUID. */
export const uuid = (message?: string): Step<string> => {
  const expression = new RegExp(UUID)
  return format('uuid', 'a UUID', (text) => expression.test(text), { format: 'uuid', pattern: UUID }, message)
}

// An impossible day parses as none, or as a day of the next month.
const isFullDate = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).getUTCDate() === Number(text.slice(8))

/** A day that exists, as `YYYY-MM-DD` (RFC 3339's `full-date`). It stays a string. */
export const isoDate = (message?: string): Step<string> =>
  format('iso_date', 'a date that exists, as YYYY-MM-DD', isFullDate, { format: 'date' }, message)

/** An IPv4 address without leading zeros, or an IPv6 address without a zone. */
export const ip = (message?: string): Step<string> =>
  format(
    'ip',
    'an IP address',
    (text) => isIpv4(text) || isIpv6(text),
    { anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] },
    message,
  )
