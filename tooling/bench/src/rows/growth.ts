import * as c from '@unmarshal/core'
import { check, checkFields, minLength } from '@unmarshal/refine'
import { rightOf } from '../job.ts'
import { interleaved, type Work } from '../measure.ts'
import { webhooks } from '../payloads.ts'
import { webhook } from '../records.ts'
import { duration, type Row } from '../row.ts'
import { inChunks, streamed } from './streams.ts'

/** Sets the work at ten times the size against ten times the work at its own. Linear time gives about 1. */
const scaling = async (name: string, workAt: (size: number) => Work): Promise<Row> => {
  const [, large] = await interleaved([workAt(1), workAt(10)], 7)
  return {
    group: 'Time at 10× the size',
    name,
    against: '10 runs at 1×',
    ratio: 10 / large.ratio,
    ours: duration(large.ms),
  }
}

const nestedChecks = (levels: number): Work => {
  let codec: c.CodecLike = c.null
  let input: unknown = null
  for (let level = 0; level < levels; level++) {
    codec = c.pipe(
      c.struct({ name: c.pipe(c.string, minLength(1)), size: c.int, child: codec }),
      check((node) => node.size >= 0),
      checkFields(['name', 'size'], ({ name, size }) => name.length > size),
    )
    input = { name: 'node', size: 1, child: input }
  }
  const { decode } = c.array(codec)
  const list = Array(20).fill(input)
  return () => rightOf(decode(list))
}

const streaming = (text: string, chunkSize?: number): Work => {
  const chunks = inChunks(text, chunkSize)
  return () => streamed(webhook.codec, chunks)
}

export async function* growth(): AsyncGenerator<Row> {
  const [first] = webhooks
  yield scaling('checks at each of 50 levels', (size) => nestedChecks(5 * size))
  yield scaling('a stream in 7-byte chunks', (size) =>
    streaming(JSON.stringify(Array(3 * size).fill(first)), 7),
  )
  yield scaling('a stream of one 20 MB item', (size) =>
    streaming(JSON.stringify([{ ...first, padding: Array(200 * size).fill(first) }])),
  )
}
