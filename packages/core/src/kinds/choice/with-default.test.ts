import { runInNewContext } from 'node:vm'
import { json } from '@unmarshal/json'
import { at } from '@unmarshal/path'
import { min, minLength } from '@unmarshal/refine'
import { encoded, Money, refusal, roundTripped } from '@unmarshal/testing'
import { mapOf } from '@unmarshal/values'
import { yaml } from '@unmarshal/yaml'
import { expect, test } from 'vitest'
import * as c from '../../index.ts'

class Names extends Set {}

const defaultOf = (value) => c.decodeOrThrow(c.withDefault(c.unknown, value), undefined)

test.each([
  Buffer.from('hi'),
  Float64Array.of(1),
  new ArrayBuffer(2),
  new Names(['a']),
  new Map([['a', [1]]]),
  new URL('https://example.org/'),
  new Money(1),
  /a/g,
])('a default is a copy of the same class: %o', (value) => {
  expect(defaultOf(value)).toStrictEqual(value)
  expect(defaultOf(value)).not.toBe(value)
})

test('a date of another realm is copied, and an instance with private fields, which cannot be, is shared', () => {
  expect(defaultOf(runInNewContext('new Date(5)')).getTime()).toBe(5)
  class Secret {
    label = 'a'
    #value = 1
    reveal() {
      return this.#value
    }
  }
  expect(defaultOf(new Secret()).reveal()).toBe(1)
})

test('a value with a default is never absent', () => {
  for (const codec of [c.optional(c.int), c.unknown]) {
    const Counted = c.struct({ a: c.withDefault(codec, 1) })
    expect([Counted.is({}), Counted.is({ a: 2 }), c.isRight(c.tryEncode(Counted, {}))]).toEqual([
      false,
      true,
      false,
    ])
  }
})

const Name = c.withDefault(c.pipe(c.string, minLength(1)), '')

test('a default that its codec would reject is left out, so that it comes back', () => {
  for (const field of [Name, at('x.a', Name), c.pipe(Name, c.annotate({})), c.lazy(() => Name)]) {
    const User = c.struct({ a: field })
    expect(roundTripped(User, {})).toEqual({ a: '' })
    expect(encoded(User, { a: '' })).toStrictEqual({})
    expect(encoded(json(User), { a: '' })).toBe('{}')
  }
  expect(encoded(Name, 'a')).toBe('a')
  expect(encoded(c.tuple([c.int, Name]), [1, ''])).toEqual([1])
  const Ids = c.struct({ ids: c.withDefault(c.pipe(c.array(c.int), minLength(2)), []) })
  expect([encoded(Ids, roundTripped(Ids, {})), Ids.is({ ids: [1] })]).toEqual([{}, false])
})

test('text cannot leave out an item, so there such a default is refused', () => {
  for (const format of [json, yaml]) {
    expect(refusal(format(c.array(c.nullable(Name))), [''])).toMatch('an item cannot be left out')
    expect(refusal(format(c.tuple([Name, c.int])), ['', 1])).toMatch('an item cannot be left out')
    expect(refusal(format(c.record(c.string, Name)), { a: '' })).toMatch('an item cannot be left out')
    expect(refusal(format(mapOf(c.string, Name)), new Map([['a', '']]))).toMatch('an item cannot be left out')
  }
  expect(encoded(json(c.array(c.withDefault(c.int, 1))), [1, 2])).toBe('[1,2]')
  expect(encoded(json(c.struct({ a: at('l[*].a', c.array(Name)) })), { a: [''] })).toBe('{"l":[{}]}')
})

test('a fallback that its codec would reject comes back too', () => {
  const Page = c.pipe(c.int, min(1), c.fallback(0))
  expect([roundTripped(Page, 'x'), Page.is(-1)]).toEqual([0, false])
})

test('one of a few fixed instances is the default itself, as its codec would not know a copy', () => {
  const free = new Money(0)
  const Fee = c.pipe(
    c.literal('free'),
    c.map({ is: (it) => it === free, decode: () => free, encode: () => 'free' }),
  )
  for (const codec of [c.withDefault(Fee, free), c.pipe(Fee, c.fallback(free))]) {
    expect(c.decodeOrThrow(codec, undefined)).toBe(free)
    expect(encoded(codec, free)).toBe('free')
  }
})
