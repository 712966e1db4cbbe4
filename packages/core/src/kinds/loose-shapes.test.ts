import { runInNewContext } from 'node:vm'
import { json } from '@unmarshal/json'
import { at } from '@unmarshal/path'
import { check, min, unique } from '@unmarshal/refine'
import { decoded, encoded, failure, problems, roundTripped } from '@unmarshal/testing'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import * as c from '../index.ts'

const padded = (codec, text) => decoded(json(codec), text.padEnd(600))

test('nullish, never, date, instanceOf and readonly', () => {
  const Row = c.struct({ a: c.nullish(c.int), b: c.optional(c.never), at: c.date, url: c.instanceOf(URL) })
  const rest = { at: runInNewContext('new Date(0)'), url: new URL('https://example.org') }
  for (const some of [{}, { a: null }, { a: 1 }])
    expect(roundTripped(Row, { ...some, ...rest })).toEqual({ ...some, ...rest })
  expect(problems(Row, { b: 1, at: new Date(Number.NaN), url: 'a' })).toEqual([
    '$.b: expected no value, got 1',
    '$.at: expected a valid date, got an invalid date',
    '$.url: expected an instance of URL, got "a"',
  ])
  expect(Object.isFrozen(decoded(c.pipe(t.array(t.number), c.readonly()), [1]))).toBe(false)
  expect(() => c.pipe(c.int, c.readonly)).toThrow('pipe(codec, readonly())')
})

test('required undoes optional wherever it stands, and keeps defaults and checks', () => {
  const Loose = c.struct({
    a: c.optional(c.int),
    b: c.nullish(c.int),
    d: c.withDefault(c.int, 4),
    e: at('l[0]', c.optional(c.int)),
    f: t.union([t.number, t.undefined]),
    g: c.pipe(c.optional(c.int), c.annotate({})),
  })
  const Full = c.required(
    c.pipe(
      c.partial(Loose),
      check(({ a }) => a > 0),
    ),
  )
  expect(failure(Full, { l: [null] }).map(({ code, path }) => `${code} ${path}`)).toEqual(
    ['a', 'b', 'l,0', 'f', 'g'].map((path) => `missing ${path}`),
  )
  const wire = { a: 1, b: null, l: [2], f: 3, g: 5 }
  expect(roundTripped(Full, wire)).toEqual({ a: 1, b: null, d: 4, e: 2, f: 3, g: 5 })
  expect(failure(Full, { ...wire, a: 0 })).toMatchObject([{ code: 'check' }])
})

test('a tuple may lack its last items, or have more', () => {
  const Call = c.tuple([c.string, c.withDefault(c.int, 1), c.optional(c.bigint)])
  expect([['a'], ['a', 2], ['a', 2, 3]].map((wire) => roundTripped(Call, wire))).toEqual([
    ['a', 1],
    ['a', 2],
    ['a', 2, 3n],
  ])
  expect(json(Call).encode(['a', 1, undefined])).toBe('["a",1]')
  expect(problems(Call, [])).toEqual(['$: expected 1 to 3 items, got 0'])
  expect(problems(c.tuple([c.int, c.unknown]), [1])).toEqual(['$: expected 2 items, got 1'])
  const Row = c.tuple([c.number], { rest: c.bigint })
  expect(padded(Row, '[1, 2, 9007199254740993]')).toEqual([1, 2n, 9007199254740993n])
  expect([problems(Row, []), problems(Row, [1, 2, 'x'])]).toEqual([
    ['$: expected at least 1 item, got 0'],
    ['$[2]: expected an integer, got "x"'],
  ])
})

test('oneOrMany', () => {
  const Ids = c.oneOrMany(c.pipe(c.int, min(0)))
  expect([5, [5], []].map((wire) => roundTripped(Ids, wire))).toEqual([[5], [5], []])
  expect([-1, [-1], undefined].map((wire) => failure(Ids, wire)[0].path)).toEqual([[], [0], []])
  expect(failure(c.pipe(Ids, unique()), [1, 1])[0].path).toEqual([1])
  expect([[1], [[1]]].map((wire) => decoded(c.oneOrMany(c.array(c.int)), wire))).toEqual([[[1]], [[1]]])
  expect(padded(c.oneOrMany(c.struct({ id: c.bigint })), '{"id": 9007199254740993, "x": 1}')).toEqual([
    { id: 9007199254740993n },
  ])
})

test('absentIf', () => {
  const Row = c.struct({
    a: c.absentIf([null, ''], c.optional(c.numberFromString)),
    b: c.absentIf([0], c.withDefault(c.int, 7)),
    d: c.absentIf([''], c.string),
  })
  expect(roundTripped(Row, { a: '', b: 0, d: 'x' })).toStrictEqual({ b: 7, d: 'x' })
  expect(failure(Row, { a: null, b: null, d: '' }).map(({ code }) => code)).toEqual([
    'invalid_type',
    'missing',
  ])
  expect(c.isLeft(c.tryEncode(Row, { b: 0, d: 'x' }))).toBe(true)
})

test('orEmpty', () => {
  const Server = c.struct({ port: c.withDefault(c.int, 80) })
  for (const [codec, value] of [
    [Server, { port: 80 }],
    [c.array(c.int), []],
    [c.record(c.string, c.int), {}],
    [t.array(t.number), []],
    [t.partial({}), {}],
  ])
    for (const it of [undefined, null, [], {}])
      expect(roundTripped(c.struct({ it: c.orEmpty(codec) }), { it })).toEqual({ it: value })
  expect(encoded(c.orEmpty(c.array(c.int)), [])).toEqual([])
  expect(problems(c.orEmpty(Server), [1])).toEqual(['$: expected an object, got an array'])
  // The other member has the reader skip keys, and an object must not look empty for that.
  const Either = c.union([
    c.struct({ k: c.literal(1), it: c.struct({ a: c.int }) }),
    c.struct({ it: c.orEmpty(c.array(c.int)) }),
  ])
  expect(c.isLeft(json(Either).decode('{"it": {"b": 1}}'.padEnd(600)))).toBe(true)
  expect(() => c.orEmpty(c.int)).toThrow('use absentIf')
})

test('json sees every key of an object that orEmpty may take for an empty list', () => {
  const Rows = json(c.struct({ a: c.orEmpty(c.oneOrMany(c.struct({ x: c.optional(c.int) }))) }))
  expect(['{"a":{}}', '{"a":{"y":1}}'].map((text) => decoded(Rows, text.padEnd(600)).a)).toEqual([[], [{}]])
})

test('a tuple ends at an absent item that only defaults follow', () => {
  const Row = json(c.tuple([c.int, c.optional(c.string), c.withDefault(c.int, 3)]))
  expect(encoded(Row, roundTripped(Row, '[1]'))).toBe('[1]')
  expect(c.isLeft(c.tryEncode(Row, [1, undefined, 4]))).toBe(true)
})
