import * as c from '@unmarshal/core'
import { decoded, failure } from '@unmarshal/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as r from './index.ts'
import { isDecimalMultiple, quickMultiple } from './multiple-of.ts'

test.each([
  ['min', c.number, r.min(1), 1, 0.99],
  ['max', c.bigint, r.max(2 ** 53), 2n ** 53n, 2n ** 53n + 1n],
  ['greater_than', c.unixMillis, r.greaterThan(new Date(5)), 6, 5],
  ['less_than', c.number, r.lessThan(0), -1, 0],
  ['between', c.int, r.between(1, 13), 13, 14],
  ['between', c.int, r.between(1, 13), 1, 0],
  ['multiple_of', c.number, r.multipleOf(0.01), 19.99, 0.011],
  ['multiple_of', c.number, r.multipleOf(1e-30), 3e-29, 1e-31],
  ['multiple_of', c.bigint, r.multipleOf(3n), 3n ** 50n, 3n ** 50n + 1n],
  ['int8', c.number, r.int8(), -128, 128],
  ['uint8', c.number, r.uint8(), 255, 1.5],
  ['int16', c.number, r.int16(), 32767, -32769],
  ['uint16', c.number, r.uint16(), 65535, 65536],
  ['int32', c.number, r.int32(), 2 ** 31 - 1, 2 ** 31],
  ['uint32', c.number, r.uint32(), 2 ** 32 - 1, -1],
  ['int64', c.bigint, r.int64(), 2n ** 63n - 1n, 2n ** 63n],
  ['uint64', c.bigint, r.uint64(), 2n ** 64n - 1n, 2n ** 64n],
  ['non_empty', c.array(c.int), r.nonEmpty(), [1], []],
  ['min_length', c.string, r.minLength(2), 'ab', '😀'],
  ['max_length', c.string, r.maxLength(2), '😀😀', 'abc'],
  ['max_length', c.array(c.int), r.maxLength(1), [1], [1, 2]],
])('%s (%#)', (code, base, step, good, bad) => {
  expect(decoded(c.pipe(base, step), good)).toEqual(decoded(base, good))
  expect(failure(c.pipe(base, step), bad)).toMatchObject([{ code }])
  expect(c.isLeft(c.tryEncode(c.pipe(base, step), decoded(base, bad)))).toBe(true)
})

test('the quick test for multiples agrees with decimal arithmetic', () => {
  let answered = 0
  const decimal = (most) =>
    fc
      .tuple(fc.integer({ min: 1, max: most }), fc.integer({ min: -6, max: 3 }))
      .map(([digits, exponent]) => Number(`${digits}e${exponent}`))
  const property = fc.property(
    fc.oneof(decimal(1e9), fc.double({ min: -1e6, max: 1e6, noNaN: true })),
    decimal(30),
    (value, step) => {
      const quick = quickMultiple(step)(value)
      if (quick !== undefined && ++answered) expect(quick).toBe(isDecimalMultiple(value, step))
    },
  )
  fc.assert(property, { seed: 1, numRuns: 5000 })
  expect(answered).toBeGreaterThan(4000)
})

test('senseless parameters throw', () => {
  for (const make of [
    () => r.between(2, 1),
    () => r.min(Number.NaN),
    () => r.multipleOf(0),
    () => r.minLength(-1),
    () => r.clamp({ min: 2, max: 1 }),
  ])
    expect(make).toThrow()
})
