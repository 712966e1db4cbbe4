import { enumOf } from '@unmarshal/enum'
import { between, email, minLength, uint64 } from '@unmarshal/refine'
import { decoded, failure, roundTripped, withSettings } from '@unmarshal/testing'
import * as t from 'io-ts'
import { formatValidationErrors } from 'io-ts-reporters'
import { fromNullable } from 'io-ts-types/lib/fromNullable.js'
import { optionFromNullable } from 'io-ts-types/lib/optionFromNullable.js'
import { expect, test } from 'vitest'
import * as c from '../index.ts'

test('io-ts-reporters has a line for each error, which names the codec that failed', () => {
  const Mail = c.pipe(c.string, minLength(3), email())
  expect(formatValidationErrors(Mail.decode('x').left)).toEqual([
    'Expecting string but instead got: "x" ($: expected at least 3 characters, got 1)',
    'Expecting string at 1 but instead got: "x" ($: expected an e-mail address, got "x")',
  ])
  const User = c.struct({ ids: c.array(c.int), tags: t.array(t.string) })
  for (const jit of [false, true, true, true])
    expect(
      withSettings({ jit }, () => formatValidationErrors(User.decode({ ids: ['a'], tags: [1] }).left)),
    ).toEqual([
      expect.stringMatching(/^Expecting int at ids.0 /),
      expect.stringMatching(/^Expecting string at tags.0 /),
    ])
})

test('a Left is serialised as its issues, without the input', () => {
  const result = c.struct({ id: c.int }).decode({ id: { inside: 'secret' }, unread: 'secret' })
  expect(JSON.parse(JSON.stringify(result))).toEqual({
    _tag: 'Left',
    left: [
      {
        code: 'invalid_type',
        path: ['id'],
        message: 'expected an integer, got an object',
        params: { expected: 'integer', received: 'object' },
      },
    ],
  })
})

test('a bigint in params stays one, and is serialised without loss', () => {
  const [{ params }] = failure(c.pipe(c.int, uint64()), -1)
  expect(params).toStrictEqual({ min: 0n, max: 2n ** 64n - 1n })
  expect(JSON.stringify(params)).toBe('{"min":0,"max":"18446744073709551615"}')
  expect(JSON.stringify(c.pipe(c.bigint, between(1n, 2n)).decode(3n))).toContain('{"min":1,"max":2}')
})

test('a clone of a literal is asked what it takes', () => {
  const A = fromNullable(t.literal('a'), 'a')
  expect(roundTripped(c.union([A, c.number]), null)).toBe('a')
  expect(roundTripped(c.taggedUnion('k', [c.struct({ k: A }), c.struct({ k: c.literal('b') })]), {})).toEqual(
    { k: 'a' },
  )
  expect(c.struct({ k: A }).is({ k: null })).toBe(false)
})

test('the members of a union inside another io-ts codec are no places', () => {
  const Maybe = c.struct({ a: optionFromNullable(t.union([t.number, t.array(t.string)])) })
  expect(failure(Maybe, { a: true }).map(({ path }) => path)).toEqual([['a'], ['a']])
  expect(failure(Maybe, { a: [1] }).map(({ path }) => path)).toEqual([['a'], ['a', 0]])
})

test('keyof, and a union of literals, serve as tags', () => {
  const Shape = c.taggedUnion('k', [
    c.struct({ k: t.keyof({ a: null, b: null }), n: c.numberFromString }),
    t.type({ k: t.union([t.literal(1), t.literal(2)]) }),
  ])
  expect([roundTripped(Shape, { k: 'b', n: '1' }), roundTripped(Shape, { k: 2 })]).toEqual([
    { k: 'b', n: 1 },
    { k: 2 },
  ])
  expect(failure(Shape, { k: 'z' })).toMatchObject([
    { code: 'invalid_value', params: { allowed: ['a', 'b', 1, 2] } },
  ])
})

test('the two combinators of io-ts that the docs warn of still need the warning', () => {
  expect(decoded(t.record(enumOf(['a', 'b']), t.number), {})).toEqual({})
  expect(() => t.exact(c.struct({ a: c.int })).decode({ a: 1 })).toThrow(TypeError)
})

test('validate takes an empty context', () => {
  expect(c.issues(c.pipe(c.string, minLength(3), email()).validate('x', []).left)).toHaveLength(2)
})
