import type { Step } from '@unmarshal/core'
import { type JsonSchema, show } from '@unmarshal/core/extend'
import { isEmail, isIpv4, isIpv6, isUri, isWebUrl } from './addresses.ts'
import { builtIn } from './built-in.ts'

interface TextFormat {
  readonly code: string
  readonly expected: string
  readonly test: (text: string) => boolean
  readonly hint?: (text: string) => string
  readonly schema: JsonSchema
}

/** A check on the form of a string. */
export const format = ({ schema, ...check }: TextFormat, message?: string): Step<string> =>
  builtIn<string>({ ...check, jsonSchema: (type) => (type === 'string' ? schema : undefined) }, message)

/**
 * An e-mail address by RFC 5321: ASCII, with a plain or quoted local part, and a domain or an address literal.
 *
 * @example
 * c.pipe(c.string, email()).is('a..b@example.org') // => false
 */
export const email = (message?: string): Step<string> =>
  format(
    { code: 'email', expected: 'an e-mail address', test: isEmail, schema: { format: 'email' } },
    message,
  )

const whyNoUri = (text: string): string => {
  if (!isWebUrl(text)) return /^[a-z][a-z\d+.-]*:/i.test(text) ? '' : 'it needs a scheme, such as https://'
  const [char] = /[^\w.~!$&'()*+,;=%:@/?#-]/u.exec(text) ?? []
  return `${char ? `${show(char)} must be percent-encoded` : 'RFC 3986 does not allow it'}; webUrl() takes what a browser does`
}

/** An absolute URI by RFC 3986, of any scheme. Add `pattern` to allow only some. */
export const url = (message?: string): Step<string> =>
  format({ code: 'url', expected: 'a URL', test: isUri, hint: whyNoUri, schema: { format: 'uri' } }, message)

const UUID =
  /^(?:[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|0{8}(?:-0{4}){3}-0{12}|[fF]{8}(?:-[fF]{4}){3}-[fF]{12})$/
const GUID = /^[0-9a-fA-F]{8}(?:-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$/

const matching = (expression: RegExp): Pick<TextFormat, 'test' | 'schema'> => ({
  test: (text) => expression.test(text),
  schema: { pattern: expression.source },
})

const whyNoUuid = (text: string): string =>
  GUID.test(text)
    ? `its ${/[1-8]/.test(text[14]) ? 'variant' : 'version'} is none of RFC 9562; guid() takes any`
    : ''

/** A UUID by RFC 9562: of version 1 to 8, or the nil or the max UUID. */
export const uuid = (message?: string): Step<string> =>
  format(
    {
      code: 'uuid',
      expected: 'a UUID',
      ...matching(UUID),
      hint: whyNoUuid,
      schema: { format: 'uuid', pattern: UUID.source },
    },
    message,
  )

/**
 * Any hexadecimal digits in groups of 8, 4, 4, 4 and 12, as databases and Windows make them.
 *
 * @example
 * c.pipe(c.string, guid()).is('3a1b2c4d-5e6f-ee11-809a-0123456789ab') // => true
 */
export const guid = (message?: string): Step<string> =>
  format({ code: 'guid', expected: 'a GUID', ...matching(GUID) }, message)

/**
 * A ULID: 26 characters of Crockford's base 32, in any case, that fit 128 bits.
 *
 * @example
 * c.pipe(c.string, ulid()).is('01JFH3M5C8Q2W7X9YB4D6E0GKR') // => true
 */
export const ulid = (message?: string): Step<string> =>
  format(
    { code: 'ulid', expected: 'a ULID', ...matching(/^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/) },
    message,
  )

// An impossible day parses as none, or as a day of the next month.
const isFullDate = (text: string): boolean =>
  /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).getUTCDate() === Number(text.slice(8))

/** A day that exists, as `YYYY-MM-DD` (RFC 3339's `full-date`). It stays a string. */
export const isoDate = (message?: string): Step<string> =>
  format(
    {
      code: 'iso_date',
      expected: 'a date that exists, as YYYY-MM-DD',
      test: isFullDate,
      schema: { format: 'date' },
    },
    message,
  )

/**
 * A time of day without an offset: `HH:MM`, perhaps with seconds and their fraction. It stays a string.
 *
 * @example
 * c.pipe(c.string, isoTime()).is('24:00') // => false
 */
export const isoTime = (message?: string): Step<string> =>
  format(
    {
      code: 'iso_time',
      expected: 'a time of day, as HH:MM or HH:MM:SS',
      ...matching(/^(?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?$/),
    },
    message,
  )

/** An IPv4 address without leading zeros, or an IPv6 address without a zone. */
export const ip = (message?: string): Step<string> =>
  format(
    {
      code: 'ip',
      expected: 'an IP address',
      test: (text) => isIpv4(text) || isIpv6(text),
      schema: { anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] },
    },
    message,
  )
