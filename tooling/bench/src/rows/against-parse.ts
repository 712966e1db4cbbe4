// The paths on which nothing can be skipped, or something goes wrong. Here the other side only parses, and checks nothing.
import * as c from '@unmarshal/core'
import { type JsonOptions, json } from '@unmarshal/json'
import { commit } from '../commit.ts'
import { rightOf } from '../job.ts'
import { interleaved, userOf, using } from '../measure.ts'
import { issueHooks, STYLES, type Wire } from '../payloads.ts'
import { commits } from '../records.ts'
import { duration, type Row, race } from '../row.ts'
import { wholly } from './every-field.ts'

export const AGAINST_PARSE = 'Bytes, against JSON.parse alone'

const SMALL = {
  id: 48151,
  name: 'Miso',
  email: 'miso.the.cat@example.org',
  active: true,
  weight: 4.25,
  tags: ['indoor', 'tabby'],
  address: { street: '12 Harbour Lane', city: 'Wellington', zip: '6011', country: 'NZ' },
}

/** Polygons whose coordinates have up to 17 digits, as a program prints them. */
const geoJson = (): Wire => ({
  type: 'FeatureCollection',
  features: Array.from({ length: 100 }, (_, id) => ({
    type: 'Feature',
    properties: { name: `area ${id}` },
    geometry: {
      type: 'Polygon',
      coordinates: [
        Array.from({ length: 515 }, (_, point) => [
          180 * Math.sin(id + point),
          90 * Math.cos(id * point + 1),
        ]),
      ],
    },
  })),
})

const decoder = new TextDecoder()

const everyField = (name: string, codec: c.CodecLike, text: string, as = 'bytes'): Promise<Row> => {
  const bytes = new TextEncoder().encode(text)
  const input = as === 'bytes' ? bytes : decoder.decode(bytes)
  const { decode } = json(codec)
  const parse = typeof input === 'string' ? () => JSON.parse(input) : () => JSON.parse(decoder.decode(input))
  return race(
    AGAINST_PARSE,
    name,
    using(() => rightOf(decode(input)), userOf(parse())),
    { 'JSON.parse': using(parse, userOf(parse())) },
  )
}

/** `JSON.parse` cannot do this work, so there is no output to compare. `expected` is a part of ours. */
const fewFields = async (
  name: string,
  text: string,
  expected: string,
  options?: JsonOptions,
): Promise<Row> => {
  const bytes = new TextEncoder().encode(text)
  const { decode } = json(c.array(commit.codec), options)
  const ours = (): unknown => {
    const result = decode(bytes)
    return c.isLeft(result) ? c.issues(result.left) : result.right
  }
  if (!JSON.stringify(ours()).includes(expected)) throw new Error(`no ${expected} in the output for ${name}`)
  const [own, other] = await interleaved([using(ours), () => JSON.parse(decoder.decode(bytes))])
  return { group: AGAINST_PARSE, name, against: 'JSON.parse', ratio: other.ratio, ours: duration(own.ms) }
}

export async function* againstParse(): AsyncGenerator<Row> {
  for (const [name, records] of Object.entries({ commits, webhooks: issueHooks }))
    if (records) yield everyField(`every field of ${name}`, wholly(records).codec, STYLES.minified(records))

  const areas = geoJson()
  yield everyField('2 MB of GeoJSON', wholly(areas).codec, JSON.stringify(areas))

  const { codec } = wholly(SMALL)
  const reversed = Object.fromEntries(Object.entries(SMALL).reverse())
  yield everyField('a 200-byte body', codec, JSON.stringify(SMALL))
  yield everyField('a 200-byte body, as a string', codec, JSON.stringify(SMALL), 'string')
  yield everyField('a 200-byte body, reordered and indented', codec, STYLES.indented(reversed))

  if (!commits) return
  const broken = [...commits.slice(0, -1), { ...commits.at(-1), sha: 1 }]
  for (const style of ['minified', 'indented'])
    yield fewFields(`one bad field in the last commit, ${style}`, STYLES[style](broken), '"column":')
  yield fewFields('a few fields, repeated keys refused', STYLES.minified(commits), commits[0].sha, {
    duplicateKeys: 'reject',
  })
}
