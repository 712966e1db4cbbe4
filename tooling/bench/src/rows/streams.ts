import { Readable } from 'node:stream'
import { JSONParser } from '@streamparser/json'
import * as c from '@unmarshal/core'
import { decodeStream } from '@unmarshal/json'
import { Effect, Stream } from 'effect'
import { JsonArray } from 'effect/encoding'
import { streamArray } from 'stream-json/streamers/stream-array.js'
import { type Job, job, rightOf } from '../job.ts'
import { sink, used } from '../measure.ts'
import type { Wire } from '../payloads.ts'
import { typebox } from '../peers/typebox.ts'
import { LISTS } from '../records.ts'
import { type Row, race } from '../row.ts'

export const inChunks = (text: string, size = 65_536): Buffer[] => {
  const bytes = Buffer.from(text)
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  )
}

export const streamed = async (
  codec: c.CodecLike,
  chunks: Iterable<Uint8Array> | Readable,
): Promise<unknown[]> => {
  const items = []
  for await (const result of decodeStream(codec, chunks)) items.push(rightOf(result))
  return items
}

const usingAll = (read: () => Promise<unknown[]>) => async (): Promise<unknown[]> => {
  const items = await read()
  sink[1] = used(items)
  return items
}

const raceStream = (name: string, { codec, spec, flatten }: Job, records: Wire[]): Promise<Row> => {
  const copies = Math.ceil(4e6 / JSON.stringify(records).length)
  const chunks = inChunks(JSON.stringify(Array(copies).fill(records).flat()))
  const check = typebox(spec)
  const peers = {
    async '@streamparser/json'(): Promise<unknown[]> {
      const items: unknown[] = []
      const parser = new JSONParser({ paths: ['$.*'], keepStack: false })
      parser.onValue = ({ value }) => items.push(flatten(check(value)))
      for await (const chunk of Readable.from(chunks)) parser.write(chunk)
      return items
    },
    async "Effect's JsonArray"(): Promise<unknown[]> {
      const items: unknown[] = []
      await Stream.fromAsyncIterable(Readable.from(chunks), String).pipe(
        Stream.pipeThroughChannel(JsonArray.decode()),
        Stream.runForEachArray((values) =>
          Effect.sync(() => {
            for (const value of values) items.push(flatten(check(value)))
          }),
        ),
        Effect.runPromise,
      )
      return items
    },
    async 'stream-json'(): Promise<unknown[]> {
      const items: unknown[] = []
      const parser = Readable.from(chunks).pipe(streamArray.withParserAsStream({ streamValues: false }))
      await new Promise((resolve) =>
        parser.on('data', ({ value }) => items.push(flatten(check(value)))).on('end', resolve),
      )
      return items
    },
  }
  return race(
    'One large array, streamed',
    `4 MB of ${name}`,
    usingAll(() => streamed(codec, Readable.from(chunks))),
    Object.fromEntries(Object.entries(peers).map(([peer, read]) => [peer, usingAll(read)])),
    21,
  )
}

export async function* streams(): AsyncGenerator<Row> {
  for (const [name, task, records] of LISTS) yield raceStream(name, task, records)
  const point = job(
    c.struct({ id: c.number }),
    (b) => b.object({ id: b.number }),
    ({ id }) => ({ id }),
  )
  yield raceStream(
    '50-byte items',
    point,
    Array.from({ length: 1000 }, (_, id) => ({ id, name: `station ${id}`, lat: id / 8, ok: true })),
  )
}
