import { once } from 'node:events'
import { createServer, get } from 'node:http'
import { Readable } from 'node:stream'
import { text as readAll } from 'node:stream/consumers'
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib'
import * as c from '@unmarshal/core'
import { allThatShows, collect, cutEvery, utf16 } from '@unmarshal/testing'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  decodeEntries,
  decodeEvents,
  decodeLines,
  decodePartial,
  decodeStream,
  decodeValues,
} from '../index.ts'

const serve = async (respond) => {
  const server = createServer(respond).listen(0, '127.0.0.1')
  onTestFinished(() => server.close().closeAllConnections())
  await once(server, 'listening')
  return `http://127.0.0.1:${server.address().port}/`
}

const nodeGet = async (address) => (await once(get(address), 'response'))[0]
const streamOf = (chunks) => Readable.toWeb(Readable.from(chunks))
const typed = (type, body) => new Response(body, { headers: { 'content-type': type } })
const statusLeft = (status, message = expect.any(String)) => [
  { issues: [{ code: 'http_status', path: [], message, params: { status } }] },
]
const failedWith = (text) => `expected a successful response, got HTTP status ${text}`

/** A body that repeats its chunk for ever, and counts what is taken from it. */
const endless = (chunk) => {
  const seen = { bytes: 0, isCancelled: false }
  const body = new ReadableStream({
    pull(controller) {
      seen.bytes += chunk.length
      controller.enqueue(Buffer.from(chunk))
    },
    cancel() {
      seen.isCancelled = true
    },
  })
  return { body, seen }
}

/** A zstd frame with one uncompressed block (RFC 8878), because Node 20 cannot write zstd. */
const zstd = (text) => {
  const content = Buffer.from(text)
  const header = Buffer.of(0x28, 0xb5, 0x2f, 0xfd, 0, 0x58, 0, 0, 0)
  header.writeUIntLE((content.length << 3) | 1, 6, 3)
  return Buffer.concat([header, content])
}

describe.each([
  ['decodeStream', decodeStream, (item) => `[${item}]`, (value) => value],
  ['decodeEntries', decodeEntries, (item) => `{"k":${item}}`, (value) => ['k', value]],
  ['decodeLines', decodeLines, (item) => `${item}\n`, (value) => value],
  ['decodeValues', decodeValues, (item) => `${item} `, (value) => value],
  ['decodeValues on records', decodeValues, (item) => `\x1e${item}\n`, (value) => value],
  ['decodeEvents', decodeEvents, (item) => `data: ${item}\n\n`, (value) => value],
  ['decodePartial', decodePartial, (item) => item, (value) => ({ complete: true, value })],
])('%s', (_, decode, frame, resultFor) => {
  const read = (source, options) => collect(decode(c.unknown, source, options))
  const expectText = async (source, text, options) =>
    expect((await read(source, options)).at(-1)).toEqual({ value: resultFor(text) })

  test('a failed response is one Left, whatever its body holds', async () => {
    expect(await read(new Response('Bad Gateway\n', { status: 502 }))).toEqual(
      statusLeft(502, failedWith('502: Bad Gateway')),
    )
    expect(await read(new Response(frame('1'), { status: 404 }))).toEqual(statusLeft(404))
    for (const status of [300, 304, 500])
      expect(await read(new Response(null, { status }))).toEqual(statusLeft(status, failedWith(status)))
    expect(await read(Response.error())).toEqual(statusLeft(0, expect.stringMatching('network error')))
    expect(await read(new Response(gzipSync('no'), { status: 500 }))).toEqual(
      statusLeft(500, failedWith(500)),
    )
  })

  test('a successful response without a body is empty input, and a bare body has no status', async () => {
    expect(await read(new Response(null, { status: 204 }))).toEqual(await read(''))
    await expectText(new Response(frame('"a"'), { status: 299 }), 'a')
    await expectText(new Response(frame('"a"'), { status: 500 }).body, 'a')
  })

  test('the responses of other libraries have a status too', async () => {
    const buffered = (status) => ({
      status,
      bodyUsed: false,
      arrayBuffer: async () => Buffer.from(frame('"a"')),
    })
    for (const response of [
      { status: 500, bodyUsed: false, body: Readable.from(['no']) },
      { statusCode: 500, headers: {}, body: Readable.from(['no']) },
      { status: 500, body: null },
      buffered(500),
    ])
      expect(await read(response)).toEqual(statusLeft(500))
    await expectText(buffered(200), 'a')
  })

  test('an error body is quoted on one line, cut short, and without control characters', async () => {
    const body = Buffer.from('{\r\n  "é": "\x1b[2J\u202e"\n}')
    expect(await read(new Response(streamOf(cutEvery(1, body)), { status: 400 }))).toEqual(
      statusLeft(400, failedWith('400: { "é": "\\u001b[2J\\u202e" }')),
    )
    const { body: long, seen } = endless('x'.repeat(100))
    expect(await read(new Response(long, { status: 500 }))).toEqual(
      statusLeft(500, failedWith(`500: ${'x'.repeat(300)}…`)),
    )
    expect([seen.isCancelled, seen.bytes < 4096]).toEqual([true, true])
    expect(await read(new Response(endless('').body, { status: 500 }))).toEqual(statusLeft(500))
  })

  test('with secrets, the status is reported and the body is not', async () => {
    const Login = c.struct({ pw: c.pipe(c.string, c.sensitive()) })
    const { value } = await decode(Login, new Response('bad password hunter2', { status: 401 })).next()
    expect([{ issues: c.issues(value.left) }]).toEqual(statusLeft(401, failedWith(401)))
    expect(allThatShows(value)).not.toMatch('hunte')
  })

  test("a real server's status and charset count, through fetch and through node:http", async () => {
    const address = await serve(({ url }, response) => {
      response.writeHead(Number(url.slice(1)), { 'content-type': 'application/json; charset=ISO-8859-1' })
      response.end(Buffer.from(url === '/200' ? frame('"café"') : 'fermé', 'latin1'))
    })
    for (const request of [fetch, nodeGet]) {
      await expectText(await request(`${address}200`), 'café')
      expect(await read(await request(`${address}503`))).toEqual(statusLeft(503, failedWith('503: fermé')))
    }
    await expectText((await nodeGet(`${address}200`)).setEncoding('latin1'), 'café')
  })

  test('a connection that is cut rejects, unless the status has already failed', async () => {
    let cut = () => {}
    const address = await serve(({ url }, response) => {
      response.writeHead(Number(url.slice(1))).write(frame('1'))
      cut = () => response.destroy()
    })
    for (const request of [fetch, nodeGet]) {
      const good = read(await request(`${address}200`))
      cut()
      await expect(good).rejects.toThrow(/terminated|aborted/)
      const failed = read(await request(`${address}500`))
      cut()
      expect(await failed).toEqual(statusLeft(500))
    }
  })

  test('a body that has been read already throws', async () => {
    for (const source of [new Response('1'), Readable.from(['1'])]) {
      await readAll(source.body ?? source)
      expect(() => decode(c.unknown, source)).toThrow('has been read already')
    }
  })

  test('a declared charset is used, however it is written and whatever declares it', async () => {
    const bytes = Buffer.from(frame('"caf\xe9 \x80"'), 'latin1')
    const type = 'text/plain;charset=windows-1252'
    for (const source of [
      typed('application/json; Charset="ISO-8859-1"', bytes),
      typed('text/plain; a="; charset=koi8-r"; charset=latin1; b=c', bytes),
      new Request('http://localhost', { method: 'POST', body: bytes, headers: { 'content-type': type } }),
      new Blob([bytes], { type }),
      Object.assign(Readable.from([bytes]), { statusCode: null, headers: { 'Content-Type': type } }),
    ])
      await expectText(source, 'café €')
    const japanese = cutEvery(1, Buffer.from(frame('"\x93\xfa\x95\x5c"'), 'latin1'))
    await expectText(typed('text/plain; charset=shift_jis', streamOf(japanese)), '日表')
    for (const order of ['le', 'be'])
      await expectText(typed('text/plain; charset=utf-16', utf16(frame('"é😀"'), order)), 'é😀')
  })

  test('a byte-order mark and the option encoding both override the declared charset', async () => {
    const type = 'text/plain; charset=iso-8859-1'
    await expectText(typed(type, Buffer.from(`\ufeff${frame('"é"')}`)), 'é')
    await expectText(typed(type, utf16(`\ufeff${frame('"é"')}`, 'be')), 'é')
    await expectText(typed(type, frame('"é"')), 'é', { encoding: 'utf-8' })
  })

  test('bytes under an unknown charset, under ASCII or in an event stream must be UTF-8', async () => {
    const firstIssue = async (type) =>
      (await read(typed(type, Buffer.from(frame('"é"'), 'latin1')))).at(-1).issues[0]
    for (const type of [
      'a/b; charset=utf8mb4',
      'a/b; charset=us-ascii',
      'text/event-stream; charset=latin1',
    ]) {
      await expectText(typed(type, frame('"é"')), 'é')
      expect((await firstIssue(type)).code).toBe('encoding')
    }
    expect((await firstIssue('a/b; charset=ebcdic')).message).toMatch('charset "ebcdic" is unknown')
    expect((await firstIssue('a/b; charset=euc-jp')).message).toBe('the bytes here are not valid euc-jp')
  })

  test.each([
    ['gzip', gzipSync],
    ['zlib', deflateSync],
    ['zstd', zstd],
    ['brotli', brotliCompressSync],
    ['deflate', deflateRawSync],
  ])('%s bytes are one Left that names the cause', async (name, compress) => {
    const bytes = compress(frame('{"id":1}').repeat(3))
    for (const size of [1, 1e6])
      expect(await read(cutEvery(size, bytes))).toMatchObject([
        { issues: [{ code: 'compressed', message: expect.stringMatching(name) }] },
      ])
    for (let count = 1; count < 300; count += 7) {
      const text = Array.from({ length: count }, (_, index) => frame(`{"id":${index * count}}`)).join('')
      expect((await read(compress(text)))[0]).toHaveProperty('issues')
    }
  })
})

test('a first line of coloured or legacy text is not taken for compressed data', async () => {
  for (const line of ['\x1b[32mstarting\x1b[0m', '\xe9t\xe9'])
    expect(await collect(decodeLines(c.int, Buffer.from(`${line}\n1\n`, 'latin1')))).toEqual([
      { issues: [expect.anything()] },
      { value: 1 },
    ])
})

test('an error body that stalls is not waited for, and its connection is closed', async () => {
  let closed = Promise.resolve([])
  const address = await serve((_, response) => {
    closed = once(response, 'close')
    response.writeHead(503).write('busy')
  })
  for (const request of [fetch, nodeGet]) {
    expect(await collect(decodeEvents(c.int, await request(address)))).toEqual(
      statusLeft(503, failedWith('503: busy')),
    )
    await closed
  }
})

test('leaving the loop while an error body is being read cancels it', async () => {
  const cancel = vi.fn()
  const results = decodeLines(c.int, new Response(new ReadableStream({ cancel }), { status: 500 }))
  const waiting = results.next()
  await results.return()
  expect([await waiting, cancel.mock.calls.length]).toEqual([{ done: true, value: undefined }, 1])
})

describe.each([decodeStream, decodeEntries])('envelope() on a failed response (%#)', (decode) => {
  const envelope = c.struct({ error: c.string })
  const open = (body, options, item = c.int) =>
    decode(item, new Response(body, { status: 429 }), { at: ['data'], envelope, ...options })

  test('reads the error body, also after a break and when the items have secrets', async () => {
    for (const item of [c.int, c.pipe(c.int, c.sensitive())])
      for (const data of ['', '"data":[1],', '"data":{"a":1},', `"skipped":"${'x'.repeat(1e5)}",`]) {
        const results = open(`{${data}"error":"slow down"}`, {}, item)
        for await (const result of results) {
          expect(c.issues(result.left)).toEqual(statusLeft(429)[0].issues)
          break
        }
        expect(await results.envelope()).toEqual(c.right({ error: 'slow down' }))
      }
  })

  test('reports the status if the body is not a whole document', async () => {
    for (const body of [null, '<html>', '{"error":', endless(`[${' '.repeat(9999)}`).body]) {
      const results = open(body)
      expect(await collect(results)).toEqual(statusLeft(429))
      expect(await collect([await results.envelope()])).toEqual(statusLeft(429))
    }
  })

  test('reads 1 MiB of the body, or maxBytes if that is more', async () => {
    const body = `{"skipped":"${'x'.repeat(1.2 * 2 ** 20)}","error":"late"}`
    const verdicts = []
    for (const options of [{}, { maxBytes: 2 ** 21 }]) {
      const results = open(body, options)
      await collect(results)
      verdicts.push(c.isRight(await results.envelope()))
    }
    expect(verdicts).toEqual([false, true])
  })
})
