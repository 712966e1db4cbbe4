import * as c from '@unmarshal/core'
import { decoded, failure } from '@unmarshal/testing'
import { base64, mapOf, setOf, urlObject } from '@unmarshal/values'
import { expect, test } from 'vitest'
import { unique } from './index.ts'

test.each([
  ['bytes', base64, 'AA==', 'AA==', 'AQ=='],
  ['URLs', urlObject, 'https://example.com', 'https://EXAMPLE.com/', 'https://example.com/a'],
  ['sets', setOf(c.int), [1, 2], [2, 1], [1, 3]],
  ['maps', mapOf(c.string, c.int), { a: 1, b: 2 }, { b: 2, a: 1 }, { a: 2, b: 1 }],
])('unique compares %s by their content', (_, item, first, same, other) => {
  const List = c.pipe(c.array(item), unique())
  expect(decoded(List, [first, other])).toHaveLength(2)
  expect(failure(List, [first, other, same])).toMatchObject([{ code: 'unique', path: [2] }])
})

test('an item that is null has no key', () => {
  const List = c.pipe(c.array(c.nullable(c.struct({ id: c.int }))), unique('id'))
  expect(decoded(List, [null, { id: 1 }])).toEqual([null, { id: 1 }])
})
