import { runInNewContext } from 'node:vm'
import { min, minLength } from '@unmarshal/refine'
import { decoded, encoded, Money, refusal, roundTripped } from '@unmarshal/testing'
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

test('a default that its codec would not read is not written, but such a fallback comes back', () => {
  const Name = c.withDefault(c.pipe(c.string, minLength(1)), '')
  expect(refusal(Name, decoded(Name, undefined))).toMatch('"" is the default, but its codec would refuse')
  expect(encoded(Name, 'a')).toBe('a')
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
