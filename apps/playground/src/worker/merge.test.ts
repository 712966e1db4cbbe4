import { expect, test } from 'vitest'
import { findField, pathOf, stepsTo } from '../outline.ts'
import { outlineOf } from './merge.ts'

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
