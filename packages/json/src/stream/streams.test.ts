import { once } from 'node:events'
import { createServer } from 'node:http'
import { Readable } from 'node:stream'
import * as c from '@unmarshal/core'
import { collect, cutEvery, kernelLog, utf16 } from '@unmarshal/testing'
import { expect, test, vi } from 'vitest'
import { decodeLines, decodeStream, encodeLines, encodeStream, json } from '../index.ts'

const Row = c.struct({ id: c.bigint })
const row = (id) => `{"id":${id},"skipped":"${'é😀\\"'.repeat(9)}"}`

/** What a stream gives, in short, which must be the same wherever its chunks are cut. */
const read = async (decode, text, options) => {
  const [first, ...others] = await Promise.all(
    [1e9, 1, 2, 7, 150].map((size) => collect(decode(Row, cutEvery(size, text), options))),
  )
  for (const other of others) expect(other).toEqual(first)
  return first.flatMap(
    ({ value, issues }) =>
      value?.id ??
      issues.map(({ code, path, line, column }) => `${code} ${c.formatPath(path)} ${line}:${column}`),
  )
}

test('a bad item gives a Left with its place, and the rest go on', async () => {
  expect(await read(decodeStream, `[${row(1)},\n ${row('null')}, 7, ${row(2n ** 64n)}]`)).toEqual([
    1n,
    'invalid_type $[1].id 2:8',
    'invalid_type $[2] 2:73',
    2n ** 64n,
  ])
  expect(await read(decodeLines, `\ufeff${row(1)}\r\n\r\n  \n{"id":}\n${row('"x"')}\n${row(2)}`)).toEqual([
    1n,
    'syntax $ 4:7',
    'invalid_type $.id 5:7',
    2n,
  ])
})

test.each([
  [`[${row(1)},{"id":2`, 'syntax $[1] 1:76'],
  [`[${row(1)},12`, 'syntax $[1] 1:71'],
  [`[${row(1)}`, 'syntax $ 1:68'],
  [`[${row(1)},\n]`, 'syntax $ 1:68'],
  [`[${row(1)},{"id":2,"x":tru},${row(3)}]`, 'syntax $[1] 1:81'],
  [`[${row(1)}] [${row(2)}]`, 'syntax $ 1:70'],
])('bad syntax gives a last Left (%#)', async (text, last) => {
  expect(await read(decodeStream, text)).toEqual([1n, last])
})

test('what is no array of JSON', async () => {
  expect(
    await Promise.all(
      ['', '<html>', '{"a":1}', Buffer.of(0x1f, 0x8b, 8)].map((text) => read(decodeStream, text)),
    ),
  ).toEqual([['empty $ 1:1'], ['syntax $ 1:1'], ['invalid_type $ 1:1'], ['compressed $ 1:1']])
  expect(await read(decodeStream, Buffer.from('[{"id":1},"é"]', 'latin1'))).toEqual([
    1n,
    'encoding $[1] 1:12',
  ])
  expect(await read(decodeLines, '<html>\n<body>')).toEqual(['syntax $ 1:1'])
  expect(await read(decodeLines, '')).toEqual([])
})

test('an envelope', async () => {
  const at = ['data', 'items']
  const text = `{"items":[1],"x":{"data":{"items":[2]}},"d\\u0061ta":{"n":[[]],"items":[${row(1)},{}],"after":[3]}}`
  expect(await read(decodeStream, text, { at })).toEqual([1n, 'missing $.data.items[1].id 1:139'])
  expect(await read(decodeStream, '{"data":{"other":[]}}', { at })).toEqual(['missing $.data.items 1:9'])
  expect(await read(decodeStream, '{"data":null}', { at })).toEqual(['invalid_type $.data 1:9'])
  expect(await read(decodeStream, '{"data":{"items":[]},"x":nul}', { at })).toEqual(['syntax $ 1:26'])
  expect(await read(decodeStream, '{"data":{"items":[],"items":[]}}', { at })).toEqual([
    'duplicate_key $.data.items 1:21',
  ])
  expect(await read(decodeStream, `[0,{"a":[${row(4)}]}]`, { at: [1, 'a'] })).toEqual([4n])
})

test('options', async () => {
  expect(await read(decodeStream, `[${row(1)}][]\n[{}]`, { concatenated: true })).toEqual([
    1n,
    'missing $[1].id 2:2',
  ])
  expect(
    await read(decodeStream, `{"a":[${row(1)}]}{"a":[${row(2)}]}`, { concatenated: true, at: ['a'] }),
  ).toEqual([1n, 2n])
  expect(
    await read(decodeStream, `[/*é*/${row(1)},{"id":2,/**/},${row(3)},] // end`, { relaxed: true }),
  ).toEqual([1n, 2n, 3n])
  expect(await read(decodeLines, '// head\n{"id":1,}', { relaxed: true })).toEqual([1n])
  expect(
    await read(decodeStream, `[{"id":1,"id":2},${row(3)},${row(4)}]`, { duplicateKeys: 'reject' }),
  ).toEqual(['duplicate_key $[0].id 1:10', 3n, 4n])
  expect(await read(decodeStream, `[${row(1)},${row(1)},{"id":2,"x":[]}]`, { maxDepth: 2 })).toEqual([
    1n,
    1n,
    'too_deep $[2] 1:148',
  ])
  expect(await read(decodeStream, '[{"id":1} ,{"id":22},{"id":3}]', { maxBytes: 8 })).toEqual([
    1n,
    'too_large $[1] 1:12',
    3n,
  ])
  expect(await read(decodeLines, '{"id":1}\r\n{"id":22}\n{"id":3}', { maxBytes: 8 })).toEqual([
    1n,
    'too_large $ 2:1',
    3n,
  ])
})

test('an item may have 64 MiB', async () => {
  const item = (size) =>
    Buffer.alloc(size, 'x')
      .fill('"', 0, 1)
      .fill('"', size - 1)
  const outcomes = await collect(decodeStream(c.string, ['[', item(2 ** 26), ',', item(2 ** 26 + 1), ',""]']))
  expect(outcomes.map(({ value, issues }) => value?.length ?? issues[0].message)).toEqual([
    2 ** 26 - 2,
    'the item is larger than 64 MiB (maxBytes)',
    0,
  ])
})

test('encodings, and strings cut inside a character', async () => {
  const text = `[${row(1)},\r\n{}]`
  for (const bytes of [`\ufeff${text}`, utf16(`\ufeff${text}`, 'le'), utf16(text, 'be')])
    expect(await read(decodeStream, bytes)).toEqual([1n, 'missing $[1].id 2:1'])
  expect(await collect(decodeLines(c.string, '\ufeff"😀"'.split('')))).toEqual([{ value: '😀' }])
  expect(await collect(decodeLines(c.string, ['"\ud800"']))).toMatchObject([
    { issues: [{ code: 'encoding' }] },
  ])
})

test('the kernel reads many items at once', async () => {
  const events = kernelLog()
  expect(await collect(decodeStream(Row, [`[${[1, 2, 3].map(row)}]`]))).toHaveLength(3)
  expect(events).toEqual(['batch'])
})

test.each([
  [decodeStream, '[', ','],
  [decodeLines, '', '\n'],
])(
  'items come out at once, nothing is read ahead, and leaving releases the source (%#)',
  async (decode, opening, separator) => {
    const log = []
    const buffer = Buffer.alloc(1000)
    function* source() {
      try {
        for (let id = 0; log.push(`pull ${id}`); id++) {
          const text = `{"id":${id},"x":"${'x'.repeat(200)}"}`
          yield buffer.subarray(
            0,
            buffer.write(decode === decodeLines ? text + separator : (id ? separator : opening) + text),
          )
        }
      } finally {
        log.push('released')
      }
    }
    for await (const { right } of decode(Row, source())) if (log.push(`item ${right.id}`) > 3) break
    expect(log).toEqual(['pull 0', 'item 0', 'pull 1', 'item 1', 'released'])
  },
)

test('Node streams, web streams and fetch bodies', async () => {
  const node = Readable.from(['[1,', '2,', '3]'])
  const cancel = vi.fn()
  const web = new ReadableStream({ start: (controller) => controller.enqueue('[1,2,'), cancel })
  for (const source of [node, web]) for await (const _ of decodeStream(c.int, source)) break
  expect([node.destroyed, cancel.mock.calls.length, web.locked]).toEqual([true, 1, false])

  const server = createServer((_, response) =>
    Readable.from(encodeStream(c.int, [1, 2])).pipe(response),
  ).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { body } = await fetch(`http://127.0.0.1:${server.address().port}`)
  expect(await collect(decodeStream(c.int, body)).finally(() => server.close())).toEqual([
    { value: 1 },
    { value: 2 },
  ])
})

test("a source's error is thrown, and calls of next that overlap keep their order", async () => {
  const broken = new Readable({ read: () => broken.destroy(new Error('reset')) })
  await expect(collect(decodeStream(c.int, broken))).rejects.toThrow('reset')
  const results = decodeStream(c.int, ['[1,2,', '3]'])
  expect(
    (await Promise.all([1, 2, 3, 4].map(() => results.next()))).map(({ value }) => value?.right),
  ).toEqual([1, 2, 3, undefined])
})

test('the pieces that are written make what json() writes', async () => {
  const joined = async (pieces) => (await Readable.from(pieces).toArray()).join('')
  for (const rows of [[], [{ id: 2n ** 64n }, { id: 1n }]])
    for (const indent of [undefined, 2, '\t']) {
      const whole = json(c.struct({ a: c.struct({ 'b"': c.array(Row) }) }), { indent }).encode({
        a: { 'b"': rows },
      })
      expect(await joined(encodeStream(Row, Readable.from(rows), { at: ['a', 'b"'], indent }))).toBe(whole)
    }
  expect(await joined(encodeLines(c.string, ['a\nb', '']))).toBe('"a\\nb"\n""\n')
})
