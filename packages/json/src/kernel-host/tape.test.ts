import * as c from '@unmarshal/core'
import { collect, decoded, failure, kernelEvents, kernelLog, parsedTexts } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { decodeEntries, decodeStream, json } from '../index.ts'

const MARGIN = ' '.repeat(512)
const Values = json(c.array(c.struct({ v: c.unknown })))
const listOf = (tokens) => `${MARGIN}[${tokens.map((token) => `{"v":${token}}`)}]`

test('usual numbers and ASCII strings need no JSON.parse, and the others get it one by one', () => {
  const usual = [
    '-0',
    '0.0',
    '7',
    '-1234567890123',
    '4.25',
    '-65.613616999999977',
    '1E-80',
    'true',
    'null',
    '""',
    '"a\\/\\n\\u0075"',
  ]
  const hard = [
    '9007199254740993',
    '1e81',
    '5e-324',
    '1e999',
    '0.12345678901234567890',
    '"é"',
    '"\\ud800"',
    '{"a":[1]}',
  ]
  const text = listOf([...usual, ...hard])
  expect(decoded(Values, text)).toEqual(JSON.parse(text))
  expect(parsedTexts(() => Values.decode(text))).toEqual([`[${hard},0]`])
})

test('lists of numbers keep their length and their items across windows', () => {
  const rows = Array.from({ length: 30 }, (_, row) =>
    Array.from({ length: 700 * row }, (_, index) => (index % 9 ? Math.sin(index) : index)),
  )
  const text = JSON.stringify(rows)
  const Rows = json(c.array(c.array(c.number)))
  expect(kernelEvents(() => expect(JSON.stringify(Rows.decode(text).right) === text).toBe(true))).toEqual([
    'document',
  ])
})

test('the densest texts fit the tape', () => {
  const Nested = c.lazy(() => c.array(c.union([c.number, Nested])))
  for (const item of ['-0', '[[[[[[[[]]]]]]]]']) {
    const text = `[${' '.repeat(6e5)}${Array(Math.floor(6e5 / item.length)).fill(item)}]`
    const read = () => expect(json(Nested).decode(text).right.length).toBe(Math.floor(6e5 / item.length))
    expect(kernelEvents(read)).toEqual(['document'])
  }
})

test('a decoded list is shared with no other, also where it was not copied', () => {
  const list = c.array(c.tuple([c.int, c.int]))
  const Twice = c.intersection([c.struct({ l: list }), c.struct({ o: c.withDefault(list, [[0, 0]]) })])
  for (const codec of [c.struct({ l: list, o: c.optional(list) }), Twice]) {
    const values = [1, 2, 3].map(() => json(codec).decode(`${MARGIN}{"l":[[1,2]]}`).right)
    const lists = values.flatMap(Object.values).flatMap((value) => [value, value[0]])
    expect(new Set(lists).size).toBe(lists.length)
    expect(failure(json(codec), `${MARGIN}{"l":[[1,2],[1,"2"],[3]]}`).map(({ path }) => path)).toEqual([
      ['l', 1, 1],
      ['l', 2],
    ])
  }
})

test('a short body goes to the kernel once its codec is in steady use', () => {
  const Body = json(c.struct({ id: c.int }))
  const read = () => Body.decode(Buffer.from('{"id":1}'))
  expect(kernelEvents(read)).toEqual([])
  for (let use = 0; use < 100; use++) read()
  expect(kernelEvents(() => expect(read().right).toEqual({ id: 1 }))).toEqual(['document'])
})

test('the kernel finds the line and the column of an issue, past many windows', () => {
  const text = `[\n${'{"id":1,"x":"é😀"},\n'.repeat(9999)} {"x":"😀","id":"no"}]`
  for (const input of [text, Buffer.from(text)]) {
    const Rows = json(c.array(c.struct({ id: c.int })))
    expect(failure(Rows, input)).toMatchObject([{ path: [9999, 'id'], line: 10_001, column: 17 }])
    expect(kernelEvents(() => Rows.decode(input))).toEqual(['document', 'places'])
  }
})

test.each(['é', '😀', '\\n', '\x7f'])(
  'a %j at any place of a block leaves strings and columns right',
  (odd) => {
    const Rows = json(c.array(c.struct({ v: c.string })))
    for (let before = 0; before < 130; before++) {
      const start = `${MARGIN}\n[{"v":"${'a'.repeat(before)}${odd}"},{"v":"${'b'.repeat(200 - before)}"}`
      expect(decoded(Rows, `${start}]`)).toEqual(JSON.parse(`${start}]`))
      const bytes = Buffer.from(`${start},{"v":1}]`)
      expect(failure(Rows, bytes)).toMatchObject([{ line: 2, column: start.length - MARGIN.length + 6 }])
      expect(kernelEvents(() => Rows.decode(bytes))).toEqual(['document', 'places'])
    }
  },
)

const Unique = json(c.struct({ id: c.int }), { duplicateKeys: 'reject' })
const many = Array.from({ length: 20_000 }, (_, index) => `"k${index}":{"k${index}":1}`)

test.each([
  ['"a":{"a":1},"b":[{"a":1},{"a":"a"}]', undefined],
  [many.join(), undefined],
  [`${many},"k7":1`, 'k7'],
  ['"a":1,"\\u0061":2', 'a'],
  ['"\ud800":1,"\\ud800":2', '\ud800'],
  [`"${'k'.repeat(9000)}":1,"${'\\u006b'.repeat(9000)}":2`, 'k'.repeat(9000)],
])('repeated keys are found in what is skipped (%#)', (members, key) => {
  const text = `{"id":1,"x":{${members}}}`
  const events = kernelEvents(() => Unique.decode(text))
  if (key === undefined) expect([events, decoded(Unique, text)]).toEqual([['document'], { id: 1 }])
  else expect([events.at(-1), failure(Unique, text)[0].path]).toEqual(['repeat', ['x', key]])
})

test('streams have the kernel look for repeated keys too, but not among their entries', async () => {
  const [Item, options] = [c.struct({ id: c.int }), { duplicateKeys: 'reject' }]
  const item = `{"id":1,"x":"${'x'.repeat(99)}"}`
  const events = kernelLog()
  expect(await collect(decodeEntries(Item, `{"k":${item},"k":${item}}`, options))).toMatchObject(
    Array(2).fill({ value: ['k', { id: 1 }] }),
  )
  expect(events).toEqual(['batch'])
  expect(await collect(decodeStream(Item, `[${item},{"id":1,"y":1,"y":2},${item}]`, options))).toMatchObject([
    { value: { id: 1 } },
    { issues: [{ code: 'duplicate_key', path: [1, 'y'] }] },
    { value: { id: 1 } },
  ])
})

test('a chunk that ends inside an escape takes nothing from the string before it', async () => {
  const text = `[{"v":"${'a'.repeat(200)}"},{"v":"\\u0041"}]`
  for (let cut = text.length - 10; cut < text.length; cut++)
    expect(
      await collect(decodeStream(c.struct({ v: c.string }), [text.slice(0, cut), text.slice(cut)])),
    ).toEqual(JSON.parse(text).map((value) => ({ value })))
})

test('the tape is emptied also where every window ends inside a container that is handed over whole', () => {
  // Each item takes 1,024 bytes, and the last comma before each multiple of that lies under "rest".
  const item =
    `{"text":"${'t'.repeat(500)}","ids":[${Array(200).fill(1)}],"rest":[${Array(45).fill(2)}] }`.padEnd(1023)
  const text = `${' '.repeat(50)}[${Array(4000).fill(item)}]`
  const Items = json(c.array(c.struct({ text: c.string, ids: c.array(c.int), rest: c.unknown })))
  const read = () =>
    expect(JSON.stringify(Items.decode(text).right) === JSON.stringify(JSON.parse(text))).toBe(true)
  expect([item.length, kernelEvents(read)]).toEqual([1023, ['document']])
})
