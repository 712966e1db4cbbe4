// A Worker that prints one row. It may compile only at module scope, and races inside a request.
import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { commit } from './commit.ts'
import { listOf, peersFor, rightOf } from './job.ts'
import { using } from './measure.ts'
import { race } from './row.ts'

const list = listOf(commit)
const { decode } = c.prepare(json(list.codec))
const peers = peersFor(list)
// Some peers compile at their first use.
for (const [, check] of peers) check([])

export default {
  async test(_: unknown, { commits }: { commits: string }): Promise<void> {
    const bytes = new TextEncoder().encode(commits)
    const decoder = new TextDecoder()
    const others = peers.map(([name, check]) => [
      `JSON.parse + ${name}`,
      using(() => check(JSON.parse(decoder.decode(bytes)))),
    ])
    const ours = using(() => rightOf(decode(bytes)))
    const row = await race(
      'In a request in workerd',
      'bytes → a few fields, after prepare',
      ours,
      Object.fromEntries(others),
    )
    console.log(JSON.stringify(row))
  },
}
