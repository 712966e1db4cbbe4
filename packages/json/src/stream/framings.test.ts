import * as c from '@unmarshal/core'
import { at } from '@unmarshal/path'
import { collect, cutEvery, kernelLog, outcomeOf } from '@unmarshal/testing'
import { expect, test, vi } from 'vitest'
import { decodeEntries, decodeEvents, decodeStream, decodeValues, EVERY, rawJson } from '../index.ts'

const brief = (outcome) =>
  outcome.issues
    ?.map(({ code, path, line, column }) => `${code} ${path.join('.')} ${line}:${column}`)
    .join() ?? outcome.value

/** The results, and last the envelope, once they are seen to be the same wherever the text is cut. */
const read = async (decode, item, text, options) => {
  const all = []
  for (const size of [1, 2, 7, 150, 1e6]) {
    const results = decode(item, cutEvery(size, text), options)
    all.push([
      ...(await collect(results)),
      ...(options?.envelope ? [outcomeOf(await results.envelope())] : []),
    ])
    expect(all.at(-1)).toEqual(all[0])
  }
  return all[0].map(brief)
}

const Id = c.pipe(
  c.struct({ id: c.int }),
  c.transform(({ id }) => id),
)
const row = (id) => `{"never":"${'x'.repeat(60)}","id":${id}}`
const Page = c.struct({
  next: at('meta.next', c.optional(c.string)),
  total: c.optional(c.bigint),
  error: c.optional(c.string),
})

test('the envelope is what stands before and after the items', async () => {
  const text = `{"total":9007199254740993,"x":[1],"data":{"items":[${[1, 2].map(row)}],"y":1},"meta":{"next":"é"}}`
  expect(await read(decodeStream, Id, text, { at: ['data', 'items'], envelope: Page })).toEqual([
    1,
    2,
    { next: 'é', total: 9007199254740993n },
  ])
  expect(
    (await read(decodeStream, Id, text, { at: ['data', 'items'], envelope: c.unknown }))[2],
  ).toMatchObject({ x: [1], data: { items: [], y: 1 } })
})

test('an error body gives a Left in the loop, and its envelope', async () => {
  const options = { at: ['data', 'items'], envelope: Page }
  expect(await read(decodeStream, Id, '{"error":"no"}', options)).toEqual([
    'missing data 1:1',
    { error: 'no' },
  ])
  expect(await read(decodeStream, Id, '{"data":null,"error":"no"}', options)).toEqual([
    'invalid_type data 1:9',
    { error: 'no' },
  ])
  expect(await read(decodeStream, Id, '{"error":"no"}', { envelope: Page })).toEqual([
    'invalid_type  1:1',
    { error: 'no' },
  ])
  const results = decodeStream(Id, ['{"data":null,', '"error":"no"}'], options)
  for await (const _ of results) break
  expect(await results.envelope()).toEqual(c.right({ error: 'no' }))
})

test("the envelope's issues have their places in the stream, and it is no Right unless the document ended", async () => {
  const options = { at: ['data'], envelope: Page }
  expect(await read(decodeStream, Id, `{"data":[\n${row(1)}],\n"meta": {"next":\n 5}}`, options)).toEqual([
    1,
    'invalid_type meta.next 4:2',
  ])
  expect(await read(decodeStream, Id, '{"data":[],"meta":{', options)).toEqual([
    'syntax  1:20',
    'syntax  1:20',
  ])
  expect(
    await read(decodeStream, Id, `{"data":[],"x":${row(1)},"meta":${row(1)}}`, { ...options, maxBytes: 50 }),
  ).toEqual(['too_large  1:103'])
  const results = decodeStream(Id, cutEvery(9, `{"data":[${[1, 2].map(row)}]}`), options)
  await expect(results.envelope()).rejects.toThrow('after the loop')
  for await (const _ of results) break
  expect(c.formatErrors((await results.envelope()).left)).toMatch('stopped before the end')
})

test('EVERY stands for each key or index, and a member without the array is a Left of its own', async () => {
  const text = `{"a":{"rows":[${row(1)},${row('null')}]},"b":{},"c":5,"d":{"rows":[${row('true')},${row(4)}]}}`
  expect(
    (await read(decodeStream, Id, text, { at: [EVERY, 'rows'] })).map(
      (result) => result.split?.(' ', 2).join(' ') ?? result,
    ),
  ).toEqual([
    1,
    'invalid_type a.rows.1.id',
    'missing b.rows',
    'invalid_type c',
    'invalid_type d.rows.0.id',
    4,
  ])
  expect(await read(decodeStream, c.int, '[[1,2],[],[3]]', { at: [EVERY] })).toEqual([1, 2, 3])
  expect(await read(decodeStream, c.int, '[]', { at: [EVERY] })).toEqual([])
  const envelope = c.array(c.struct({ n: c.int }))
  expect(
    await read(decodeStream, c.int, '[{"l":[1],"n":7},{"n":8,"l":[2]}]', { at: [EVERY, 'l'], envelope }),
  ).toEqual([1, 2, [{ n: 7 }, { n: 8 }]])
})

test('decodeEntries gives each key with its value', async () => {
  const text = `{"é\\n":${row(1)},"__proto__" : ${row(2)},\n"bad":${row('null')},"é\\n":${row(4)}}`
  expect(await read(decodeEntries, Id, text)).toEqual([
    ['é\n', 1],
    ['__proto__', 2],
    'invalid_type bad.id 2:84',
    ['é\n', 4],
  ])
  expect(
    await read(decodeEntries, c.int, '{"m":{"a":1,"b":2},"error":"x"}', { at: ['m'], envelope: Page }),
  ).toEqual([['a', 1], ['b', 2], { error: 'x' }])
  expect(await read(decodeEntries, Id, `{"a":${row(1)},"b":{"id":2},"c":{`, { maxBytes: 30 })).toEqual([
    'too_large a 1:6',
    ['b', 2],
    'syntax c 1:104',
  ])
  expect(await read(decodeEntries, Id, '[]')).toEqual(['invalid_type  1:1'])
})

test('decodeValues reads values however they are laid out', async () => {
  expect(
    await read(decodeValues, Id, `${row(1)}${row(2)}\n\n {\n"id":\nnull} ${row(4)} {]${row(5)}`),
  ).toEqual([1, 2, 'invalid_type id 5:1', 4, 'syntax  5:88'])
  expect(await read(decodeValues, c.unknown, `${' 10'.repeat(60)}"a"true[]null 5`)).toEqual([
    ...Array(60).fill(10),
    'a',
    true,
    [],
    null,
    5,
  ])
  expect(await read(decodeValues, Id, `${row(1)} {"id":2}`, { maxBytes: 30 })).toEqual(['too_large  1:1', 2])
  for (const text of ['', ' \n']) expect(await read(decodeValues, Id, text)).toEqual([])
})

test('by RFC 7464, the records after a broken one go on', async () => {
  expect(await read(decodeValues, c.unknown, '\x1e{"a":\n1}\n\x1e\x1e{"a\x1e12\x1e13\n')).toEqual([
    { a: 1 },
    'syntax  3:4',
    'syntax  3:9',
    13,
  ])
})

test.each(['\n', '\r', '\r\n'])(
  'decodeEvents follows the standard, with lines that end in %j',
  async (end) => {
    const lines = [
      '\ufeff: hello',
      'event: a',
      'data:{"id":',
      'id: 7',
      'data:  1}',
      '',
      '',
      'data',
      '',
      'database: 1',
      '',
      'data: {',
      'data: "id": null}',
      '',
      `data: ${row(3)}`,
      '',
      'data: {"id":4}',
      '',
    ]
    expect(await read(decodeEvents, Id, lines.join(end))).toEqual([
      1,
      'invalid_type id 13:13',
      3,
      'syntax  18:1',
    ])
  },
)

test('until ends the events and releases the source, and an end without it is a Left', async () => {
  const options = { until: '[DONE]' }
  for (const rest of ['\n\ndata: 2\n\n', '', '\n'])
    expect(await read(decodeEvents, c.int, `data: 1\n\ndata: [DONE]${rest}`, options)).toEqual([1])
  expect(await read(decodeEvents, c.int, 'data: 1\n\ndata: 2', options)).toEqual([1, 'syntax  3:1'])
  const cancel = vi.fn()
  const endless = new ReadableStream({
    start: (controller) => controller.enqueue('data: [DONE]\r\r'),
    cancel,
  })
  expect([await collect(decodeEvents(c.int, endless, options)), cancel.mock.calls.length]).toEqual([[], 1])
})

test('an event has the item limit, and an error body is no empty stream', async () => {
  const text = `data: ${row(1)}\ndata: 1\n\n${'data: 1234\n'.repeat(9)}\ndata: {"id":3}\n\n`
  expect(await read(decodeEvents, Id, text, { maxBytes: 30 })).toEqual([
    'too_large  1:1',
    'too_large  4:1',
    3,
  ])
  expect(await read(decodeEvents, Id, '{"error":"no"}')).toEqual(['syntax  1:1'])
})

const LONG = `{"never":"${'x'.repeat(600)}","id":1}`

test.each([
  [decodeStream, `[${Array(3).fill(`[${Array(3).fill(row(1))}]`)}]`, { at: [EVERY] }],
  [decodeEntries, `{${Array(9).fill(`"k":${row(1)}`)}}`],
  [decodeValues, Array(9).fill(row(1)).join('\n')],
  [decodeValues, `\x1e${LONG}\n`.repeat(9)],
  [decodeEvents, `data: ${LONG}\n\n`.repeat(9)],
])('the kernel reads the items (%#)', async (decode, text, options) => {
  const events = kernelLog()
  const parse = vi.spyOn(JSON, 'parse')
  const results = await collect(decode(Id, text, options))
  const texts = parse.mock.calls.map(([parsed]) => parsed)
  parse.mockRestore()
  expect([results.length, events.length > 0, texts]).toEqual([9, true, []])
})

test("an envelope keeps its secrets in the loop's Left too, and does not pass off a changed text as raw", async () => {
  const envelope = c.struct({ token: c.pipe(c.string, c.sensitive()) })
  expect(
    JSON.stringify(await collect(decodeStream(c.int, '{"d":[],"token":hunter2}', { at: ['d'], envelope }))),
  ).toMatch(/^(?!.*hunter2).*syntax/)
  expect(await read(decodeStream, c.int, '{"d":[1],"n":1.50}', { at: ['d'], envelope: rawJson })).toEqual([
    1,
    'invalid_format  1:1',
  ])
})
