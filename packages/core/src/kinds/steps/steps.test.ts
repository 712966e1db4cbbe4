import { decoded, encoded, failure, problems } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import * as c from '../../index.ts'

const right = (value) => ({ _tag: 'Right', right: value })

test('filter drops items on decode, and issues keep their wire index', () => {
  const Positive = c.pipe(
    c.array(c.int),
    c.filter((n) => n > 0),
  )
  expect(decoded(Positive, [-1, 2])).toEqual([2])
  expect(failure(Positive, [-1, 'a'])[0].path).toEqual([1])
  expect([Positive.is([1]), Positive.is([-1])]).toEqual([true, false])
  expect(
    decoded(
      c.pipe(
        Positive,
        c.filter((n) => n < 3),
      ),
      [-1, 2, 3],
    ),
  ).toEqual([2])
})

test('filter sees each item before the next is decoded, so no unfiltered list is built', () => {
  const order = []
  const item = c.pipe(
    c.int,
    c.map({ is: c.int.is, decode: (n) => order.push(`decode ${n}`) && n, encode: (n) => n }),
  )
  decoded(
    c.pipe(
      c.array(item),
      c.filter((n) => order.push(`filter ${n}`)),
    ),
    [1, 2],
  )
  expect(order).toEqual(Array(4).fill(['decode 1', 'filter 1', 'decode 2', 'filter 2']).flat())
})

test('tryMap, compose and fallback', () => {
  const Half = c.pipe(
    c.int,
    c.tryMap({
      is: c.number.is,
      decode: (n) => (n % 2 ? { _tag: 'Left', left: 'it is odd' } : right(n / 2)),
      encode: (n) => n * 2,
    }),
  )
  expect(encoded(Half, decoded(Half, 4))).toBe(4)
  expect(problems(c.array(Half), [3])).toEqual(['$[0]: it is odd'])
  expect(Half.is(0.25)).toBe(false)
  const Stamp = c.pipe(c.numberFromString, c.compose(c.unixMillis))
  expect(encoded(Stamp, decoded(Stamp, '5'))).toBe('5')
  expect(failure(c.struct({ at: Stamp }), { at: '0.5' })[0].path).toEqual(['at'])
  const Lenient = c.struct({ list: c.pipe(c.array(c.int), c.fallback([])) })
  expect([decoded(Lenient, {}), decoded(Lenient, { list: ['a'] })]).toEqual([{ list: [] }, { list: [] }])
  expect(c.decodeOrThrow(Lenient, {}).list).not.toBe(c.decodeOrThrow(Lenient, {}).list)
})

test('a callback runs once for each value, also when the decode fails', () => {
  const seen = []
  const note = (value) => seen.push(value) && value
  const Noted = c.pipe(c.string, c.map({ is: c.string.is, decode: note, encode: note }))
  const All = c.struct({
    a: Noted,
    b: c.withDefault(c.string, () => note('b')),
    list: c.pipe(c.array(c.string), c.filter(note)),
    bad: c.int,
  })
  for (let use = 0; use < 4; use++) {
    expect(c.isLeft(All.decode({ a: 'a', list: ['x', 1, 'y'] }))).toBe(true)
    expect(seen.splice(0)).toEqual(['a', 'b', 'x', 'y'])
  }
})

test("a callback's exception passes through, and harms no later decode", () => {
  const Throwing = c.struct({
    a: c.pipe(c.int, c.map({ is: c.int.is, decode: (n) => n.missing(), encode: (n) => n })),
  })
  for (let use = 0; use < 3; use++) expect(() => Throwing.decode({ a: 1 })).toThrow(TypeError)
  expect(problems(c.int, 'a')).toEqual(['$: expected an integer, got "a"'])
})
