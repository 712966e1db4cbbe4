import * as c from '@unmarshal/core'
import { decoded, encoded, refusal, roundTripped } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { at, firstOf, inline } from './index.ts'

test('under partial, the gap before a written index reads as absent', () => {
  const Point = c.partial(c.struct({ x: at('pos[0]', c.int), y: at('pos[1]', c.int) }))
  expect(encoded(Point, { y: 2 })).toEqual({ pos: [null, 2] })
  expect(roundTripped(Point, { pos: [null, 2] })).toStrictEqual({ y: 2 })
})

test('a gap that would read as null is not written for an absent value', () => {
  const Point = c.partial(c.struct({ x: at('pos[0]', c.nullable(c.int)), y: at('pos[1]', c.int) }))
  expect(roundTripped(Point, { pos: [null, 2] })).toEqual({ x: null, y: 2 })
  expect(refusal(Point, { y: 2 })).toMatch('the field "x" holds nothing, but would find')
})

test('lists over one array must be of one length', () => {
  const names = at('l[*].name', c.validItems(c.string))
  const ids = at('l[*].id', c.array(c.int))
  const wire = {
    l: [
      { name: null, id: 1 },
      { name: 'b', id: 2 },
    ],
  }
  for (const Labels of [c.struct({ names, ids }), c.struct({ ids, names })])
    expect(refusal(Labels, decoded(Labels, wire))).toMatch(
      'fields that share one array need as many items each',
    )
  const first = at('l[0].id', c.int)
  for (const Labels of [c.struct({ names, first }), c.struct({ first, names })]) {
    expect(refusal(Labels, { names: [], first: 1 })).toMatch('got 0 and 1')
    expect(encoded(Labels, { names: ['a', 'b'], first: 1 })).toEqual({
      l: [{ name: 'a', id: 1 }, { name: 'b' }],
    })
  }
})

test('a null parent stays null beside a path into it', () => {
  const [user, name] = [c.nullable(c.struct({ id: c.int })), at('user.name', c.nullable(c.string))]
  for (const Post of [c.struct({ user, name }), c.struct({ name, user })]) {
    expect(encoded(Post, roundTripped(Post, { user: null }))).toEqual({ user: null })
    expect(refusal(Post, { user: null, name: 'a' })).toMatch('the field "user" holds null')
  }
})

test("an absent field may not find another's value at one of its other paths", () => {
  const Sizes = c.struct({ a: firstOf(['a', 'b'], c.optional(c.int)), b: c.withDefault(c.int, 1) })
  expect(refusal(Sizes, decoded(Sizes, {}))).toMatch('the field "a" holds nothing')
  expect(encoded(Sizes, { a: 2, b: 1 })).toEqual({ a: 2, b: 1 })
})

test('an inlined struct that is present but empty stays present', () => {
  const Order = c.partial(c.struct({ home: inline(c.struct({ zip: at('address.zip', c.optional(c.int)) })) }))
  expect(roundTripped(Order, { address: {} })).toEqual({ home: {} })
})
