import { decoded, encoded, failure, problems } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import * as c from '../../index.ts'

const Circle = c.struct({ kind: c.literal('circle'), radius: c.number })
const Square = c.struct({ kind: c.literal('square'), side: c.numberFromString })

test('a default is never shared', () => {
  const Config = c.withDefault(c.struct({ tags: c.array(c.string), at: c.dateTime }), {
    tags: [],
    at: new Date(0),
  })
  const results = [1, 2, 3].map(() => c.decodeOrThrow(Config, undefined))
  expect(new Set(results.flatMap((result) => [result, result.tags, result.at])).size).toBe(9)
  expect(results[2]).toEqual({ tags: [], at: new Date(0) })
  expect(
    decoded(
      c.withDefault(c.int, () => 4),
      undefined,
    ),
  ).toBe(4)
  expect(failure(c.withDefault(c.int, 4), null)).toHaveLength(1)
  expect(c.withDefault(c.int, 4).is(undefined)).toBe(false)
})

test('a union gives one issue, or those of the member that was meant', () => {
  expect(problems(c.union([c.string, c.int, c.null]), true)).toEqual([
    '$: expected a string or an integer or null, got true',
  ])
  expect(problems(c.union([c.literal('a'), c.literal('b'), c.int]), 'z')).toEqual([
    '$: expected "a" or "b" or an integer, got "z"',
  ])
  expect(problems(c.union([c.string, c.array(c.int)]), [null])).toEqual([
    '$[0]: expected an integer, got null',
  ])
  expect(problems(c.union([Circle, Square]), { kind: 'circle' })).toEqual([
    '$.radius: expected a number, got nothing',
  ])
  const Untagged = c.union([c.struct({ a: c.int }), c.struct({ b: c.int })])
  expect(problems(Untagged, { b: 'x' })).toEqual(['$.b: expected an integer, got "x"'])
  expect(problems(Untagged, {})).toEqual([
    '$: expected a match for one member of the union, got an object (a: expected an integer, got nothing; or b: expected an integer, got nothing)',
  ])
})

test('a union encodes by the member that loses nothing', () => {
  const Either = c.union([c.struct({ a: c.numberFromString }), c.struct({ a: c.int, b: c.int })])
  expect(encoded(Either, decoded(Either, { a: 1, b: 2 }))).toEqual({ a: 1, b: 2 })
  expect(encoded(Either, { a: 1 })).toEqual({ a: '1' })
  expect(() => Either.encode('a')).toThrow('fits no member')
})

test('a recursive union with shared parts decodes each place once', () => {
  let calls = 0
  const counted = c.pipe(c.int, c.map({ is: c.int.is, decode: (n) => n + 0 * calls++, encode: (n) => n }))
  const Chain = c.lazy(() =>
    c.union([
      c.struct({ n: counted, next: c.optional(Chain), a: c.int }),
      c.struct({ n: counted, next: c.optional(Chain), b: c.int }),
    ]),
  )
  const chain = (last) =>
    Array(60)
      .fill(0)
      .reduce((next) => ({ n: 1, next, b: 1 }), last)
  for (const last of [{ n: 1, b: 1 }, { n: 1 }, { n: 1, b: 1 }]) {
    calls = 0
    expect([c.isRight(Chain.decode(chain(last))), calls]).toEqual(['b' in last, 61])
  }
})

test('a tagged union gives only the issues of its member', () => {
  const Shape = c.taggedUnion('kind', [Circle, Square])
  expect(encoded(Shape, decoded(Shape, { kind: 'square', side: '2' }))).toEqual({ kind: 'square', side: '2' })
  expect(problems(Shape, { kind: 'circle', side: '2' })).toEqual(['$.radius: expected a number, got nothing'])
  expect(problems(Shape, { kind: 'sqaure' })).toEqual([
    '$.kind: expected one of "circle", "square", got "sqaure"; did you mean "square"?',
  ])
  expect(problems(Shape, 1)).toEqual(['$: expected an object, got 1'])
  expect(() => Shape.encode({ kind: 'star' })).toThrow('expected "kind" to be one of')
  expect(() => c.taggedUnion('kind', [Circle, Circle])).toThrow('two members have the tag "circle"')
  expect(() => c.taggedUnion('radius', [Circle])).toThrow('must be a literal or an enum')
})

test('a member of a tagged union may be lazy', () => {
  const Tree = c.taggedUnion('kind', [
    Square,
    c.lazy(() => c.struct({ kind: c.literal('group'), items: c.array(Tree) })),
  ])
  const wire = { kind: 'group', items: [{ kind: 'square', side: '2' }] }
  expect(encoded(Tree, decoded(Tree, wire))).toEqual(wire)
})

test('a fallback takes unknown tags, but not bad members', () => {
  const Shape = c.taggedUnion('kind', [Circle], {
    fallback: c.struct({ kind: c.string }, { unknownKeys: 'keep' }),
  })
  expect(encoded(Shape, decoded(Shape, { kind: 'star', points: 5 }))).toEqual({ kind: 'star', points: 5 })
  expect(failure(Shape, { kind: 'circle' })[0].path).toEqual(['radius'])
})

test('an intersection merges, and reports a conflict', () => {
  const Both = c.intersection([
    c.struct({ n: c.struct({ a: c.int }) }),
    c.struct({ n: c.struct({ b: c.numberFromString }) }),
  ])
  expect(decoded(Both, { n: { a: 1, b: '2' } })).toEqual({ n: { a: 1, b: 2 } })
  expect(encoded(Both, { n: { a: 1, b: 2 } })).toEqual({ n: { a: 1, b: '2' } })
  expect(problems(Both, null)).toEqual(['$: expected an object, got null'])
  expect(failure(c.intersection([c.numberFromString, c.bigintFromString]), '1')[0].code).toBe('conflict')
})
