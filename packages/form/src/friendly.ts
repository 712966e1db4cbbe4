import type { Issue, WordableIssue } from '@unmarshal/core'
import { timeOf } from '@unmarshal/core/extend'

type Params = WordableIssue['params']

/** A bound as people write it. */
const amount = (bound: unknown): string => {
  const time = timeOf(bound)
  return time === undefined ? String(bound) : new Date(time).toISOString().replace('T00:00:00.000Z', '')
}

const counted = (count: unknown, { type }: Params): string =>
  `${count} ${type ? 'item' : 'character'}${count === 1 ? '' : 's'}`

const sized = (bound: string, count: unknown, params: Params): string =>
  `Must ${params.type ? 'have' : 'be'} ${bound} ${counted(count, params)}`

const ordered = (bound: unknown, forNumbers: string, forDates: string): string =>
  `Must be ${timeOf(bound) === undefined ? forNumbers : forDates} ${amount(bound)}`

const TYPES: readonly [RegExp, string][] = [
  [/date|since 1970/i, 'Must be a date'],
  [/integer|bigint/, 'Must be a whole number'],
  [/number/i, 'Must be a number'],
  [/boolean|"true"/, 'Must be yes or no'],
  [/^string$/, 'Must be text'],
  [/^array$/, 'Must be a list'],
  [/File|Blob/, 'Must be a file'],
]

const FORMATS: Readonly<Record<string, string>> = {
  dateTime: 'date',
  unixSeconds: 'date',
  unixMillis: 'date',
  bigintFromString: 'integer',
}

const typed = (expected: unknown): string =>
  TYPES.find(([name]) => name.test(String(expected)))?.[1] ?? 'Not valid'

const within = ({ min, max }: Params): string => `Must be between ${amount(min)} and ${amount(max)}`

const isPlain = (value: unknown): boolean => typeof value !== 'object' || !value

const listed = ({ allowed }: Params): string =>
  Array.isArray(allowed) && allowed.length <= 10 && allowed.every(isPlain)
    ? `Must be ${allowed.length > 1 ? 'one of: ' : ''}${allowed.map(String).join(', ')}`
    : 'Not one of the choices'

const itemCount = ({ length, min, max }: Params): string => {
  const list = { type: 'array' }
  if ((length ?? max) === 0) return 'Must be empty'
  if (length !== undefined) return sized('exactly', length, list)
  if (max === undefined) return sized('at least', min, list)
  return min ? `Must have ${min} to ${max} items` : sized('at most', max, list)
}

const WORDING: Readonly<Record<string, string | ((params: Params) => string)>> = {
  missing: 'Required',
  invalid_type: ({ expected, received }) => (received === 'null' ? 'Required' : typed(expected)),
  invalid_value: listed,
  invalid_format: ({ format }) => typed(FORMATS[String(format)] ?? format),
  invalid_length: itemCount,
  unsafe_integer: 'Too large',
  unknown_key: ({ suggestion }) => `Not a known field${suggestion ? `; did you mean ${suggestion}?` : ''}`,
  duplicate_key: 'Given more than once',
  no_match: 'Not valid',
  ambiguous: 'Fits more than one of the choices',
  excluded: 'Not allowed',
  contains: ({ min, max }) =>
    `${sized(min === undefined ? 'at most' : 'at least', min ?? max, { type: 'array' })} of the required kind`,
  conflict: 'Conflicts with another value',
  filtered: 'Holds an item that is not allowed',
  cannot_encode: 'Cannot be saved',
  syntax: 'Cannot be read',
  empty: 'Required',
  encoding: 'Cannot be read; save it as UTF-8',
  compressed: 'Cannot be read; unpack it first',
  http_status: 'The request failed',
  error_event: 'The server reported an error',
  too_deep: 'Nested too deeply',
  too_large: 'Too large',
  too_many_digits: ({ max }) => `Must have at most ${max} digits`,
  too_many_aliases: 'Too large',
  check: 'Not valid',
  min: ({ min }) => ordered(min, 'at least', 'on or after'),
  max: ({ max }) => ordered(max, 'at most', 'on or before'),
  greater_than: ({ bound }) => ordered(bound, 'more than', 'after'),
  less_than: ({ bound }) => ordered(bound, 'less than', 'before'),
  between: within,
  multiple_of: ({ step }) => `Must be a multiple of ${step}`,
  non_empty: ({ type }) => (type ? 'Must have at least 1 item' : 'Required'),
  min_length: (params) => sized('at least', params.min, params),
  max_length: (params) => sized('at most', params.max, params),
  length: (params) => sized('exactly', params.length, params),
  pattern: 'Not in the right format',
  starts_with: ({ prefix }) => `Must start with "${prefix}"`,
  ends_with: ({ suffix }) => `Must end with "${suffix}"`,
  includes: ({ text }) => `Must include "${text}"`,
  unique: 'Must not be repeated',
  email: 'Must be an e-mail address',
  public_email: 'Must be an e-mail address',
  url: 'Must be a URL',
  web_url: 'Must be a web address that starts with http:// or https://',
  uuid: 'Must be a UUID',
  guid: 'Must be a GUID',
  ulid: 'Must be a ULID',
  iso_date: 'Must be a date, as YYYY-MM-DD',
  iso_time: 'Must be a time, as HH:MM',
  ip: 'Must be an IP address',
  ipv4: 'Must be an IPv4 address',
  ipv6: 'Must be an IPv6 address',
  cidr: 'Must be an address range, such as 192.0.2.0/24',
  hostname: 'Must be a host name',
}

/**
 * Words an issue for the people who fill in a form, from its `code` and `params` alone. It never echoes their input.
 *
 * @example
 * const before = c.configure({ messages: friendly })
 * c.int['~standard'].validate('x').issues?.[0].message // => 'Must be a whole number'
 * c.configure(before)
 */
export const friendly = ({ code, params = {} }: Pick<Issue, 'code' | 'params'>): string | undefined => {
  if (/^u?int\d+$/.test(code)) return `Must be a whole number between ${params.min} and ${params.max}`
  const wording = Object.hasOwn(WORDING, code) ? WORDING[code] : undefined
  return typeof wording === 'function' ? wording(params) : wording
}
