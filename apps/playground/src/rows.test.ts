import { expect, test } from 'vitest'
import { firstView, rowsOf, searchView } from './rows.ts'
import { outlineOf } from './worker/outline-of.ts'

const wide = (count, value) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`k${at}`, value]))

test('a wide branch is cut, and the rows after it still come', () => {
  const outline = outlineOf({ a: wide(1000, 1), b: 1 })
  expect([...firstView(outline, []).opened]).toEqual([])
  const { rows, omitted } = rowsOf(outline, { opened: new Set([1]) })
  expect([rows.length, omitted, outline.fields[rows.at(-1).index].key]).toEqual([202, 800, 'b'])
})

test('the rows of all branches together are bounded', () => {
  const outline = outlineOf(wide(100, wide(100, 1)))
  expect(rowsOf(outline, { opened: new Set(outline.fields.keys()) }).rows).toHaveLength(600)
})

test.each([
  ['NAME', 'a b userName'],
  ['user.login', 'user login'],
  ['list[*].log', 'list login'],
  ['x.y', 'x.y'],
  ['.', 'x.y'],
  ['a.login', ''],
])('a search for %s shows "%s"', (text, keys) => {
  const outline = outlineOf({
    a: { b: { userName: 1 } },
    user: { login: 1, id: 1 },
    list: [{ login: 1 }],
    'x.y': 1,
  })
  const { rows } = rowsOf(outline, searchView(outline, text))
  expect(rows.map(({ index }) => outline.fields[index].key).join(' ')).toBe(keys)
})
