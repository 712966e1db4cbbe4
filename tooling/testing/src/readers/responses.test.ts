// Law 8: a response that failed, or whose body is empty, compressed or cut off, never reads as a success.
import { once } from 'node:events'
import { createServer, get } from 'node:http'
import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import * as c from '@unmarshal/core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { outcomeOf } from '../index.ts'
import { READERS } from './table.ts'
import { formOf } from './writers.ts'

const Row = c.struct({ note: c.string, id: c.int })
const ROW = { note: 'the quick brown fox jumps over the lazy dog', id: 7 }
/** This accepts nearly any object, so only the reader can make a result fail. */
const Lenient = c.struct({ id: c.optional(c.int) })

let respond = (_response) => {}
const server = createServer((_request, response) => respond(response))
const address = () => `http://127.0.0.1:${server.address().port}/`
beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'))
afterAll(() => server.close().closeAllConnections())

const CLIENTS = {
  fetch: () => fetch(address()),
  'node:http': async () => (await once(get(address()), 'response'))[0],
}

const bodyOf = async (response) => {
  const chunks = []
  for await (const chunk of (response instanceof Response ? response.body : response) ?? [])
    chunks.push(chunk)
  return Buffer.concat(chunks)
}

const cases = READERS.flatMap((reader) => Object.keys(CLIENTS).map((client) => [reader.name, client, reader]))

describe.each(cases)('%s, through %s', (_name, client, reader) => {
  const isStream = reader.takes === 'source'
  const text = reader.takes === 'variables' ? formOf(ROW) : reader.write(ROW)

  const request = (status, body, headers = {}) => {
    respond = (response) => response.writeHead(status, headers).end(body)
    return CLIENTS[client]()
  }
  const read = async (codec, input) => (await reader.read(codec, input)).map(outcomeOf)
  /** A stream reader gets the response, and any other reader the body. */
  const readBody = async (codec, response) => read(codec, isStream ? response : await bodyOf(response))
  const expectOnlyLefts = (outcomes, issue = {}) => {
    expect(outcomes.filter((outcome) => 'value' in outcome)).toEqual([])
    expect(outcomes[0].issues[0]).toMatchObject(issue)
  }

  test.runIf(reader.takes !== 'variables')('reads a good response', async () => {
    expect(await readBody(Row, await request(200, text))).toEqual([{ value: ROW }])
  })

  // A Node message is an instance of an ordinary class, and so a valid object of variables.
  test.skipIf(reader.takes === 'variables' && client !== 'fetch').each([
    [502, '<html><body>Bad Gateway</body></html>'],
    [500, ''],
    [429, '{"error": "slow down"}'],
    [304, ''],
  ])('a response with the status %i is a Left', async (status, body) => {
    // A reader that takes no response says so, and does not take it for an object without fields.
    const issue = isStream ? { code: 'http_status', params: { status } } : { code: 'invalid_type' }
    expectOnlyLefts(await read(Lenient, await request(status, body)), issue)
  })

  test.runIf(isStream)('a failed response has no items, even if its body is valid', async () => {
    const [first, ...others] = await read(Row, await request(500, text))
    expectOnlyLefts([first], { code: 'http_status' })
    // An envelope is meant for error bodies too, so it is still read.
    expect(others).toEqual(reader.name.endsWith('envelope') ? [{ value: ROW }] : [])
  })

  test.each([200, 204])('an empty %i has no record, and is a Left where one is needed', async (status) => {
    const outcomes = await readBody(Row, await request(status, ''))
    if (reader.mayBeEmpty) expect(outcomes).toEqual([])
    else expectOnlyLefts(outcomes)
  })

  test.each([
    ['gzip', gzipSync],
    ['deflate', deflateSync],
    ['br', brotliCompressSync],
  ])('a body in %s is a Left, unless the client decompresses it', async (encoding, compress) => {
    // The text is repeated, because brotli stores a short one as it is.
    const row = { ...ROW, note: ROW.note.repeat(20) }
    const body = compress(reader.takes === 'variables' ? formOf(row) : reader.write(row))
    expectOnlyLefts(await readBody(Row, await request(200, body)), isStream ? { code: 'compressed' } : {})
    const declared = await readBody(Row, await request(200, body, { 'content-encoding': encoding }))
    if (client === 'fetch' && reader.takes !== 'variables') expect(declared).toEqual([{ value: row }])
    else expectOnlyLefts(declared)
  })

  test('a body that ends early is a Left', async () => {
    // YAML and forms have no closing mark, so there only a missing field can show a cut.
    const codec = isStream || reader.name === 'json' ? Lenient : Row
    for (let length = 2; length < text.indexOf('dog'); length += 3)
      expectOnlyLefts(await readBody(codec, await request(200, text.slice(0, length))))
  })

  test.runIf(isStream)('a connection that breaks rejects, even after a whole record', async () => {
    for (const sent of [text.slice(0, -9), text]) {
      let socket: { destroy(): void }
      respond = (response) => {
        socket = response.socket
        response.writeHead(200).write(sent)
      }
      const reading = read(Lenient, await CLIENTS[client]())
      socket.destroy()
      await expect(reading).rejects.toThrow(/terminated|aborted/)
    }
  })
})
