import { canGenerateCode, decoded, failure, isCompiled, withSettings } from '@unmarshal/testing'
import * as t from 'io-ts'
import { expect, test, vi } from 'vitest'
import * as c from '../index.ts'

const Chain = c.lazy(() =>
  c.union([
    c.string,
    c.pipe(c.struct({ next: c.optional(c.nullable(Chain)) }), c.annotate({})),
    c.struct({ other: Chain }),
  ]),
)
const Nest = c.lazy(() => c.array(Nest))
const nested = (levels, wrap = (next) => ({ next })) => Array(levels).fill(0).reduce(wrap, 'end')

test('512 levels pass, and 513 do not', () => {
  expect(Chain.is(decoded(Chain, nested(512)))).toBe(true)
  expect(failure(Chain, nested(513))).toMatchObject([{ code: 'too_deep' }])
  expect(failure(Chain, nested(100_000))).toMatchObject([{ code: 'too_deep' }])
  const Fixed = c.array(c.array(c.array(c.int)))
  expect(withSettings({ maxDepth: 3 }, () => decoded(Fixed, [[[1]]]))).toEqual([[[1]]])
  expect(withSettings({ maxDepth: 2 }, () => failure(Fixed, [[[1]]]))).toMatchObject([
    { code: 'too_deep', path: [0, 0] },
  ])
})

test('cyclic input gives a Left, however it branches and whatever would swallow an issue', () => {
  const cycle = []
  cycle.push(cycle, cycle)
  const Lenient = c.lazy(() => c.pipe(c.validItems(Lenient), c.fallback([])))
  const Foreign = t.recursion('Foreign', () => t.array(Foreign))
  const Mixed = t.recursion('Mixed', () => c.array(Mixed))
  for (const codec of [Nest, Lenient, c.array(Foreign), Mixed])
    expect(c.issues(codec.decode(cycle).left)).toMatchObject([{ code: 'too_deep' }])
  expect(Nest.is(cycle)).toBe(false)
  expect(c.isLeft(c.tryEncode(Nest, cycle))).toBe(true)
  expect(() => Nest.encode(cycle)).toThrow('cyclic')
})

test('a limit beyond the call stack still gives a Left', () => {
  const result = withSettings({ maxDepth: Infinity }, () => Nest.decode(nested(100_000, (inner) => [inner])))
  expect(c.issues(result.left)).toMatchObject([{ code: 'too_deep' }])
})

test('up to 100 issues are reported', () => {
  const count = (items) => failure(c.array(c.int), Array(items).fill('a')).length
  expect([count(99), count(100), count(101)]).toEqual([99, 100, 100])
  expect(withSettings({ maxIssues: 150 }, () => count(200))).toBe(150)
  expect(
    withSettings({ maxIssues: 1 }, () => decoded(c.array(c.union([c.dateTime, c.string])), ['a', 'b'])),
  ).toEqual(['a', 'b'])
})

test('settings are checked', () => {
  expect(() => c.configure({ maxDepth: 0 })).toThrow('maxDepth must be')
  expect(() => c.configure({ depth: 1 })).toThrow('unknown setting')
})

test('a codec is compiled at its second use, and with jit: false that is not even tried', () => {
  const List = c.array(c.int)
  const spy = vi.spyOn(globalThis, 'Function')
  withSettings({ jit: false }, () => [1, 2, 3].map(() => List.encode(c.decodeOrThrow(List, [1]))))
  expect(spy).not.toHaveBeenCalled()
  spy.mockRestore()
  expect([1, 2].map(() => List.decode([1]) && isCompiled(List))).toEqual([false, canGenerateCode])
})
