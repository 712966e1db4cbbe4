import * as c from '@unmarshal/core'
import { checkAsync } from '@unmarshal/refine'
import { decoded, encoded, refusal, roundTripped, writtenUnfaithfully } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { at, firstOf, inline } from './index.ts'

test('under partial, the gap before a written index reads as absent', () => {
  const Point = c.partial(c.struct({ x: at('pos[0]', c.int), y: at('pos[1]', c.int) }))
  expect(encoded(Point, { y: 2 })).toEqual({ pos: [null, 2] })
  expect(roundTripped(Point, { pos: [null, 2] })).toStrictEqual({ y: 2 })
})

test('tryEncode reports a gap that would read as null in place of an absent value', () => {
  const Point = c.partial(c.struct({ x: at('pos[0]', c.nullable(c.int)), y: at('pos[1]', c.int) }))
  expect(roundTripped(Point, { pos: [null, 2] })).toEqual({ x: null, y: 2 })
  expect(writtenUnfaithfully(Point, { y: 2 })).toEqual({ pos: [null, 2] })
})

test('a list that drops items must be as long as the others over its array', () => {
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

test('a list of optional items may be shorter than the others over its array', () => {
  const [names, ids] = [at('l[*].name', c.array(c.optional(c.string))), at('l[*].id', c.array(c.int))]
  const wire = { l: [{ name: 'a', id: 1 }, { id: 2 }] }
  for (const Labels of [c.struct({ names, ids }), c.struct({ ids, names })]) {
    expect(writtenUnfaithfully(Labels, { names: ['a'], ids: [1, 2] })).toEqual(wire)
    expect(refusal(Labels, { names: ['a', 'b'], ids: [1] })).toMatch('got 1 and 2')
  }
  const Inlined = c.struct({ in: inline(c.struct({ names })), ids })
  expect(encoded(Inlined, { in: { names: ['a'] }, ids: [1, 2] })).toEqual(wire)
  const Second = c.struct({ names, id: at('l[1].id', c.int) })
  expect(encoded(Second, { names: ['a'], id: 2 })).toEqual({ l: [{ name: 'a' }, { id: 2 }] })
})

test('so may a list inside a list, and one whose items have a default', () => {
  const Grid = c.struct({
    a: at('l[*].m[*].a', c.array(c.array(c.withDefault(c.int, 0)))),
    b: at('l[*].m[*].b', c.array(c.array(c.int))),
  })
  expect(encoded(Grid, { a: [[1]], b: [[2, 3]] })).toEqual({ l: [{ m: [{ a: 1, b: 2 }, { b: 3 }] }] })
  expect(refusal(Grid, { a: [[1, 2]], b: [[3]] })).toMatch('got 1 and 2')
})

test('checking the shorter list runs no asynchronous check', () => {
  const name = c.optional(
    c.pipe(
      c.string,
      checkAsync(async () => false),
    ),
  )
  const Labels = c.struct({ names: at('l[*].name', c.array(name)), ids: at('l[*].id', c.array(c.int)) })
  expect(encoded(Labels, { names: ['a'], ids: [1, 2] }).l).toHaveLength(2)
})

test('an absent parent is written where a path into it makes a value that the parent can read', () => {
  const Post = c.struct({
    user: c.optional(c.struct({ id: c.optional(c.int) })),
    name: at('user.name', c.string),
  })
  expect(writtenUnfaithfully(Post, { name: 'a' })).toEqual({ user: { name: 'a' } })
})

test('a null parent stays null beside a path into it', () => {
  const [user, name] = [c.nullable(c.struct({ id: c.int })), at('user.name', c.nullable(c.string))]
  for (const Post of [c.struct({ user, name }), c.struct({ name, user })]) {
    expect(encoded(Post, roundTripped(Post, { user: null }))).toEqual({ user: null })
    expect(refusal(Post, { user: null, name: 'a' })).toMatch('the field "user" holds null')
  }
})

test("tryEncode reports an absent field that would find another's value at one of its other paths", () => {
  const Sizes = c.struct({ a: firstOf(['a', 'b'], c.optional(c.int)), b: c.withDefault(c.int, 1) })
  expect(writtenUnfaithfully(Sizes, decoded(Sizes, {}))).toEqual({ b: 1 })
  expect(encoded(Sizes, { a: 2, b: 1 })).toEqual({ a: 2, b: 1 })
})

test('an inlined struct that is present but empty stays present', () => {
  const Order = c.partial(c.struct({ home: inline(c.struct({ zip: at('address.zip', c.optional(c.int)) })) }))
  expect(roundTripped(Order, { address: {} })).toEqual({ home: {} })
})
