import { expect, test } from 'vitest'
import { firstOpened, matching, rowsOf } from './rows.ts'
import { outlineOf } from './worker/merge.ts'

const wide = (count, value) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`k${at}`, value]))

test('a wide branch is cut, and the rows after it still come', () => {
  const outline = outlineOf({ a: wide(1000, 1), b: 1 })
  expect([...firstOpened(outline)]).toEqual([0])
  const { rows, omitted } = rowsOf(outline, new Set([1]), () => true)
  expect([rows.length, omitted, outline.fields[rows.at(-1).index].key]).toEqual([202, 800, 'b'])
})

test('the rows of all branches together are bounded', () => {
  const outline = outlineOf(wide(100, wide(100, 1)))
  expect(rowsOf(outline, new Set(outline.fields.keys()), () => true).rows).toHaveLength(600)
})

test('a search finds keys in any letter case, and the way to them', () => {
  const outline = outlineOf({ a: { b: { userName: 1 } }, c: { d: 1 } })
  const keys = (set) => [...set].map((index) => outline.fields[index].key)
  const { found, above } = matching(outline, 'NAME')
  expect([keys(found), keys(above)]).toEqual([['userName'], ['b', 'a', '']])
})
