import { problems } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import * as c from '../index.ts'

test('echoed input is short, and has no control characters', () => {
  expect(problems(c.record(c.string, c.int), { 'a\nb': `\x1b[2J\u009b\u202e${'x'.repeat(99)}` })).toEqual([
    `$["a\\nb"]: expected an integer, got "\\u001b[2J\\u009b\\u202e${'x'.repeat(34)}…"`,
  ])
})

test('decodeOrThrow throws the issues', () => {
  expect(() => c.decodeOrThrow(c.array(c.int), [null])).toThrow(
    expect.objectContaining({
      name: 'DecodeError',
      message: '$[0]: expected an integer, got null',
      issues: [expect.objectContaining({ path: [0] })],
    }),
  )
})

test('tryEncode checks, then encodes', () => {
  const Event = c.struct({ at: c.unixMillis })
  expect(c.tryEncode(Event, { at: new Date(3) })).toEqual({ _tag: 'Right', right: { at: 3 } })
  expect(c.formatErrors(c.tryEncode(Event, { at: 3 }).left)).toBe('$.at: expected a valid date, got 3')
})

test('restyle', () => {
  const names = ['userID', 'HTTPServer', 'utf8Text', 'Sha256', 'NOT_FOUND', '_id', 'größeWert']
  expect(names.map((name) => c.restyle(name, 'snake_case'))).toEqual([
    'user_id',
    'http_server',
    'utf8_text',
    'sha256',
    'not_found',
    '_id',
    'größe_wert',
  ])
  expect(
    ['camelCase', 'PascalCase', 'kebab-case', 'SCREAMING_SNAKE_CASE'].map((style) =>
      c.restyle('XMLHttp2Request', style),
    ),
  ).toEqual(['xmlHttp2Request', 'XmlHttp2Request', 'xml-http2-request', 'XML_HTTP2_REQUEST'])
  expect(() => c.restyle('a', 'snake')).toThrow('unknown naming style')
})
