import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { interleaved, using, type Work } from './measure.ts'
import type { Wire } from './payloads.ts'
import { PEERS } from './peers/all.ts'
import type { Spec } from './peers/peer.ts'
import { type Row, race } from './row.ts'

/** The same result said twice: as a codec, and as a peer's schema with the code that flattens its output. */
export interface Job {
  readonly codec: c.Codec<unknown, unknown>
  readonly spec: Spec
  readonly flatten: (checked: Wire) => unknown
}

export const job = (codec: c.CodecLike, spec: Spec, flatten: Job['flatten']): Job => ({
  codec: codec as Job['codec'],
  spec,
  flatten,
})

export const listOf = ({ codec, spec, flatten }: Job): Job =>
  job(
    c.array(codec),
    (builder) => builder.array(spec(builder)),
    (items) => items.map(flatten),
  )

export const rightOf = <A>(result: { _tag: 'Left' } | { _tag: 'Right'; right: A }): A => {
  if (result._tag === 'Left') throw new Error('the codec refused the input')
  return result.right
}

type Decode = (input: unknown) => unknown

export const peersFor = ({ spec, flatten }: Job, peers = PEERS): [name: string, decode: Decode][] =>
  Object.entries(peers).map(([name, peer]) => {
    const check = peer(spec)
    return [name, (input) => flatten(check(input))]
  })

const fastest = new Map<Job, [string, Decode]>()

const fastestPeer = async (task: Job, value: unknown): Promise<[string, Decode]> => {
  if (!fastest.has(task)) {
    const peers = peersFor(task)
    const times = await interleaved(
      peers.map(
        ([, decode]) =>
          () =>
            decode(value),
      ),
      3,
    )
    const ratios = times.map((timing) => timing.ratio)
    fastest.set(task, peers[ratios.indexOf(Math.min(...ratios))])
  }
  return fastest.get(task) as [string, Decode]
}

/** Sets `json(codec)` against `JSON.parse` and the peer that is fastest at this job, on one or more documents. */
export const raceText = async (
  group: string,
  name: string,
  task: Job,
  texts: string[],
  as: 'bytes' | 'string' = 'bytes',
): Promise<Row> => {
  const [peer, check] = await fastestPeer(task, JSON.parse(texts[0]))
  const { decode } = json(task.codec)
  const decoder = new TextDecoder()
  const bytes = texts.map((text) => new TextEncoder().encode(text))
  const strings = bytes.map((document) => decoder.decode(document))
  const each = <T>(documents: T[], read: (document: T) => unknown): Work =>
    using(documents.length === 1 ? () => read(documents[0]) : () => documents.map(read))
  const ours = each<unknown>(as === 'bytes' ? bytes : strings, (document) => rightOf(decode(document)))
  const theirs =
    as === 'bytes'
      ? each(bytes, (document) => check(JSON.parse(decoder.decode(document))))
      : each(strings, (text) => check(JSON.parse(text)))
  return race(group, name, ours, { [`JSON.parse + ${peer}`]: theirs })
}
