import * as c from '@unmarshal/core'
import { enumOf } from '@unmarshal/enum'
import { anyCase, at, inline, rest, unwrap } from '@unmarshal/path'
import { check, minLength } from '@unmarshal/refine'
import { collect, cutEvery, outcomeOf } from '@unmarshal/testing'
import { decimal } from '@unmarshal/values'
import { expect, test, vi } from 'vitest'
import { decodePartial, json, rawJson } from '../index.ts'

/** What is shown for a text that is cut at each `|`, before the last result. That must be the one of `json`. */
const views = async (codec, text) => {
  const outcomes = await collect(decodePartial(codec, text.split('|')))
  expect(outcomes.pop()).toEqual({
    value: { complete: true, value: c.decodeOrThrow(json(codec), text.replaceAll('|', '')) },
  })
  return outcomes.map(({ value }) => value.value)
}

const last = async (codec, chunks, options) => (await collect(decodePartial(codec, chunks, options))).at(-1)

test('it shows decoded names, strings as far as they have come, and nothing that may still change', async () => {
  const Post = c.struct({
    author: at('user.name', c.pipe(c.string, minLength(3))),
    likes: c.int,
    state: enumOf(['open', 'opened']),
    seen: c.unixSeconds,
    tags: c.withDefault(c.array(c.string), []),
  })
  const [author, likes, state] = ['Ada', 12, 'opened']
  expect(
    await views(Post, '{"u|ser":{"name":"A|da"|},"x":"sk|ipped","likes":1|2|,"state":"open|ed",|"seen":0|}'),
  ).toEqual([
    {},
    { author: 'A' },
    { author },
    { author, likes },
    { author, likes, state },
    { author, likes, state, seen: new Date(0), tags: [] },
  ])
})

test('an open string never shows half an escape or half a character', async () => {
  const text = '"a\\n\\u00e9\\ud83d\\ude00日😀"'
  const shown = (await collect(decodePartial(c.string, cutEvery(1, text)))).map(({ value }) => value.value)
  expect(shown).toEqual(['a', 'a\n', 'a\né', 'a\né😀', 'a\né😀日', 'a\né😀日😀', 'a\né😀日😀'])
})

const tagged = (kind) => c.struct({ kind: c.literal(kind), text: c.string })
const odd = c.filter((item) => item.n % 2)

test.each([
  [
    c.taggedUnion('kind', [tagged('a'), tagged('ab')]),
    '{"text":"x","kind":"a|b"|}',
    [{ kind: 'ab', text: 'x' }],
  ],
  [c.union([tagged('a'), tagged('b'), c.int]), '{"text":"x|","kind":"b"|}', [{ kind: 'b', text: 'x' }]],
  [
    c.struct({ names: at('l[*].n', c.array(c.string)) }),
    '{"l":[{"n":"a"},{|"n":"b|"}]}',
    [{ names: ['a'] }, { names: ['a', 'b'] }],
  ],
  [
    c.record(c.string, c.tuple([c.int, c.string])),
    '{"a":[1,"x|"],"b":[|2,""]}',
    [{ a: [1, 'x'] }, { a: [1, 'x'], b: [] }, { a: [1, 'x'], b: [2, ''] }],
  ],
  [
    c.struct({ in: inline(c.struct({ a: c.string })), more: rest(c.string) }),
    '{"z":"1|","a":"2|"}',
    [{ more: { z: '1' } }, { in: { a: '2' }, more: { z: '1' } }],
  ],
  [
    c.struct({ a: c.int }, { unknownKeys: 'keep' }),
    '{"z":[{"y":"1|"}],"a":2}',
    [{ z: [{ y: '1' }] }, { a: 2, z: [{ y: '1' }] }],
  ],
  [
    c.pipe(c.validItems(c.struct({ n: c.int })), odd),
    '[{"n":1},{"n":2},0,{"n":3,|"x":0}]',
    [[{ n: 1 }], [{ n: 1 }, { n: 3 }]],
  ],
  [
    c.intersection([c.struct({ a: c.string }), c.struct({ b: c.string })]),
    '{"a":"1","b":"2|"}',
    [{ a: '1', b: '2' }],
  ],
  [
    c.struct({ p: decimal, r: rawJson, n: c.bigint }),
    '{"p":1.0,"r":[ |],"n":9007199254740993|}',
    [{ p: '1.0' }, { p: '1.0', r: '[ ]' }, { p: '1.0', r: '[ ]', n: 9007199254740993n }],
  ],
  [anyCase(c.struct({ a: c.struct({ b: c.int }) })), '{"a":{"B":1}|}', [{ a: { b: 1 } }]],
])('each kind shows what it can (%#)', async (codec, text, shown) => {
  expect(await views(codec, text)).toEqual(shown)
})

test('finished parts are decoded once and keep their identity, and nothing that was handed out changes', async () => {
  const [isGood, onDrop] = [vi.fn(() => true), vi.fn()]
  const Item = c.pipe(c.struct({ name: c.pipe(c.string, check(isGood, 'no')) }), check(isGood, 'no'))
  const text = JSON.stringify({ items: [{ name: 'one' }, { name: 'two' }], some: [1, null], end: 'now' })
  const [handed, copies] = [[], []]
  for await (const { right } of decodePartial(
    c.struct({ items: c.array(Item), some: c.validItems(c.int, { onDrop }), end: c.string }),
    cutEvery(3, text),
  )) {
    handed.push(right.value)
    copies.push(structuredClone(right.value))
  }
  expect(handed).toEqual(copies)
  expect([isGood.mock.calls.length, onDrop.mock.calls.length]).toEqual([4, 1])
  expect(new Set(handed.filter(({ items }) => items?.length > 1).map(({ items }) => items[0])).size).toBe(1)
})

test('a wrong finished part ends it at once, with its place', async () => {
  const pull = vi.fn()
  function* source() {
    yield '```json\n{"l": [1,\n "x",'
    pull()
  }
  expect(await last(c.struct({ l: c.array(c.int) }), source())).toMatchObject({
    issues: [{ path: ['l', 1], line: 3, column: 2 }],
  })
  expect(pull).not.toHaveBeenCalled()
})

test.each(['```json\n[1]\n```\n', ' ```\n[1]```', '```JSON[1]', '[1]'])('it reads %j', async (text) => {
  expect(await last(c.array(c.int), cutEvery(1, text))).toEqual({ value: { complete: true, value: [1] } })
})

test.each(['', '[1', '"a', '```json\n', '```\n[1\n```', '[1]```', '[1] 2', 'Sure! [1]'])(
  'but not %j',
  async (text) => {
    expect((await last(c.unknown, cutEvery(1, text))).issues).toHaveLength(1)
  },
)

test('it has the limits of a document, and takes all that lies within them', async () => {
  const Tree = c.lazy(() => c.struct({ kid: c.optional(c.union([Tree, c.int])) }))
  for (const depth of [512, 513]) {
    const text = `${'{"kid":'.repeat(depth)}1${'}'.repeat(depth)}`
    const outcome = await last(Tree, cutEvery(900, text))
    expect(outcome.issues ?? outcome.value.value).toEqual(
      outcomeOf(json(Tree).decode(text)).issues ?? JSON.parse(text),
    )
  }
  expect((await last(c.unknown, ['[1,', '2]'], { maxBytes: 4 })).issues[0].code).toBe('too_large')
})

test('unknown shows through unwrap and [*]', async () => {
  expect(await views(unwrap('data', c.unknown), '{"data":[1,|2]}')).toEqual([[1], [1, 2]])
  expect(
    (await views(c.struct({ all: at('l[*].a', c.array(c.unknown)) }), '{"l":[{"a":{"q"|:1}}]}'))[0],
  ).toEqual({ all: [{}] })
})

test('a very wide object is shown less often, so that what is copied grows as the text does', async () => {
  const copied = async (count) => {
    const text = JSON.stringify(
      Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, 'value'])),
    )
    let keys = 0
    for await (const { right } of decodePartial(c.record(c.string, c.string), cutEvery(16, text)))
      keys += Object.keys(right.value).length
    return keys / text.length
  }
  expect(await copied(10_000)).toBeLessThan(await copied(1000))
})
