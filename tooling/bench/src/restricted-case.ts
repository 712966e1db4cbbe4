// Prints the rows for a process that may not generate code. With `no-wasm`, it has no WebAssembly either.
import { json } from '@unmarshal/json'
import { commit } from './commit.ts'
import { crowd } from './crowd.ts'
import { listOf, peersFor, rightOf } from './job.ts'
import { sink, using } from './measure.ts'
import { ioTs } from './peers/io-ts.ts'
import { valibot } from './peers/valibot.ts'
import { zod } from './peers/zod.ts'
import { commits } from './records.ts'
import { race } from './row.ts'

const hasWasm = !process.argv.includes('no-wasm')
// Node's own `fetch` needs the rest of it.
if (!hasWasm) Reflect.deleteProperty(WebAssembly, 'Module')
sink.push(crowd(200))

const list = listOf(commit)
const peers = peersFor(list, { 'io-ts': ioTs, Zod: zod, Valibot: valibot })
const group = 'Without eval'
const rows = []

if (hasWasm) {
  const { decode } = list.codec
  const others = Object.fromEntries(peers.map(([name, check]) => [name, () => check(commits)]))
  rows.push(await race(group, 'parsed commits → flat', () => rightOf(decode(commits)), others))
}

const { decode } = json(list.codec)
const bytes = new TextEncoder().encode(JSON.stringify(commits))
const decoder = new TextDecoder()
rows.push(
  await race(
    group,
    `bytes → a few fields, ${hasWasm ? 'with' : 'without'} WebAssembly`,
    using(() => rightOf(decode(bytes))),
    Object.fromEntries(
      peers.map(([name, check]) => [
        `JSON.parse + ${name}`,
        using(() => check(JSON.parse(decoder.decode(bytes)))),
      ]),
    ),
  ),
)
console.log(JSON.stringify(rows))
