import * as c from '@unmarshal/core'
import { form } from '@unmarshal/form'
import { json } from '@unmarshal/json'
import { at } from '@unmarshal/path'
import { decoded, encoded, failure, problems, refusal, roundTripped } from '@unmarshal/testing'
import { yaml } from '@unmarshal/yaml'
import { expect, test } from 'vitest'
import {
  base64,
  base64url,
  decimal,
  decimalFromString,
  float,
  hex,
  mapOf,
  setOf,
  urlObject,
} from './index.ts'

test.each([
  '2.10',
  '-0',
  '0.1',
  '1e3',
  '1E-400',
  '12',
  '9007199254740993',
  '0.30000000000000004',
  '123456789012345678901234567890.10',
])('decimal keeps %s in JSON and in YAML', (digits) => {
  const Row = c.struct({ p: decimal })
  expect(encoded(json(Row), roundTripped(json(Row), `{"p":${digits}}`))).toBe(`{"p":${digits}}`)
  expect(encoded(yaml(Row), roundTripped(yaml(Row), `p: ${digits}`))).toBe(
    `p: ${/e/i.test(digits) ? '!!float ' : ''}${digits}\n`,
  )
  expect(roundTripped(decimalFromString, digits)).toBe(digits)
})

test('a parsed number is a decimal only if it cannot have been rounded', () => {
  expect([2.1, 1e-7, 2 ** 53 - 1].map((value) => roundTripped(decimal, value))).toEqual([
    '2.1',
    '1e-7',
    '9007199254740991',
  ])
  for (const value of [0.1 + 0.2, 2 ** 53, 1e21])
    expect(problems(decimal, value)[0]).toMatch('may have been rounded')
  for (const digits of ['0.12345678901234567891', '1e-400', '1e400'])
    expect(refusal(decimal, digits)).toMatch('cannot hold')
  expect(refusal(json(decimal), '1,"admin":1')).toMatch('expected a decimal number')
  expect(problems(json(decimal), '"1"')).toEqual(['$: expected a number, got "1" (line 1, column 1)'])
  expect(decoded(yaml(c.array(decimal)), '[+.50, 1., 0x10]')).toEqual(['0.50', '1', '16'])
  for (const text of ['', '1,5', ' 1', '.5', 'NaN']) expect(problems(decimalFromString, text)).toHaveLength(1)
})

test('a form keeps the digits of a decimal too', () => {
  const Order = form(c.struct({ price: decimal }))
  expect(String(Order.encode(decoded(Order, 'price=2.10')))).toBe('price=2.10')
})

test('float takes what number does not', () => {
  expect(roundTripped(yaml(c.array(float)), '[.nan, -.inf, 1]')).toEqual([Number.NaN, -Infinity, 1])
  expect(problems(float, '1')).toEqual(['$: expected a number, got "1"'])
})

test.each(Object.entries({ base64, base64url, hex }))(
  '%s agrees with Buffer on every length and byte',
  (name, codec) => {
    const all = Uint8Array.from({ length: 300 }, (_, index) => index * 37)
    for (const bytes of [0, 1, 2, 3, 4, 5, 300].map((length) => all.slice(300 - length))) {
      const text = Buffer.from(bytes).toString(name)
      expect([encoded(codec, bytes), roundTripped(codec, text)]).toStrictEqual([text, bytes])
    }
  },
)

test.each([
  [base64, 'aGk', 'padding'],
  [base64, 'aG\nk=', 'line breaks'],
  [base64, 'a-k=', 'belongs to base64url'],
  [base64, 'a=k=', 'none of its digits'],
  [base64url, 'a+k', 'belongs to base64'],
  [base64url, 'aGkaG', 'cut off'],
  [base64url, 'aG=', 'cut off'],
  [hex, 'abc', 'cut off'],
  [hex, '0x', 'none of its digits'],
  [urlObject, 'example.org', 'no scheme'],
])('bad text gets its cause (%#)', (codec, text, cause) => {
  expect(problems(codec, text)[0]).toMatch(cause)
})

test('a URL is written as its href', () => {
  expect(encoded(urlObject, c.decodeOrThrow(urlObject, 'HTTP://example.org/ö'))).toBe(
    'http://example.org/%C3%B6',
  )
})

test('a Set loses no item', () => {
  expect(
    roundTripped(json(c.struct({ ids: at('l[*].id', setOf(c.bigint)) })), '{"l":[{"id":9007199254740993}]}')
      .ids,
  ).toEqual(new Set([9007199254740993n]))
  expect(problems(setOf(c.int), [1, 2, 1])).toEqual(['$[2]: expected no item twice, got 1 again'])
  expect([new Set(['a']), [1]].map(setOf(c.int).is)).toEqual([false, false])
})

test('a Map has keys of any type, and loses none', () => {
  expect(roundTripped(mapOf(c.bigint, c.int), { 1: 1, '9007199254740993': 2 })).toEqual(
    new Map([
      [1n, 1],
      [9007199254740993n, 2],
    ]),
  )
  expect(roundTripped(json(mapOf(c.string, decimal)), '{"__proto__":1.0,"1":2}')).toEqual(
    new Map([
      ['1', '2'],
      ['__proto__', '1.0'],
    ]),
  )
  expect(problems(mapOf(c.numberFromString, c.int), { 1: 1, '1.0': 2, x: null })).toHaveLength(3)
  expect(
    refusal(
      mapOf(c.union([c.int, c.string]), c.int),
      new Map([
        [1, 1],
        ['1', 2],
      ]),
    ),
  ).toMatch('both written as "1"')
  expect(problems(mapOf(c.string, c.int), new Map())).toEqual(['$: expected a plain object, got a Map'])
})

test('a Map refuses one instant twice, and hides secret keys', () => {
  expect(
    problems(mapOf(c.dateTime, c.int), { '2024-01-01T00:00:00Z': 1, '2024-01-01T01:00:00+01:00': 2 })[0],
  ).toMatch('means the same')
  expect(problems(mapOf(c.pipe(c.string, c.sensitive()), c.int), { hunter2: 'x' })).toEqual([
    '$: expected an integer, got a hidden value',
  ])
})

test('setOf and mapOf report every repeat', () => {
  expect(failure(setOf(c.int), [1, 1, 2, 2]).map(({ params }) => params)).toEqual([
    { index: 1, first: 0 },
    { index: 3, first: 2 },
  ])
  const Keyed = mapOf(c.numberFromString, c.int)
  expect(failure(Keyed, { 1: 0, 2: 0, '1.0': 0, '2.0': 0 }).map(({ path }) => path)).toEqual([
    ['1.0'],
    ['2.0'],
  ])
})
