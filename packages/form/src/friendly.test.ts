import { readFileSync } from 'node:fs'
import * as c from '@unmarshal/core'
import { between, greaterThan, maxLength, min, minLength, nonEmpty, uint64 } from '@unmarshal/refine'
import { failure, withSettings } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { friendly } from './index.ts'

test.each([
  [c.string, undefined, 'Required'],
  [c.pipe(c.string, nonEmpty()), '', 'Required'],
  [c.int, '1', 'Must be a whole number'],
  [c.dateTime, 'soon', 'Must be a date'],
  [c.pipe(c.int, min(18)), 1, 'Must be at least 18'],
  [c.pipe(c.int, between(1, 5)), 9, 'Must be between 1 and 5'],
  [c.pipe(c.date, greaterThan(new Date(0))), new Date(0), 'Must be after 1970-01-01'],
  [c.pipe(c.int, uint64()), -1, 'Must be a whole number between 0 and 18446744073709551615'],
  [c.pipe(c.string, minLength(3)), 'a', 'Must be at least 3 characters'],
  [c.pipe(c.array(c.int), maxLength(1)), [1, 2], 'Must have at most 1 item'],
  [c.tuple([c.int, c.int]), [], 'Must have exactly 2 items'],
  [c.literal('a', 'b'), 'z', 'Must be one of: a, b'],
  [c.pipe(c.string, minLength(3), c.sensitive()), 'a', 'Must be at least 3 characters'],
])('it words an issue from its code and params (%#)', (codec, input, message) => {
  expect(withSettings({ messages: friendly }, () => failure(codec, input))).toMatchObject([{ message }])
  const [{ code, params }] = failure(codec, input)
  expect(friendly({ code, params })).toBe(message)
})

test('it has a wording for every code in the docs, and none for others', () => {
  const column = (page, index) =>
    [...readFileSync(new URL(page, import.meta.url), 'utf8').matchAll(/^\| `.*/gm)].map(
      ([row]) => row.split(' | ')[index] ?? '',
    )
  const rows = [...column('../../../docs/errors.md', 0).slice(5), ...column('../../refine/README.md', 2)]
  // A conversion's message is its author's.
  const codes = rows
    .flatMap((cell) => cell.match(/(?<=`)\w+(?=`)/g) ?? [])
    .filter((code) => code !== 'conversion')
  expect(codes.length).toBeGreaterThan(45)
  expect(codes.filter((code) => !friendly({ code }))).toEqual([])
  expect([friendly({ code: 'own' }), friendly({ code: 'toString' })]).toEqual([undefined, undefined])
})
