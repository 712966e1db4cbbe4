import * as c from '@unmarshal/core'
import { addRule } from '@unmarshal/core/extend'
import { unwrap } from '@unmarshal/path'
import * as r from '@unmarshal/refine'
import * as v from '@unmarshal/values'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { arbitrary, sample } from './index.ts'

const { pipe } = c
const text = (...steps) => pipe(c.string, ...steps)
const DAY = new Date('2024-02-29T00:00:00Z')
const later = (millis) => new Date(+DAY + millis)
const valuesOf = (codec, count = 100) => new Set(sample(codec, { seed: 1, count }))

test.each([
  ['a narrow range', pipe(c.int, r.between(1e6, 1e6 + 1)), [1e6, 1e6 + 1]],
  ['open ends', pipe(c.int, r.greaterThan(-2.5), r.lessThan(0)), [-2, -1]],
  ['one number', pipe(c.number, r.between(0.1, 0.1)), [0.1]],
  ['a range up to zero', pipe(c.number, r.between(-5e-324, 0)), [-5e-324, 0]],
  ['steps', pipe(c.number, r.multipleOf(0.01), r.between(19.985, 20.01)), [19.99, 20, 20.01]],
  ['two steps', pipe(c.int, r.multipleOf(0.3), r.multipleOf(7), r.between(1, 50)), [21, 42]],
  [
    'bigints',
    pipe(c.bigint, r.greaterThan(2n ** 80n), r.max(2n ** 80n + 2n)),
    [2n ** 80n + 1n, 2n ** 80n + 2n],
  ],
  ['the end of 64 bits', pipe(c.bigintFromString, r.int64(), r.min(2n ** 63n - 1n)), [2n ** 63n - 1n]],
  ['a conversion', pipe(c.numberFromString, r.uint8(), r.min(254)), [254, 255]],
  [
    'a codec after another',
    pipe(c.numberFromString, c.compose(pipe(c.int, r.between(7001, 7002)))),
    [7001, 7002],
  ],
  ['an envelope', pipe(unwrap('a[1].b', c.int), r.between(7001, 7002)), [7001, 7002]],
  ['a default', pipe(c.withDefault(c.int, 7001), r.between(7001, 7002)), [7001, 7002]],
  [
    'a lazy codec',
    pipe(
      c.lazy(() => c.int),
      r.between(7001, 7002),
    ),
    [7001, 7002],
  ],
  [
    'a map',
    pipe(
      c.int,
      c.map({ is: c.number.is, decode: (n) => n / 100, encode: (n) => Math.round(n * 100) }),
      r.between(70.01, 70.02),
    ),
    [70.01, 70.02],
  ],
  ['a union', pipe(c.union([pipe(c.int, r.max(0)), c.bigint]), r.between(5, 6)), [5n, 6n]],
  ['an intersection', c.intersection([pipe(c.int, r.min(7001)), pipe(c.int, r.max(7002))]), [7001, 7002]],
  ['a duration', pipe(v.goDuration, r.multipleOf(1000), r.between(60_000, 61_000)), [60_000, 61_000]],
  ['ends that overlap', text(r.startsWith('abc'), r.endsWith('bcd'), r.maxLength(4)), ['abcd']],
  ['a length among few', text(r.pattern(/^(ab|c)+$/), r.length(3)), ['abc', 'cab', 'ccc']],
  ['classes in a class', text(r.pattern(/^[[a-c]&&[b-d]]$/v)), ['b', 'c']],
  ['any case', text(r.pattern(/^ok$/i)), ['ok', 'oK', 'Ok', 'OK']],
  ['a negative lookahead', text(r.pattern(/^(?!.*aa)[ab]{2}$/)), ['ab', 'ba', 'bb']],
  ['a back reference', text(r.pattern(/^(?<x>[ab])-\k<x>\1$/)), ['a-aa', 'b-bb']],
  ['a loop that may be empty', text(r.pattern(/^(a*|b?)*$/), r.maxLength(1)), ['', 'a', 'b']],
  ['halves of a character', text(r.pattern(/^.{2}$/), r.length(1)), ['😀']],
  ['named halves', text(r.pattern(/^\ud83e[\udd14\udd15]$/)), ['🤔', '🤕']],
  ['an emoji without the u flag', text(r.pattern(/^(?:🤔){1,2}$/)), ['🤔', '🤔🤔']],
  ['a host name among digits', text(r.hostname(), r.pattern(/^[1a]\.[1a]$/)), ['1.a', 'a.a']],
  ['escapes', text(r.pattern(/^[\u{1F600}-\u{1F601}]\x41\.\/$/u)), ['😀A./', '😁A./']],
  [
    "an extension's keywords",
    pipe(
      c.int,
      r.between(1, 2e6),
      addRule({ name: 'round', test: (n) => n % 1e6 === 0, jsonSchema: () => ({ multipleOf: 1e6 }) }),
    ),
    [1e6, 2e6],
  ],
])('gives all that fit, and no others: %s', (_, codec, expected) => {
  expect(valuesOf(codec)).toEqual(new Set(expected))
})

test.each([c.date, c.dateTime, c.unixSeconds, c.unixMillis, v.isoDateTime()])('bounds on $name', (codec) => {
  const times = [...valuesOf(pipe(codec, r.greaterThan(DAY), r.max(later(2))), 40)].map(Number)
  expect(new Set(times)).toEqual(new Set([+DAY + 1, +DAY + 2]))
})

const FORMATS = [
  r.email,
  r.publicEmail,
  r.url,
  r.webUrl,
  r.uuid,
  r.guid,
  r.ulid,
  r.isoDate,
  r.isoTime,
  r.ip,
  r.ipv4,
  r.ipv6,
  r.cidr,
  r.hostname,
]

test.each([
  ...FORMATS.map((format) => [format.name, text(format())]),
  ['a short address', text(r.email(), r.maxLength(6))],
  ['the shortest address', text(r.email(), r.maxLength(3))],
  ['a long address', text(r.email(), r.minLength(200))],
  [
    'an address at one domain',
    text(r.trim(), r.lowerCase(), r.email(), r.endsWith('@example.org'), r.maxLength(20)),
  ],
  ['a URL of another scheme', text(r.url(), r.startsWith('postgres://'))],
  ['a URL under a path', text(r.webUrl(), r.startsWith('https://example.org/a.b/'), r.endsWith('.pdf'))],
  ['a day in one month', text(r.isoDate(), r.startsWith('2024-02'))],
  ['a UUID in capitals', text(r.uuid(), r.pattern(/^[^a-z]*$/))],
  ['a long match', text(r.pattern(/^[a-z]+$/), r.length(500))],
  [
    'a password',
    text(r.minLength(12), r.pattern(/[A-Z]/), r.pattern(/\d/), r.pattern(/[^\w\s]/), r.includes('é')),
  ],
  ['lookaheads', text(r.pattern(/(?=^.{8,9}$)(?=.*\d)(?=.*[A-Z])^\w+$/))],
  ['a script', text(r.pattern(/^\p{Script=Greek}{3}$/u))],
  ['a script with a usual letter', text(r.pattern(/^\p{Script=Cyrillic}{5}$/u))],
  ['different words', pipe(c.array(text(r.pattern(/^\p{Script=Han}{2}$/u))), r.unique(), r.minLength(2))],
  ['only ASCII', text(r.pattern(/^[^\u0080-\uffff]{50}$/))],
  ['a host name of digits and one letter', text(r.hostname(), r.pattern(/^[\d.]{9}[\da]$/))],
  ['no ASCII', text(r.pattern(/^[^\0-\x7f]+$/))],
  ['words', text(r.pattern(/\bcat\b/), r.maxLength(12))],
  ['many states', text(r.pattern(/a.{14}$/), r.length(30))],
  ['normalisers', text(r.trim(), r.upperCase(), r.length(20), r.pattern(/^[A-Z ]+$/))],
  ['a tiny range', pipe(c.number, r.greaterThan(1e-9), r.lessThan(2e-9))],
  ['huge numbers', pipe(c.number, r.min(1e300))],
  ['a clamp', pipe(c.int, r.clamp({ min: 0, max: 1e9 }), r.min(5e8))],
  ['whole seconds', pipe(v.httpDate, r.between(DAY, later(100_000)))],
  ['a date past 9999', pipe(c.unixMillis, r.min(new Date(8e15)))],
  ['all of a small range', pipe(c.array(pipe(c.int, r.between(1, 20))), r.unique(), r.minLength(20))],
  [
    'a unique key',
    pipe(c.array(c.struct({ id: pipe(c.int, r.between(1, 12)) })), r.unique('id'), r.length(12)),
  ],
  ['a large set', pipe(v.setOf(pipe(c.int, r.between(1, 15))), r.minLength(15))],
  ['a large map', pipe(v.mapOf(c.int, c.boolean), r.length(15))],
  ['a full record', pipe(c.record(c.literal('a', 'b', 'c', 'd', 'e'), c.int), r.minLength(5))],
  [
    'a field in two members',
    c.intersection([c.struct({ s: text(r.email()) }), c.struct({ s: text(r.endsWith('.org')) })]),
  ],
  [
    'fields that must be equal',
    pipe(
      c.struct({ password: text(r.minLength(8)), again: c.string }),
      r.checkFields(['password', 'again'], (form) => form.password === form.again),
    ),
  ],
  ['a price', pipe(v.decimalFromString, r.pattern(/^\d+\.\d0$/))],
  ['bytes', pipe(v.base64, r.length(32))],
  [
    'a filtered list',
    pipe(
      c.array(c.int),
      c.filter((n) => n > 0),
      r.length(30),
    ),
  ],
  ['a tuple', pipe(c.tuple([c.string], { rest: c.int }), r.length(20))],
  [
    'a predicate',
    pipe(
      c.int,
      r.check((n) => n % 50 === 7),
    ),
  ],
])('builds varied values, which shrink to ones that fit: %s', (_, codec) => {
  const values = sample(codec, { seed: 2, count: 16 })
  expect(values.filter((value) => !codec.is(value))).toEqual([])
  expect(new Set(values.map((value) => fc.stringify(value))).size).toBeGreaterThan(7)
  const seen = []
  fc.check(
    fc.property(fc.limitShrink(arbitrary(codec, { side: 'wire' }), 15), (wire) => seen.push(wire) % 3 === 0),
    { seed: 3 },
  )
  expect(seen.filter((wire) => c.isLeft(codec.decode(wire)))).toEqual([])
})

test('uses all of a range of letters', () => {
  expect(new Set([...valuesOf(text(r.pattern(/^[а-яА-Я]{9}$/)))].join('')).size).toBe(64)
})

test('reaches a far bound on the length of a string, also in a list', () => {
  const lists = [...valuesOf(c.array(text(r.maxLength(500))), 40)]
  const lengths = lists.flat().map((value) => [...value].length)
  expect(lengths).toContain(500)
  expect(lengths.some((length) => length > 50 && length < 500)).toBe(true)
})

test('a clamp gets values inside its bounds mostly, and outside them too', () => {
  const wires = sample(pipe(c.int, r.clamp({ min: 1, max: 100 })), { seed: 1, count: 100, side: 'wire' })
  expect(wires.filter((n) => n > 1 && n < 100).length).toBeGreaterThan(50)
  expect([Math.min(...wires) < 1, Math.max(...wires) > 100]).toEqual([true, true])
})

test('reaches the edges', () => {
  expect(new Set([...valuesOf(text(r.ip()))].map((address) => address.includes(':'))).size).toBe(2)
  expect([...valuesOf(c.int)]).toEqual(
    expect.arrayContaining([0, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER]),
  )
  expect([...valuesOf(pipe(c.number, r.between(-0.125, 1e9)))]).toEqual(expect.arrayContaining([-0.125, 1e9]))
  for (const codec of [c.string, c.array(c.null)]) {
    const lengths = [...valuesOf(pipe(codec, r.minLength(2), r.maxLength(100)))].map(
      (value) => [...value].length,
    )
    expect(lengths).toEqual(expect.arrayContaining([2, 3, 100]))
  }
  expect([...valuesOf(v.float)]).toEqual(expect.arrayContaining([Number.NaN]))
})

test.each([
  [pipe(c.int, r.min(5), r.max(4)), 'no number lies within the bounds of the checks'],
  [pipe(c.int, r.between(0.1, 0.9)), 'no number lies'],
  [pipe(c.number, r.greaterThan(1), r.max(1)), 'no number lies'],
  [pipe(c.number, r.greaterThan(1), r.lessThan(1 + Number.EPSILON)), 'no number lies'],
  [pipe(c.number, r.multipleOf(10), r.between(11, 19)), 'no number lies'],
  [pipe(c.bigint, r.uint64(), r.lessThan(0n)), 'no integer lies'],
  [pipe(c.dateTime, r.min(later(1)), r.max(DAY)), 'no date lies'],
  [text(r.minLength(3), r.maxLength(2)), 'no length is at least 3 and at most 2'],
  [text(r.uuid(), r.maxLength(35)), 'no string was found'],
  [text(r.startsWith('a'), r.startsWith('b')), 'no string was found'],
  [pipe(c.union([c.null, text(r.length(1), r.length(2))]), c.annotate({})), 'no length is'],
  [text(r.pattern(/^a+$/), r.includes('b')), 'no string was found'],
  [text(r.pattern(/^((a{300}){300}){300}$/)), 'its patterns are too intricate'],
  [
    pipe(c.array(c.boolean), r.unique(), r.minLength(3)),
    'expected 3 items that may stand together, found only 2',
  ],
  [
    pipe(
      c.int,
      r.check(() => false, 'never'),
    ),
    'no value that was tried fits (never); give an arbitrary',
  ],
  [
    pipe(
      c.array(
        pipe(
          c.int,
          r.check((n) => n % 50 === 7),
        ),
      ),
      r.check(() => false),
    ),
    'no value that was tried fits',
  ],
])('says where nothing fits: %#', (codec, message) => {
  const whole = c.struct({ list: c.array(c.struct({ 'a b': c.optional(codec) })) })
  expect(() => sample(whole, { seed: 1 })).toThrow(`$.list[*]["a b"]: ${message}`)
})
