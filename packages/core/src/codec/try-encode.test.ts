import { runInNewContext } from 'node:vm'
import { json } from '@unmarshal/json'
import { clamp, min, trim, unique } from '@unmarshal/refine'
import { encoded, refusal, roundTripped } from '@unmarshal/testing'
import { yaml } from '@unmarshal/yaml'
import { expect, test } from 'vitest'
import * as c from '../index.ts'

const why = (codec, value) => c.formatErrors(c.tryEncode(codec, value).left)

test('what would not come back is a Left that says how', () => {
  expect(why(json(c.array(c.optional(c.int))), [undefined])).toBe(
    '$: cannot encode: what is written would not decode ($[0]: expected an integer, got null)',
  )
  expect(why(json(c.unknown), { a: [Number.NaN] })).toBe('$.a[0]: cannot encode: NaN would come back as null')
  expect(why(json(c.unknown), { a: new Map([[1, 2]]) })).toBe(
    '$.a: cannot encode: an object would come back changed',
  )
  const Whole = c.pipe(c.int, c.map({ is: c.number.is, decode: Number, encode: Math.round }))
  expect(why(Whole, 1.5)).toBe('$: cannot encode: 1.5 would come back as 2')
})

test('what a format cannot hold is refused', () => {
  const cycle = { a: [] }
  cycle.a.push(cycle)
  const deep = Array(50_000)
    .fill(0)
    .reduce((inner) => [inner], 1)
  for (const format of [json, yaml]) {
    for (const value of [cycle, deep]) expect(refusal(format(c.unknown), value)).toMatch('cyclic')
    for (const value of [() => 1, Symbol('a'), undefined])
      expect(refusal(format(c.unknown), value)).toMatch('cannot hold')
  }
})

test('a normalised value, and an instance with a cache of its own, do come back', () => {
  class Name {
    constructor(text, isFromWire) {
      Object.assign(this, { text, isFromWire })
    }
    toJSON() {
      return this.text
    }
  }
  const Named = c.pipe(
    c.string,
    trim(),
    c.map({
      is: (value) => value instanceof Name,
      decode: (text) => new Name(text, true),
      encode: (name) => name.text,
    }),
  )
  expect(c.tryEncode(c.struct({ name: Named }), { name: new Name(' a ', false), stripped: 1 }).right).toEqual(
    { name: 'a' },
  )
})

test('reading back drops nothing into onDrop', () => {
  const drops = []
  const Some = json(c.validItems(c.optional(c.int), { onDrop: (errors) => drops.push(errors) }))
  expect([c.isLeft(c.tryEncode(Some, [undefined])), drops]).toEqual([true, []])
})

test('a date of another realm is a date, and an object with only its prototype is none', () => {
  const foreign = (time) => runInNewContext(`new Date(${time})`)
  for (const codec of [c.dateTime, c.unixMillis, c.pipe(c.dateTime, min(foreign(1)))]) {
    expect([codec.is(foreign(5)), codec.is(Object.create(Date.prototype))]).toEqual([true, false])
    expect(c.tryEncode(codec, foreign(5)).right).toBe(codec.encode(new Date(5)))
  }
  expect(encoded(c.pipe(c.unixMillis, clamp({ max: foreign(3) })), foreign(5))).toBe(3)
  expect(c.pipe(c.array(c.unixMillis), unique()).is([foreign(5), new Date(5)])).toBe(false)
})

test('a key that is a number or a word', () => {
  const Responses = c.record(c.union([c.int, c.literal('default')]), c.string)
  expect(roundTripped(Responses, { 200: 'ok', default: 'no' })).toEqual({ 200: 'ok', default: 'no' })
  expect(c.issues(Responses.decode({ 2.5: '', other: '' }).left).map(({ path }) => path)).toEqual([
    ['2.5'],
    ['other'],
  ])
})
