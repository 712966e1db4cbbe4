import * as c from '@unmarshal/core'
import { enumOf, flags } from '@unmarshal/enum'
import { anyCase, at, firstOf, inline } from '@unmarshal/path'
import { nonEmpty } from '@unmarshal/refine'
import { decoded, failure } from '@unmarshal/testing'
import { mapOf, setOf } from '@unmarshal/values'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import { env, form } from './index.ts'

const field = (codec, query) => decoded(form(c.struct({ a: codec })), query).a

test('under anyCase a gap is an empty row where the codec accepts one, and is closed otherwise', () => {
  const rowsOf = (n) => anyCase(c.struct({ a: c.array(c.struct({ n })) }))
  expect(decoded(form(rowsOf(c.optional(c.int))), 'a[1][n]=1')).toEqual({ a: [{}, { n: 1 }] })
  expect(decoded(env(rowsOf(c.optional(c.int))), { A_1_N: '1' })).toEqual({ a: [{}, { n: 1 }] })
  expect(decoded(form(rowsOf(c.int)), 'a[1][n]=1')).toEqual({ a: [{ n: 1 }] })
})

const One = c.struct({ 1: c.optional(c.int) })

test.each([
  ['struct', One, { 1: 5 }],
  ['struct that does not declare it', c.struct({ x: c.optional(c.int) }), {}],
  ['optional struct', c.optional(One), { 1: 5 }],
  ['strict struct', c.strict(One), { 1: 5 }],
  ['anyCase', anyCase(c.record(c.string, c.int)), { 1: 5 }],
  ['orEmpty', c.orEmpty(One), { 1: 5 }],
  ['inline', c.struct({ in: inline(One) }), { in: { 1: 5 } }],
  ['path', at(['a', '1'], c.int), 5],
  ['record', c.record(c.int, c.int), { 1: 5 }],
  ['mapOf', mapOf(c.int, c.int), new Map([[1, 5]])],
  ['union with a string', c.union([c.string, One]), { 1: 5 }],
  ['union with an array', c.union([c.array(c.int), One]), { 1: 5 }],
])('a number is a key under: %s', (_, codec, value) => {
  expect(field(codec, 'a[1]=5')).toEqual(value)
  expect(field(codec, 'a.1=5')).toEqual(value)
  expect(decoded(env(c.struct({ a: codec })), { A_1: '5' }).a).toEqual(value)
})

test('a number is a key at the root, under an io-ts type, and past the limit on indices', () => {
  expect(decoded(form(c.struct({ x: c.int })), '1=1&x=2')).toEqual({ x: 2 })
  expect(decoded(form(mapOf(c.int, c.int)), '0=1')).toEqual(new Map([[0, 1]]))
  expect(field(t.type({ 1: t.string }), 'a[1]=x')).toEqual({ 1: 'x' })
  expect(field(c.record(c.int, c.int), 'a[0]=1&a[5000]=2')).toEqual({ 0: 1, 5000: 2 })
  expect(failure(form(c.strict(c.struct({ a: One }))), 'a[2]=1')).toMatchObject([{ code: 'unknown_key' }])
})

test('in a union, a struct takes only the numbers that it declares', () => {
  const Either = c.union([c.struct({ 0: c.optional(c.int) }), c.array(c.int)])
  expect([field(Either, 'a[0]=1'), field(Either, 'a[0]=1&a[1]=2')]).toEqual([{ 0: 1 }, [1, 2]])
})

test.each([
  ['int', c.array(c.int), '1', [1], []],
  ['enum', c.array(enumOf(['x'])), 'x', ['x'], []],
  ['date', c.array(c.unixSeconds), '1', [new Date(1000)], []],
  ['non-empty string', c.array(c.pipe(c.string, nonEmpty())), 'x', ['x'], []],
  ['union', c.array(c.union([c.int, c.literal('all')])), 'all', ['all'], []],
  ['set', setOf(c.int), '1', new Set([1]), new Set()],
  ['oneOrMany', c.oneOrMany(c.int), '1', [1], []],
  ['flags', flags({ A: 1, B: 2 }), 'B', 2, 0],
  ['list with a default', c.withDefault(c.array(c.int), [9]), '1', [1], []],
  ['string', c.array(c.string), 'x', ['', 'x'], ['']],
  ['nullable', c.array(c.nullable(c.int)), '1', [null, 1], [null]],
  ['optional', c.array(c.optional(c.int)), '1', [undefined, 1], [undefined]],
  ['boolean', c.array(c.boolean), '1', [false, true], [false]],
])('a blank item is skipped unless its codec accepts it: %s', (_, list, text, value, ifAlone) => {
  expect(field(list, `a[]=&a[]=${text}`)).toEqual(value)
  expect(field(list, `a=&a=${text}`)).toEqual(value)
  expect(field(list, 'a[]=')).toEqual(ifAlone)
})

test('a blank item is skipped among files, and counts as empty in an optional group', () => {
  const data = new FormData()
  for (const value of ['', new File([], ''), new File(['x'], 'x.txt')]) data.append('a[]', value)
  const { a } = c.decodeOrThrow(form(c.struct({ a: c.array(c.instanceOf(File)) })), data)
  expect(a.map((file) => file.name)).toEqual(['x.txt'])
  expect(field(c.optional(c.struct({ n: c.int, ids: c.array(c.int) })), 'a[n]=&a[ids][]=')).toBeUndefined()
})

test('a blank item stays an issue where its position matters, and other issues keep their index', () => {
  const pathsOf = (flat, input) => failure(flat, input).map(({ path }) => path)
  const Ids = c.struct({ a: c.array(c.int) })
  expect(pathsOf(form(Ids), 'a[]=&a[]=x')).toEqual([['a', 1]])
  expect(pathsOf(form(Ids), 'a[0]=&a[1]=1')).toEqual([['a', 0]])
  expect(pathsOf(form(c.struct({ a: c.tuple([c.int, c.int]) })), 'a[]=&a[]=1')).toEqual([['a', 0]])
  expect(pathsOf(env(Ids), { A: '1,,2' })).toEqual([['A', 1]])
})

test('an index with leading zeros is the same item', () => {
  const Hosts = env(c.struct({ h: c.array(c.string) }))
  expect(decoded(Hosts, { H_08: 'a', H_09: 'b', H_10: 'c' })).toEqual({ h: ['a', 'b', 'c'] })
  expect(failure(Hosts, { H_00: 'a', H_0: 'b' })).toMatchObject([{ code: 'conflict' }])
  expect(decoded(env(c.struct({ h: c.record(c.string, c.int) })), { H_08: '1' })).toEqual({ h: { '08': 1 } })
})

test('a blank first path of firstOf does not hide the second', () => {
  const codecOf = (codec) => c.struct({ port: firstOf(['port', 'listen'], codec) })
  const Port = codecOf(c.withDefault(c.int, 80))
  expect(decoded(env(Port), { PORT: '', LISTEN: '2' })).toEqual({ port: 2 })
  expect(decoded(form(Port), 'port=&listen=2')).toEqual({ port: 2 })
  expect(decoded(form(Port), 'port=&listen=')).toEqual({ port: 80 })
  expect(decoded(form(codecOf(c.string)), 'port=&listen=2')).toEqual({ port: '' })
})
