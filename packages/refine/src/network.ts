import type { Step } from '@unmarshal/core'
import { endsInNumber, isCidr, isEmail, isHostname, isIpv4, isIpv6, isWebUrl } from './addresses.ts'
import { format } from './formats.ts'

/**
 * An address that a browser would open, over http or https. Unlike `url`, it takes what people really write:
 * letters of any script, spaces and brackets.
 *
 * @example
 * c.pipe(c.string, webUrl()).is('https://example.org/Köln?a[]=1') // => true
 */
export const webUrl = (message?: string): Step<string> =>
  format(
    {
      code: 'web_url',
      expected: 'an http or https address',
      test: isWebUrl,
      schema: { pattern: '^[hH][tT][tT][pP][sS]?://' },
    },
    message,
  )

/**
 * An e-mail address that mail from the internet can reach: that of `email`, with a domain that has a dot.
 *
 * @example
 * c.pipe(c.string, publicEmail()).is('root@localhost') // => false
 */
export const publicEmail = (message?: string): Step<string> =>
  format(
    {
      code: 'public_email',
      expected: 'an e-mail address',
      test: (text) => isEmail(text) && PUBLIC_DOMAIN.test(text),
      hint: (text) => (isEmail(text) ? 'its domain needs a dot and a name after it, as in example.org' : ''),
      schema: { format: 'email', pattern: PUBLIC_DOMAIN.source },
    },
    message,
  )

const PUBLIC_DOMAIN = /@[^@[]*\.[A-Za-z][^@.]*$/

/**
 * An IPv4 address without leading zeros.
 *
 * @example
 * c.pipe(c.string, ipv4()).is('192.0.2.1') // => true
 */
export const ipv4 = (message?: string): Step<string> =>
  format({ code: 'ipv4', expected: 'an IPv4 address', test: isIpv4, schema: { format: 'ipv4' } }, message)

/**
 * An IPv6 address without a zone.
 *
 * @example
 * c.pipe(c.string, ipv6()).is('2001:db8::1') // => true
 */
export const ipv6 = (message?: string): Step<string> =>
  format({ code: 'ipv6', expected: 'an IPv6 address', test: isIpv6, schema: { format: 'ipv6' } }, message)

/**
 * An IPv4 or IPv6 address with the length of its prefix (RFC 4632, RFC 4291). Bits after the prefix may be set.
 *
 * @example
 * c.pipe(c.string, cidr()).is('192.0.2.0/24') // => true
 */
export const cidr = (message?: string): Step<string> =>
  format(
    {
      code: 'cidr',
      expected: 'an address and a prefix length, such as 192.0.2.0/24',
      test: isCidr,
      schema: { pattern: '^[0-9A-Fa-f:.]+/(0|[1-9][0-9]{0,2})$' },
    },
    message,
  )

const whyNoHostname = (text: string): string => {
  if (isIpv4(text) || isIpv6(text)) return 'check an address with ip()'
  return endsInNumber(text) ? 'its last label cannot be all digits' : ''
}

/**
 * A host name by RFC 1123: ASCII labels of up to 63 characters and 253 in all, perhaps with a dot at the end.
 * The last label cannot be all digits, so an IP address is rejected.
 *
 * @example
 * c.pipe(c.string, hostname()).is('db_1.example.org') // => false
 */
export const hostname = (message?: string): Step<string> =>
  format(
    {
      code: 'hostname',
      expected: 'a host name',
      test: isHostname,
      hint: whyNoHostname,
      schema: { format: 'hostname' },
    },
    message,
  )
