import * as c from '@unmarshal/core'
import { allThatShows, collect, cutEvery } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { decodeEvents, json } from '../index.ts'

/** The values and issues of a stream, once they are seen to be the same wherever it is cut. */
const read = async (text, options, codec = c.unknown) => {
  const whole = await collect(decodeEvents(codec, cutEvery(1e6, text), options))
  for (const size of [1, 7])
    expect(await collect(decodeEvents(codec, cutEvery(size, text), options))).toEqual(whole)
  return whole.flatMap((outcome) => outcome.issues ?? [outcome.value])
}

const ONE = 'data: 1\n\n'
const stray = (found, line) => ({
  code: 'syntax',
  message: `expected server-sent events, got ${found}`,
  line,
})

test.each([
  ['{\n "error": {"code": 503}\n}\n', 'JSON: { "error": {"code": 503} }'],
  ['{"error":"no"}', 'JSON: {"error":"no"}'],
  ['[{\n "error": 1', 'JSON: [{ "error": 1'],
  ['<html>\n<body>\n\ncolor: red\n</html>\n', 'HTML or XML: <html>'],
  ['Bad Gateway', 'plain text: Bad Gateway'],
  ['Unauthorized\n\n', 'plain text: Unauthorized'],
  ['TypeError: no\n\n', 'plain text: TypeError: no'],
  ['upstream reset\nreason: overflow\n\n: ping\n\n', 'plain text: upstream reset reason: overflow'],
])('%j is one Left, as the whole body and after an event', async (text, found) => {
  expect(await read(text)).toMatchObject([stray(found, 1)])
  expect(await read(ONE + text)).toMatchObject([1, stray(found, 3)])
  expect((await read(ONE + text, { until: 'end' })).slice(0, 2)).toMatchObject([1, stray(found, 3)])
  expect(await read(`${ONE}${text}\n\ndata: end\n\n`, { until: 'end' })).toMatchObject([1, stray(found, 3)])
})

test('a body of nothing but unknown fields is not an empty stream', async () => {
  expect(await read('message: no\n\n')).toMatchObject([stray('plain text: message: no', 1)])
})

test('events after bare JSON are still read', async () => {
  expect(await read(`${ONE}{"a":1}\n${ONE}{"b":\n${ONE}`)).toMatchObject([
    1,
    stray('JSON: {"a":1}', 3),
    1,
    stray('JSON: {"b":', 6),
    1,
  ])
})

test('bare JSON is reported while the connection stays open', async () => {
  const body = new ReadableStream({ start: (controller) => controller.enqueue(`${ONE}{\n "error": 1\n}\n`) })
  const results = decodeEvents(c.int, body)
  expect([(await results.next()).value._tag, (await results.next()).value._tag]).toEqual(['Right', 'Left'])
})

test.each([
  `x-trace: 7\n${ONE}`,
  'data: 1\nStatus: 200\nerror: null\n\n',
  `${ONE}usage: {"tokens":1}\n\n`,
  `${ONE}ping\n\n`,
  `Connected to the server\n\n${ONE}`,
  `   \n${ONE} \t\n`,
  `${ONE}: bye`,
  `${ONE}retry: 1000\n`,
  `${ONE}event: done\n\nid: 2\n\ndata:\n\n`,
])('harmless lines are ignored in %j', async (text) => {
  expect(await read(text)).toEqual([1])
})

test('a stream that is cut anywhere inside an event ends with a Left', async () => {
  const event = 'event: a\nid: 1\ndata: 12\n\n'
  for (const frames of [false, true])
    for (let length = 1; length < event.length; length++)
      expect((await read(ONE + event.slice(0, length), { frames })).slice(1)).toMatchObject([
        { code: 'syntax' },
      ])
  expect((await read('data: 1\n'))[0].message).toBe(
    'expected a blank line after the last event, got the end of the input; it is cut off',
  )
})

test.each([
  ['event: error\ndata: {"error":{}}\n\n', '{"error":{}}'],
  ['data:overloaded\nevent:error\n\n', 'overloaded'],
  ['event: error\n\n', ''],
  ['error: {"code":400}\n\n', '{"code":400}'],
])('the error event %j is a Left with its data', async (text, data) => {
  const message = `the server sent an error event${data && `: ${data}`}`
  const issue = { code: 'error_event', path: [], message, params: { data }, line: 1, column: 1 }
  expect(await read(`${text}data: {}\n\n`, {}, c.struct({ n: c.optional(c.int) }))).toEqual([issue, {}])
  expect(await read(text.trimEnd(), { until: 'end' })).toEqual([issue])
})

const Login = c.struct({ pw: c.pipe(c.string, c.sensitive()) })

test.each([
  ['event: error\ndata: bad password hunter2\n\n', 'the server sent an error event'],
  ['error: hunter2\n\n', 'the server sent an error event'],
  ['{"pw":"hunter2"}', 'got JSON'],
  [': hi\nbad password hunter2', 'got plain text'],
  ['data: {"pw":"hunter2', 'cut off'],
])('with secrets, %j is named and not quoted', async (text, cause) => {
  const shown = allThatShows((await decodeEvents(Login, text).next()).value)
  expect(shown).toMatch(cause)
  expect(shown).not.toMatch('hunte')
})

const frames = true

test('a frame has the name, the last id and the data as a string', async () => {
  const text =
    'data: a\ndata:  b\n\nevent: e\nid: 7\ndata:\n\nid: \0\ndata: c\n\nevent: ping\n\nid\nevent: error\n\n'
  expect(await read(text, { frames })).toStrictEqual([
    { event: 'message', data: 'a\n b' },
    { event: 'e', id: '7', data: '' },
    { event: 'message', id: '7', data: 'c' },
    { event: 'error', data: '' },
  ])
  expect(await read(`${ONE}data: end\n\n${ONE}`, { frames, until: 'end' })).toHaveLength(1)
})

const Named = c.taggedUnion('event', [
  c.struct({ event: c.literal('delta'), data: json(c.struct({ n: c.bigint })) }),
  c.struct({ event: c.literal('error'), data: c.string }),
])

test('frames are read by name, and their issues have positions in the stream', async () => {
  const events = [
    'event: delta\ndata: {"n":9007199254740993}',
    'event: error\ndata: overloaded',
    'event: delta\ndata: {\n: ping\ndata:"é":1,"n":null}',
    'data: 1\nevent: other',
    'event: delta\ndata: {"n" 1}',
  ]
  expect(await read(`${events.join('\n\n')}\n\n`, { frames }, Named)).toMatchObject([
    { event: 'delta', data: { n: 9007199254740993n } },
    { event: 'error', data: 'overloaded' },
    { code: 'invalid_type', path: ['data', 'n'], line: 10, column: 16 },
    { code: 'invalid_value', path: ['event'], line: 13, column: 8 },
    { code: 'syntax', path: ['data'], line: 16, column: 12 },
  ])
})

test('a frame with invalid bytes or too many is a Left', async () => {
  const text = Buffer.from(
    `data: a\xe9\n\nevent: \xe9\ndata: 1\n\ndata: ${'x'.repeat(11)}\n\n${ONE}`,
    'latin1',
  )
  expect(await read(text, { frames, maxBytes: 10 })).toMatchObject([
    { code: 'encoding', line: 1, column: 8 },
    { code: 'encoding', line: 3, column: 8 },
    { code: 'too_large' },
    { data: '1' },
  ])
})

test.each(['"hunter2"', '{"pw":hunter2}', '{"pw":["hunter2"]}'])(
  'a frame does not show the secret in %s',
  async (data) => {
    for (const codec of [
      c.struct({ data: json(Login) }),
      c.struct({ id: c.string, data: json(Login) }),
      Login,
    ]) {
      const { value } = await decodeEvents(codec, `data: ${data}\n\n`, { frames }).next()
      expect(allThatShows(value)).not.toMatch('hunte')
    }
  },
)

test.each([
  ['data: 1\n\n data: 2\n\ndata: 3\n\n', 'a misspelt "data:" line'],
  ['data: 1\n\nData : 2\n\ndata: 3\n\n', 'a misspelt "data:" line'],
  ['data: 1\n\npanic: index out of range\n\n', 'panic: index out of range'],
])('%j has a Left after its first event', async (text, words) => {
  const [first, second] = await collect(decodeEvents(c.int, text))
  expect(first).toEqual({ value: 1 })
  expect(second.issues).toMatchObject([{ code: 'syntax', line: 3, message: expect.stringContaining(words) }])
})

test('a web stream that a reader has used is not read again as empty input', async () => {
  const { body } = new Response('data: 1\n\n')
  expect(await collect(decodeEvents(c.int, body))).toEqual([{ value: 1 }])
  expect(() => decodeEvents(c.int, body)).toThrow('read already')
})
