import { dateTime, isRight } from '@unmarshal/core'
import { type Rule, show } from '@unmarshal/core/extend'
import { email, guid, hostname, int32, int64, ipv4, ipv6, isoDate, url } from '@unmarshal/refine'
import type { Format } from '../reading/node.ts'
import { refuse, type Spot } from '../reading/refusal.ts'
import { ruleOf } from './rules.ts'

/** By name, the test of a string, or `false` for a format that is not to be checked. */
export type OwnFormats = Readonly<Record<string, ((text: string) => boolean) | false>>

type Test = (text: string) => boolean

const matching =
  (expression: RegExp): Test =>
  (text) =>
    expression.test(text)

const DATE = ruleOf(isoDate())
const URI = ruleOf(url())

const isTime: Test = (text) => isRight(dateTime.decode(`2000-01-01T${text}`))
const isUri: Test = (text) => !!URI.test?.(text)

/** RFC 3986, section 4.2: a relative one is what follows a scheme, but with no colon in its first segment. */
const isUriReference: Test = (text) => isUri(/^[^/?#]*:/.test(text) ? text : `x:${text}`)

/** RFC 3987, section 3.1: an IRI is a URI once its other characters are percent-encoded. */
const asUri = (text: string): string => text.replace(/[^\0-\x9f\p{Cs}\p{NChar}]/gu, '%00')

const isPointer: Test = (text) => /^(\/|$)/.test(text) && !/~(?![01])/.test(text)

// RFC 3339, appendix A.
const TIME_PART = 'T(\\d+H(\\d+M(\\d+S)?)?|\\d+M(\\d+S)?|\\d+S)'
const DURATION = new RegExp(
  `^P((\\d+Y(\\d+M(\\d+D)?)?|\\d+M(\\d+D)?|\\d+D)(${TIME_PART})?|${TIME_PART}|\\d+W)$`,
)

// RFC 6570, section 2.
const VARIABLE = /^(?!\.)(?!.*\.(\.|$|[*:]))[\w%.]+(\*|:[1-9]\d{0,3})?$/
const isTemplate: Test = (text) =>
  !/%(?![\da-f]{2})/i.test(text) &&
  text
    .split(/\{[+#./;?&=,!@|]?([^{}]*)}/)
    .every((part, index) =>
      index % 2 ? part.split(',').every((name) => VARIABLE.test(name)) : !/[\p{Cc} "<>\\^`{|}]/u.test(part),
    )

const isExpression: Test = (text) => {
  try {
    return !!new RegExp(text, 'u')
  } catch {
    return false
  }
}

const textRule = (format: string, expected: string, test: Test): Rule => ({
  name: format,
  test: (text) => test(text as string),
  issue: (text) => ({
    code: 'invalid_format',
    message: `expected ${expected}, got ${show(text)}`,
    params: { format },
  }),
})

const TESTS: Readonly<Record<string, readonly [expected: string, test: Test]>> = {
  'date-time': [
    'a date and time, as in 2024-05-31T09:30:00Z',
    (text) => /^.{10}t/i.test(text) && !!DATE.test?.(text.slice(0, 10)) && isTime(text.slice(11)),
  ],
  time: ['a time with an offset, as in 09:30:00Z', isTime],
  duration: ['a duration, as in P1DT12H', matching(DURATION)],
  'uri-reference': ['a URI reference', isUriReference],
  iri: ['an IRI', (text) => isUri(asUri(text))],
  'iri-reference': ['an IRI reference', (text) => isUriReference(asUri(text))],
  'uri-template': ['a URI template', isTemplate],
  'json-pointer': ['a JSON Pointer', isPointer],
  'relative-json-pointer': [
    'a relative JSON Pointer',
    (text) => /^\d/.test(text) && isPointer(text.replace(/^(0|[1-9]\d*)(#$)?/, '')),
  ],
  regex: ['a regular expression', isExpression],
  byte: ['base64', (text) => text.length % 4 === 0 && /^[a-z\d+/]*={0,2}$/i.test(text)],
}

const STEPS = { date: isoDate, email, hostname, ipv4, ipv6, uri: url, uuid: guid }

const CHECKS = new Map<string, Format['check']>([
  ...Object.entries(STEPS).map(([name, step]) => [name, { type: 'string', rule: ruleOf(step()) }] as const),
  ...Object.entries(TESTS).map(
    ([name, words]) => [name, { type: 'string', rule: textRule(name, ...words) }] as const,
  ),
  ['int32', { type: 'number', rule: ruleOf(int32()) }],
  ['int64', { type: 'number', rule: ruleOf(int64()) }],
  // In OpenAPI these say how to store or show a value, and rule out none.
  ...['float', 'double', 'binary', 'password'].map((name) => [name, undefined] as const),
])

/** A promise would count as true, whatever it came to hold. */
const synchronous =
  (name: string, test: Test): Test =>
  (text) => {
    const answer = test(text)
    if (typeof Object(answer).then !== 'function') return answer
    throw new TypeError(`the test of the format ${show(name)} gave a promise, which decode cannot wait for`)
  }

/** What a `format` means under the option `formats`. */
export const formatNamed = (formats: boolean | OwnFormats, name: string, spot: Spot): Format => {
  const test = typeof formats === 'object' && Object.hasOwn(formats, name) ? formats[name] : undefined
  if (!formats || test === false) return { name }
  if (test)
    return {
      name,
      check: {
        type: 'string',
        rule: textRule(name, `a string of the format ${show(name)}`, synchronous(name, test)),
      },
    }
  return CHECKS.has(name)
    ? { name, check: CHECKS.get(name) }
    : refuse(
        spot,
        `cannot check the format ${show(name)}; give its test in the option formats, or false to leave it unchecked`,
      )
}
