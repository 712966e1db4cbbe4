import * as c from '@unmarshal/core'
import { type Job, job, raceText } from '../job.ts'
import { issueHooks, STYLES, type Wire } from '../payloads.ts'
import { type Builder, mapFields } from '../peers/peer.ts'
import { commits } from '../records.ts'
import type { Row } from '../row.ts'

/** The schema that all the samples fit, with every key that they have. */
const inferred = <S>(
  b: Pick<Builder<S>, 'string' | 'number' | 'boolean' | 'unknown' | 'nullable' | 'array' | 'object'>,
  samples: Wire[],
): S => {
  const values = samples.filter((sample) => sample !== null)
  const [type, other] = new Set(values.map((value) => (Array.isArray(value) ? 'array' : typeof value)))
  if (!type || other) return b.unknown
  if (values.length < samples.length) return b.nullable(inferred(b, values))
  if (type === 'array') return b.array(inferred(b, values.flat()))
  if (type !== 'object') return b[type as 'string' | 'number' | 'boolean']
  const fields = [...new Set(values.flatMap(Object.keys))].map((key) => {
    const present = values.filter((value) => key in value).map((value) => value[key])
    return [present.length < values.length ? `${key}?` : key, inferred(b, present)]
  })
  return b.object(Object.fromEntries(fields))
}

const ours = {
  ...c,
  object: (fields: Record<string, c.CodecLike>) => c.struct(mapFields<c.CodecLike>(fields, c.optional)),
}

export const wholly = (value: Wire): Job =>
  job(
    inferred<c.CodecLike>(ours, [value]),
    (b) => inferred(b, [value]),
    (checked) => checked,
  )

export async function* everyField(): AsyncGenerator<Row> {
  const group = 'Bytes → every field'
  const anything = job(
    c.unknown,
    (b) => b.unknown,
    (checked) => checked,
  )
  for (const [name, records] of Object.entries({ commits, webhooks: issueHooks })) {
    if (!records) continue
    const task = wholly(records)
    for (const style of ['minified', 'indented', 'Japanese', 'escaped'])
      yield raceText(group, `${name}, ${style}`, task, [STYLES[style](records)])
    for (const style of ['minified', 'indented'])
      yield raceText(group, `${name} as unknown, ${style}`, anything, [STYLES[style](records)])
  }
}
