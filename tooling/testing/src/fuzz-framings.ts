// The fuzzer's cases for options, sources and the streams beside that of an array.
import { deepStrictEqual, ok } from 'node:assert'
import { Readable } from 'node:stream'
import * as c from '@unmarshal/core'
import {
  decodeEntries,
  decodeEvents,
  decodePartial,
  decodeStream,
  decodeValues,
  EVERY,
  json,
  rawJson,
  type TextSource,
} from '@unmarshal/json'
import { decimal } from '@unmarshal/values'
import type { Validation } from 'io-ts'
import { damageText } from './damage.ts'
import { cutAtRandom, Item, isFatal, issuesIn, List, parseStrictly, Text } from './fuzz-cases.ts'
import { type Outcome, outcomeOf, withSettings } from './outcomes.ts'
import type { Random } from './random.ts'
import { collect } from './text.ts'

type Check = (random: Random, records: string[]) => Promise<void>
type Results = AsyncIterable<Validation<unknown>> & { envelope?(): Promise<Validation<unknown>> }

const sourceOf = (random: Random, bytes: Buffer): TextSource => {
  const chunks = cutAtRandom(random, bytes)
  const blob = (): Blob => new Blob([Uint8Array.from(bytes)])
  return random.pick<() => TextSource>([
    () => chunks,
    () => chunks,
    () => Readable.from(chunks),
    () => new Response(blob()),
    blob,
    () => bytes,
  ])()
}

const outcomesOf = async (results: Results): Promise<Outcome<unknown>[]> => [
  ...(await collect(results)),
  ...(results.envelope ? [outcomeOf(await results.envelope())] : []),
]

const valuesIn = (outcomes: Outcome<unknown>[]): unknown[] =>
  outcomes.map((outcome) => ('value' in outcome ? outcome.value : 'Left'))

/** A sound text gives what `JSON.parse` does. Damaged too, it gives the same from any source, and without the kernel. */
const framing =
  (
    frame: (records: string[], random: Random) => string,
    read: (source: TextSource) => Results,
    expect = (items: unknown[]): unknown[] => items,
  ): Check =>
  async (random, records) => {
    const sound = Buffer.from(frame(records, random))
    const bytes = random.oneIn(2) ? sound : damageText(random, sound)
    const actual = await outcomesOf(read(sourceOf(random, bytes)))
    const before = c.configure({ jit: false })
    deepStrictEqual(actual, await outcomesOf(read([bytes])).finally(() => c.configure(before)))
    if (bytes === sound)
      deepStrictEqual(
        valuesIn(actual),
        expect(
          valuesIn(records.map((record) => outcomeOf(Item.decode(JSON.parse(String(Buffer.from(record))))))),
        ),
      )
  }

const Cursor = c.array(c.struct({ next: c.optional(c.string) }))

const Frame = c.struct({ event: c.literal('item'), data: json(Item) })

const partial: Check = async (random, records) => {
  const sound = Buffer.from(`    [${records}]`)
  const bytes = random.oneIn(2) ? sound : damageText(random, sound)
  const whole = outcomeOf(Text.decode(bytes))
  const last = (
    await collect(decodePartial(List, bytes.length > 9000 ? [bytes] : sourceOf(random, bytes)))
  ).at(-1)
  // A wrong value ends it at once, even where a repeated key would have replaced that.
  const mayEndEarly = last && 'issues' in last && !isFatal(last.issues[0])
  if ('value' in whole && !mayEndEarly)
    deepStrictEqual(last, { value: { complete: true, value: whole.value } })
  else ok((last && 'issues' in last) || bytes.includes('`'), 'took what json refuses')
}

const Texts = c.array(
  c.union([
    c.struct({
      id: c.optional(c.union([decimal, c.string])),
      a: c.optional(rawJson),
      owner: c.optional(c.unknown),
    }),
    rawJson,
  ]),
)

/** The options and the codecs that want a text give the same by the kernel as by the careful parser, from a string and from bytes. */
const options: Check = async (random, records) => {
  const number = random.pick(['1e18', '12345678901234567890', '2.10', 'NaN', '-Infinity'])
  const sound = Buffer.from(`    [${records.join().replace(/(?<=":)\d+(?=,)/, number)}]`)
  const bytes = random.oneIn(2) ? sound : damageText(random, sound)
  const given = { nonFinite: random.oneIn(2), bigIntegers: random.oneIn(2) }
  const codec = json(random.pick<c.CodecLike>([Texts, List, c.array(rawJson)]), given)
  const actual = outcomeOf(codec.decode(bytes))
  deepStrictEqual(
    actual,
    withSettings({ jit: false }, () => outcomeOf(codec.decode(bytes))),
  )
  if (parseStrictly(bytes)) ok(!isFatal(issuesIn([actual])[0]), 'refused what JSON.parse takes')
  if (!bytes.toString().startsWith('    ')) return
  if (Buffer.from(bytes.toString()).equals(bytes))
    deepStrictEqual(outcomeOf(codec.decode(bytes.toString())), actual)
  const legacy = { ...given, encoding: 'iso-8859-2' }
  const text = new TextDecoder(legacy.encoding).decode(bytes)
  deepStrictEqual(
    await collect(decodeStream(Item, sourceOf(random, bytes), legacy)),
    await collect(decodeStream(Item, text, given)),
  )
}

export const OTHER_WAYS: readonly Check[] = [
  framing(
    (records) =>
      `[${records.map((record, index) => `{"x":${record},"items":[${record}],"next":"${index}"}`)}]`,
    (source) => decodeStream(Item, source, { at: [EVERY, 'items'], envelope: Cursor }),
    (items) => [...items, items.map((_, index) => ({ next: String(index) }))],
  ),
  framing(
    (records) => `{${records.map((record, index) => `"é${index}": ${record}`)}}`,
    (source) => decodeEntries(Item, source),
    (items) => items.map((item, index) => (item === 'Left' ? item : [`é${index}`, item])),
  ),
  framing(
    (records, random) => records.join(random.pick([' ', '\n', '\r\n\t'])),
    (source) => decodeValues(Item, source),
  ),
  framing(
    (records) => records.map((record) => `\x1e${record}\n`).join(''),
    (source) => decodeValues(Item, source),
  ),
  framing(
    (records, random) =>
      `${records.map((record) => `: ping\ndata: ${record.split(/\r\n?|\n/).join('\ndata:')}\n\n`).join('')}data: end\n\n`.replaceAll(
        '\n',
        random.pick(['\n', '\r', '\r\n']),
      ),
    (source) => decodeEvents(Item, source, { until: 'end' }),
  ),
  framing(
    (records) =>
      records.map((record) => `event: item\ndata: ${record.split(/\r\n?|\n/).join('\ndata:')}\n\n`).join(''),
    (source) => decodeEvents(Frame, source, { frames: true }),
    (items) => items.map((item) => (item === 'Left' ? item : { event: 'item', data: item })),
  ),
  partial,
  options,
]
