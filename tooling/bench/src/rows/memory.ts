import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import type { Row } from '../row.ts'

interface Usage {
  readonly megabytes: number
  readonly seconds: number
  readonly digest: string
}

/** Each case runs in a process of its own, since a peak cannot be reset. */
const usage = (name: string): Usage =>
  JSON.parse(
    execFileSync(
      process.execPath,
      ['--expose-gc', fileURLToPath(new URL('../memory-case.js', import.meta.url)), name],
      { encoding: 'utf8' },
    ),
  )

export async function* memory(): AsyncGenerator<Row> {
  const group = 'Added peak memory'
  const [ours, theirs] = [usage('json'), usage('JSON.parse')]
  if (ours.digest !== theirs.digest) throw new Error('JSON.parse gives another output')
  yield {
    group,
    name: 'a few fields from 100 MB',
    against: 'JSON.parse',
    ratio: theirs.megabytes / ours.megabytes,
    ours: `${ours.megabytes} MB`,
  }
  for (const name of [
    'a stream of 1 GB',
    'a stream with a skipped sibling of 300 MB',
    'a stream of 1 GB, with EVERY and an envelope',
    'a stream of 1 GB of entries',
    'a stream of 1 GB of values',
    'a stream of 1 GB of events',
  ]) {
    const { megabytes, seconds } = usage(name)
    yield {
      group,
      name,
      against: 'a budget of 100 MB',
      ratio: 100 / megabytes,
      ours: `${megabytes} MB in ${seconds} s`,
    }
  }
}
