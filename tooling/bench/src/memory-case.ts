// Runs one case of rows/memory.ts, and prints how far the resident memory rose over what it was before.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import * as c from '@unmarshal/core'
import { decodeEntries, decodeEvents, decodeStream, decodeValues, EVERY, json } from '@unmarshal/json'
import { at } from '@unmarshal/path'
import { type Wire, webhooks } from './payloads.ts'

const Delivery = c.struct({ sender: at('sender.login', c.string), id: at('repository.id', c.number) })
const page = Buffer.from(`${JSON.stringify(webhooks).slice(1, -1)},`)
const pagesIn = (megabytes: number): number => Math.ceil((megabytes * 1e6) / page.length)

/** An array of that size, in chunks that are views of one page, so that the source leaves no garbage of its own. */
function* array(megabytes: number): Generator<Buffer> {
  yield Buffer.from('[')
  for (let count = pagesIn(megabytes); count > 0; count--)
    for (let start = 0; start < page.length; start += 65_536) yield page.subarray(start, start + 65_536)
  yield Buffer.from(`${JSON.stringify(webhooks[0])}]`)
}

function* envelope(): Generator<Buffer | string> {
  yield '{"included":'
  yield* array(300)
  yield ',"data":'
  yield* array(1)
  yield '}'
}

/** 1 GB of deliveries, each framed by `frame`, between `open` and `close`. */
const framed = (frame: (text: string) => string, open = '', close = ''): Iterable<Buffer | string> => {
  const bytes = Buffer.from(webhooks.map((delivery) => frame(JSON.stringify(delivery))).join(''))
  return (function* () {
    yield open
    for (let count = pagesIn(1000); count > 0; count--)
      for (let start = 0; start < bytes.length; start += 65_536) yield bytes.subarray(start, start + 65_536)
    yield close
  })()
}

const FRAMED: Record<
  string,
  [
    source: () => Iterable<Buffer | string>,
    read: (source: Iterable<Buffer | string>) => AsyncIterable<{ _tag: string }>,
  ]
> = {
  'a stream of 1 GB, with EVERY and an envelope': [
    () => framed((text) => `[${text}],`, '{"pages":[', '[]],"next":"a"}'),
    (source) =>
      decodeStream(Delivery, source, { at: ['pages', EVERY], envelope: c.struct({ next: c.string }) }),
  ],
  'a stream of 1 GB of entries': [
    () => framed((text) => `"key":${text},`, '{', `"last":${JSON.stringify(webhooks[0])}}`),
    (source) => decodeEntries(Delivery, source),
  ],
  'a stream of 1 GB of values': [() => framed(String), (source) => decodeValues(Delivery, source)],
  'a stream of 1 GB of events': [
    () => framed((text) => `data: ${text}\n\n`),
    (source) => decodeEvents(Delivery, source),
  ],
}

const count = async (results: AsyncIterable<{ _tag: string }>): Promise<number> => {
  let items = 0
  for await (const result of results) {
    if (result._tag === 'Left') throw new Error('the stream gave a Left')
    items++
  }
  return items
}

const document = (): Buffer => {
  const bytes = Buffer.alloc(1 + pagesIn(100) * page.length, '[').fill(page, 1)
  return bytes.fill(']', bytes.length - 1)
}

/** On Linux, `maxRSS` starts at the size of the parent process. */
const peakKilobytes = (): number =>
  existsSync('/proc/self/status')
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1])
    : process.resourceUsage().maxRSS

const name = process.argv[2]
const bytes = name.includes('stream') ? Buffer.alloc(0) : document()
const source = FRAMED[name]?.[0]()
const CASES: Record<string, () => unknown> = {
  ...(source && { [name]: () => count(FRAMED[name][1](source)) }),
  json: () => c.decodeOrThrow(json(c.array(Delivery)), bytes),
  'JSON.parse': () =>
    JSON.parse(new TextDecoder().decode(bytes)).map(({ sender, repository }: Wire) => ({
      sender: sender.login,
      id: repository.id,
    })),
  'a stream of 1 GB': () => count(decodeStream(Delivery, array(1000))),
  'a stream with a skipped sibling of 300 MB': () =>
    count(decodeStream(Delivery, envelope(), { at: ['data'] })),
}

globalThis.gc?.()
const before = process.memoryUsage.rss()
const start = performance.now()
const output = await CASES[name]()
const seconds = Number(((performance.now() - start) / 1000).toPrecision(2))
const megabytes = Math.max(Math.ceil((peakKilobytes() * 1024 - before) / 1e6), 1)
console.log(
  JSON.stringify({
    megabytes,
    seconds,
    digest: createHash('sha256').update(JSON.stringify(output)).digest('hex'),
  }),
)
