import { failure } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { fromJsonSchema } from '../index.ts'

test.each([
  ['date', ['2024-02-29'], ['2023-02-29', '2024-1-01']],
  ['time', ['09:30:00.5+02:00', '23:59:60z', '15:59:60-08:00'], ['09:30:00', '24:00:00Z', '12:00:60Z']],
  [
    'date-time',
    ['2024-05-31t09:30:00Z', '0000-01-01T00:00:00+01:00'],
    ['2024-05-31 09:30:00Z', '2024-02-30T09:30:00Z'],
  ],
  ['duration', ['P1Y2M3DT4H5M6S', 'PT36H', 'P2W'], ['P', 'P1YT', 'P1D2H', 'P1Y2W', 'PT1D']],
  ['email', ['a@example.org'], ['a..b@example.org']],
  ['hostname', ['a.example.org'], ['-a.org']],
  ['ipv4', ['192.0.2.1'], ['192.0.2.256']],
  ['ipv6', ['::1'], [':::']],
  ['uri', ['urn:a:b'], ['/a', 'http://a b']],
  ['uri-reference', ['', '/a:b', '//host/a', '#a', 'a:b'], ['\\a', '1:b', '#a#b']],
  ['iri', ['http://ƒøø.example/π'], ['/π', 'http://a/ b']],
  ['iri-reference', ['/π'], ['\\π']],
  ['uri-template', ['/a/{b:1}/{+c,d.e*}'], ['/a/{b', '{}', '{a..b}', '{a:0}']],
  ['uuid', ['99c17cbb-656f-f64a-040f-1a4568f03487'], ['99c17cbb']],
  ['json-pointer', ['', '/a~0/~1'], ['a', '/~2']],
  ['relative-json-pointer', ['0', '1/a', '2#'], ['', '/a', '01/a', '0##']],
  ['regex', ['^a+$'], ['(']],
  ['byte', ['', 'YQ=='], ['YQ', 'Y===']],
  ['int32', [2 ** 31 - 1, 'a'], [2 ** 31, 1.5]],
  ['int64', [2n ** 63n - 1n], [2n ** 63n]],
])('%s is checked on request', (format, good, bad) => {
  const codec = fromJsonSchema({ format }, { formats: true })
  expect([...good, null, ...bad].filter(codec.is)).toEqual([...good, null])
  expect(bad.every(fromJsonSchema({ format }).is)).toBe(true)
})

test('an unknown format throws, unless it has a test or is let through', () => {
  const schema = { properties: { a: { format: 'even' }, b: { format: 'toString' }, c: { format: 'date' } } }
  expect(() => fromJsonSchema(schema, { formats: true })).toThrow(
    '#/properties/a/format: cannot check the format "even"',
  )
  expect(() => fromJsonSchema(schema, { formats: { even: false } })).toThrow(
    'cannot check the format "toString"',
  )
  const codec = fromJsonSchema(schema, {
    formats: { even: (text) => text.length % 2 === 0, toString: false },
  })
  expect(failure(codec, { a: 'x', b: 'x', c: 'x' })).toMatchObject([
    { code: 'invalid_format', path: ['a'], params: { format: 'even' } },
    { code: 'iso_date', path: ['c'] },
  ])
})
