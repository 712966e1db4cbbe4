import { decoded, encoded, failure, problems } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import * as c from '../../index.ts'

const props = { id: c.int, note: c.optional(c.string) }

test('reports every field, and keeps absent keys absent', () => {
  expect(problems(c.struct(props), { note: null })).toEqual([
    '$.id: expected an integer, got nothing',
    '$.note: expected a string, got null',
  ])
  expect(decoded(c.struct(props), { id: 1, note: undefined })).toStrictEqual({ id: 1 })
  expect(encoded(c.struct(props), { id: 1, note: undefined })).toStrictEqual({ id: 1 })
  for (const input of [null, [], 'a']) expect(failure(c.struct({}), input)[0].code).toBe('invalid_type')
})

test('unknown keys', () => {
  const input = { id: 1, more: [2] }
  expect(decoded(c.struct(props), input)).toEqual({ id: 1 })
  expect(problems(c.struct(props, { unknownKeys: 'reject' }), input)).toEqual(['$.more: unknown key "more"'])
  const Kept = c.struct(props, { unknownKeys: 'keep' })
  expect(encoded(Kept, decoded(Kept, input))).toEqual(input)
  expect(() => c.struct(props, { unknownKeys: 'allow' })).toThrow('unknownKeys must be')
})

test('an inherited key counts only when it is own', () => {
  const Odd = c.struct({ toString: c.optional(c.string), valueOf: c.withDefault(c.int, 1) })
  expect(Object.entries(decoded(Odd, {}))).toEqual([['valueOf', 1]])
  expect(Object.entries(encoded(Odd, { valueOf: 2 }))).toEqual([['valueOf', 2]])
  expect(decoded(Odd, { toString: 'a' }).toString).toBe('a')
})

test('__proto__ is a key like any other', () => {
  const text = '{"__proto__":{"polluted":1}}'
  const codecs = [
    c.struct({ ['__proto__']: c.unknown }),
    c.struct({ ['__proto__']: c.struct({ polluted: c.int }) }),
    c.struct({}, { unknownKeys: 'keep' }),
    c.record(c.string, c.unknown),
  ]
  for (const codec of codecs) {
    const value = decoded(codec, JSON.parse(text))
    for (const result of [value, encoded(codec, value)])
      expect([JSON.stringify(result), result.polluted]).toEqual([text, undefined])
  }
})

test('keys and literals stay text in generated code', () => {
  const key = '"]);throw 1;//\n\u2028`$' + '{x}\\'
  const Odd = c.struct({ [key]: c.literal(key) })
  expect(encoded(Odd, decoded(Odd, { [key]: key }))).toEqual({ [key]: key })
  expect(c.generatedCode(Odd)).toContain(JSON.stringify(key))
})

test('a struct too large for one function', () => {
  const names = Array.from({ length: 600 }, (_, index) => `f${index}`)
  const Wide = c.struct(Object.fromEntries(names.map((name) => [name, c.struct({ n: c.array(c.int) })])))
  const input = Object.fromEntries(names.map((name) => [name, { n: [1] }]))
  expect(encoded(Wide, decoded(Wide, input))).toEqual(input)
  expect(problems(Wide, { ...input, f599: { n: [null] } })).toEqual([
    '$.f599.n[0]: expected an integer, got null',
  ])
})

test('extend, pick, omit and partial', () => {
  const Base = c.struct({ a: c.int, b: c.string }, { unknownKeys: 'reject' })
  expect(
    Object.entries(decoded(c.extend(Base, { d: c.null, a: c.numberFromString }), { a: '1', b: '', d: null })),
  ).toEqual([
    ['a', 1],
    ['b', ''],
    ['d', null],
  ])
  expect(problems(c.pick(Base, ['a']), { a: 1, b: '' })).toEqual(['$.b: unknown key "b"'])
  expect(decoded(c.omit(Base, ['a']), { b: '' })).toEqual({ b: '' })
  expect(decoded(c.partial(Base), {})).toStrictEqual({})
  expect(decoded(c.struct({ ...c.pick(Base, ['a']).props }), { a: 1, z: 2 })).toEqual({ a: 1 })
  expect(() => c.pick(Base, ['z'])).toThrow('no field "z"')
  expect(() => c.extend(c.string, {})).toThrow('expected a struct')
})

test('records', () => {
  const Scores = c.record(c.numberFromString, c.dateTime)
  const wire = { 1.5: '2024-01-01T00:00:00.000Z' }
  expect(encoded(Scores, decoded(Scores, wire))).toEqual(wire)
  expect(
    failure(c.record(c.numberFromString, c.int), { 1: 1, '1.0': 2, x: 3 }).map(({ code, path }) => [
      code,
      path,
    ]),
  ).toEqual([
    ['duplicate_key', ['1.0']],
    ['invalid_format', ['x']],
  ])
  expect(decoded(c.record(c.int, c.int), { 7: 1 })).toEqual({ 7: 1 })
  expect(failure(c.record(c.string, c.int), new Map([['a', 1]]))[0].code).toBe('invalid_type')
})
