import { fromSamples } from '@unmarshal/generate/samples'
import { expect, test } from 'vitest'
import { findField, pathOf, stepsTo } from '../outline.ts'
import { outlineOf } from './outline-of.ts'

const lines = (outline) =>
  outline.fields
    .map(({ isOptional, type, example }, index) =>
      `${pathOf(stepsTo(outline, index))}${isOptional ? '?' : ''} ${type} ${example}`.trim(),
    )
    .slice(1)

test('keys are merged over the items of lists', () => {
  const sample = [
    { a: null, list: [], grid: [[{ x: 1n }]] },
    { a: 'b', list: [{ 'x.y': true }, {}], none: [], price: Object(10) },
  ]
  expect(lines(outlineOf(sample))).toEqual([
    'a string | null "b"',
    'list object[]',
    'grid? object[][]',
    'none? []',
    'price? number 10',
    'list[*]["x.y"]? boolean true',
    'grid[*][*].x bigint 1',
  ])
})

test('a field is blocked just where the generator refuses its path', () => {
  const values = [null, false, {}, { b: 1 }, { b: { c: 1 } }, [], [null], [1], [[]], [{ b: 2 }], [[{ b: 2 }]]]
  const pairs = values.flatMap((one) => values.map((other) => [one, other]))
  for (const sample of [...pairs, ...pairs.map((pair) => pair.map((a) => ({ a })))]) {
    const outline = outlineOf(sample)
    for (let index = 1; index < outline.fields.length; index++) {
      const pick = () => fromSamples([sample], { picks: [`x=${pathOf(stepsTo(outline, index))}`] })
      if (outline.fields[index].isBlocked) expect(pick, JSON.stringify(sample)).toThrow(/the pick/)
      else expect(pick, JSON.stringify(sample)).not.toThrow()
    }
  }
})

test('ids are told from names', () => {
  const hasIds = (keys) => outlineOf(Object.fromEntries(keys.map((key) => [key, {}]))).fields[0].hasIds
  const sets = [
    ['138586341', '7'],
    ['ORD-10234', 'ORD-10235'],
    ['line1', 'line2'],
    ['1', 'total'],
  ]
  expect(sets.map(hasIds)).toEqual([true, true, false, false])
})

test('of too many keys, the deepest are left out', () => {
  const sample = { a: { b: 1, c: 1 }, d: 1 }
  const outline = outlineOf(sample, 3)
  expect([outline.isCut, outlineOf(sample, 4).isCut]).toEqual([true, false])
  expect([['.d'], ['.a', '.b'], ['.a', '.c']].map((steps) => findField(outline, steps))).toEqual([
    2,
    3,
    undefined,
  ])
})
