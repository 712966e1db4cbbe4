import * as c from '@unmarshal/core'
import { at } from '@unmarshal/path'
import { minLength } from '@unmarshal/refine'
import { allThatShows, collect, cutEvery } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import {
  decodeEntries,
  decodeEvents,
  decodeLines,
  decodePartial,
  decodeStream,
  decodeValues,
  EVERY,
  json,
} from '../index.ts'

const secret = (codec) => c.pipe(codec, c.sensitive())
const pw = secret(c.string)
const Login = c.struct({ pw })

/** Everything that the Lefts of a stream and of its envelope show. There must be at least one. */
const shownBy = async (results) => {
  const all = []
  for await (const result of results) all.push(result)
  if (results.envelope) all.push(await results.envelope())
  expect(all.some(c.isLeft)).toBe(true)
  return all.filter(c.isLeft).map(allThatShows).join('\n')
}

const READERS = [
  [decodeStream, (item) => `[${item}]`],
  [decodeStream, (item) => `{"a":{"pw":[${item}]}}`, { at: ['a', 'pw'] }],
  [decodeStream, (item) => `[[${item}]]`, { at: [EVERY], envelope: c.unknown }],
  [decodeEntries, (item) => `{"k":${item}}`],
  [decodeEntries, (item) => `{"d":{"n":${item}}}`, { at: ['d'] }],
  [decodeLines, (item) => `${item}\n`],
  [decodeValues, (item) => item],
  [decodeValues, (item) => `\x1e${item}\n`],
  [decodeEvents, (item) => `data: ${item}\n\n`],
  [decodePartial, (item) => item],
]

test.each([
  ['in place of its object', c.struct({ a: Login }), '{"a":"hunter2"}'],
  ['in place of the item', Login, '"hunter2"'],
  ['in place of its array', c.struct({ a: c.array(pw) }), '{"a":"hunter2"}'],
  ['in place of a parent on its path', c.struct({ pw: at('a.b', pw) }), '{"a":"hunter2"}'],
  ['that fails a check', c.struct({ pw: c.pipe(pw, minLength(9)) }), '{"pw":"hunter2"}'],
  ['beside a bad field', c.struct({ pw, n: c.int }), '{"pw":"hunter2","n":null}'],
  ['that is a key', c.struct({ a: c.record(pw, c.int) }), '{"a":{"hunter2":null}}'],
  ['that is a repeated key', secret(c.record(c.string, c.int)), '{"hunter2":1,"hunter2":2}'],
  ['in a union', c.struct({ a: c.union([Login, c.int]) }), '{"a":"hunter2"}'],
  ['in nested JSON', c.struct({ a: json(Login) }), '{"a":"hunter2"}'],
  ['without its quotes', Login, '{"pw":hunter2}'],
  ['before bad syntax', Login, '{"pw":"hunter2",}'],
  ['that is cut off', Login, '{"pw":"hunter2'],
])('no reader shows a secret %s', async (_, codec, item) => {
  for (const [decode, frame, options] of READERS)
    for (const size of [3, 1e6])
      for (const margin of ['', ' '.repeat(600)]) {
        const source = cutEvery(size, frame(item + margin))
        const shown = await shownBy(decode(codec, source, { duplicateKeys: 'reject', ...options }))
        expect(shown, frame(item)).not.toMatch('hunte')
      }
})

test('an item shows the same messages as json does, so values that are no secret stay visible', async () => {
  const Item = c.struct({ a: Login, n: c.int })
  const text = '[{"a":"hunter2","n":"one"}]'
  const [{ issues }] = await collect(decodeStream(Item, text))
  expect(issues).toEqual(c.issues(json(c.array(Item)).decode(text).left))
  expect(issues.map(({ message }) => message)).toEqual([
    'expected an object, got a hidden value',
    'expected an integer, got "one"',
  ])
})

test('a dropped item does not show its secret', async () => {
  const dropped = []
  const Logins = c.validItems(Login, { onDrop: (errors) => dropped.push(c.left(errors)) })
  await collect(decodeStream(Logins, '[["hunter2"]]'))
  expect(allThatShows(dropped[0])).not.toMatch('hunte')
})

const Cursor = c.struct({ next: c.string })

test.each([
  [pw, '{"d":"hunter2"}', { at: ['d'] }],
  [pw, '{"a":"hunter2"}', { at: [EVERY] }],
  [pw, '{"d":"hunter2"}', { at: ['d'], envelope: c.struct({ d: c.array(c.unknown) }) }],
  [Login, '{"d":[{"pw":"hunter2"}]}', { envelope: Cursor }],
  [Login, '{"d":[{"pw":hunter2}]}', { at: ['d'], envelope: Cursor }],
  [c.int, '{"pw":"hunter2","d":[]}', { at: [EVERY], envelope: Login }],
  [c.int, '{"d":[],"a":"hunter2"}', { at: ['d'], envelope: c.struct({ a: Login }) }],
])(
  'a secret outside the items is shown neither in the loop nor by envelope() (%#)',
  async (item, text, options) => {
    expect(await shownBy(decodeStream(item, text, options))).not.toMatch('hunte')
  },
)

test('a limit is still named when the codec has secrets', async () => {
  for (const [decode, frame, options] of READERS) {
    const [{ issues }] = await collect(decode(Login, frame('{"pw":"hunter2"}'), { ...options, maxBytes: 10 }))
    expect(issues).toMatchObject([
      { code: 'too_large', message: expect.stringMatching('larger than 10 bytes'), params: { max: 10 } },
    ])
  }
})
