import { createInterface } from 'node:readline'
import { PassThrough, Readable } from 'node:stream'
import * as c from '@unmarshal/core'
import { collect } from '@unmarshal/testing'
import { expect, test, vi } from 'vitest'
import {
  decodeEvents,
  decodeLines,
  decodePartial,
  decodeStream,
  decodeValues,
  encodeLines,
  json,
} from '../index.ts'

const values = (...all) => all.map((value) => ({ value }))

test('a source may be a Response, a Request, a Blob, or whole bytes or text', async () => {
  const sources = [
    new Response('[1]'),
    new Request('http://localhost', { method: 'POST', body: '[1]' }),
    new Blob(['[', '1]']),
    Buffer.from('[1]'),
    '[1]',
  ]
  for (const source of sources) expect(await collect(decodeStream(c.int, source))).toEqual(values(1))
  expect(await collect(decodeStream(c.int, new Response(null)))).toMatchObject([
    { issues: [{ code: 'empty' }] },
  ])
  expect(() => decodeStream(c.int, sources[0])).toThrow('has been read already')
})

test('a cloned Response that holds HTML gives its Left, and the other branch stays whole', async () => {
  const response = new Response(
    new ReadableStream({ start: (controller) => controller.enqueue(Buffer.from('<html>')) }),
  )
  expect(await collect(decodeStream(c.int, response.clone().body))).toMatchObject([
    { issues: [{ code: 'syntax' }] },
  ])
  expect(String(Buffer.from((await response.body.getReader().read()).value))).toBe('<html>')
})

test.each([decodeStream, decodeLines, decodeValues, decodeEvents, decodePartial, encodeLines])(
  'return() releases a source before its first read (%#)',
  async (open) => {
    const [cancel, finish, stream] = [vi.fn(), vi.fn(async () => ({ done: true })), new PassThrough()]
    const web = new ReadableStream({ cancel })
    for (const source of [web, stream, { [Symbol.asyncIterator]: () => ({ return: finish }) }])
      await open(c.int, source).return()
    expect([cancel.mock.calls.length, web.locked, stream.destroyed, finish.mock.calls.length]).toEqual([
      1,
      false,
      true,
      1,
    ])
  },
)

test('and also while a read waits for data that does not come', async () => {
  for (const source of [new ReadableStream(), new PassThrough()]) {
    const results = decodeLines(c.int, source)
    const waiting = results.next()
    await results.return()
    expect(await waiting).toEqual({ done: true, value: undefined })
  }
})

test("readline's lines stay apart", async () => {
  for (const decode of [decodeLines, decodeValues])
    expect(await collect(decode(c.int, createInterface({ input: Readable.from(['1\n2\n3']) })))).toEqual(
      values(1, 2, 3),
    )
})

test('a second value and a fence are named, with the way to read them', async () => {
  const [{ issues }] = await collect(decodeLines(c.unknown, '{"id":1} {"id":2}'))
  expect(issues[0].message).toBe(
    'expected the end, got a second value; read values in a row with decodeValues',
  )
  const fenced = '```json\n[1]\n```'
  expect(c.formatErrors(json(c.unknown).decode(fenced).left)).toMatch('got a Markdown fence')
  for (const decode of [decodeStream, decodeLines, decodeValues])
    expect((await collect(decode(c.unknown, fenced)))[0].issues[0].message).toMatch('got a Markdown fence')
})
