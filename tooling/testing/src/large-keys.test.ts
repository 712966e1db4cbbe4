// V8 puts very long strings of one length, and bigints with the same low bits, in one bucket of a Map or a Set.
// Block counts do not see that work, so these tests count how many such keys any one native table is given.
import * as c from '@unmarshal/core'
import { form } from '@unmarshal/form'
import { decodeStream, EVERY, json } from '@unmarshal/json'
import { fromJsonSchema } from '@unmarshal/json-schema'
import { check, unique } from '@unmarshal/refine'
import { mapOf, setOf } from '@unmarshal/values'
import { yaml } from '@unmarshal/yaml'
import { expect, test } from 'vitest'

const COUNT = 20
const range = (make) => Array.from({ length: COUNT }, (_, index) => make(index))
const TEXTS = range((index) => 'x'.repeat(17_000) + String(100 + index))
const BIGINTS = range((index) => BigInt(index + 1) << 64n)

const isLarge = (key) =>
  typeof key === 'string' ? key.length > 16_383 : typeof key === 'bigint' && key >= 2n ** 64n

/** Returns how many native tables are filled with large keys while `work` runs. */
const crowdedTables = async (work) => {
  const [{ set }, { add }] = [Map.prototype, Set.prototype]
  const tables: object[] = []
  const watching = (method) =>
    function (this: object, key, value) {
      if (isLarge(key)) tables.push(this)
      return method.call(this, key, value)
    }
  Map.prototype.set = watching(set)
  Set.prototype.add = watching(add)
  try {
    await work()
  } finally {
    Map.prototype.set = set
    Set.prototype.add = add
  }
  return [...new Set(tables)].filter((table) => tables.filter((other) => other === table).length > 2).length
}

const Unique = c.pipe(c.array(c.unknown), unique())
const Checked = c.pipe(c.string, check(Boolean))
const shared = { anyOf: [{ type: 'string' }] }

test.each([
  ['unique strings', Unique, TEXTS],
  ['unique bigints', Unique, BIGINTS],
  ['unique objects', Unique, TEXTS.map((text) => ({ text }))],
  [
    'a union that tries its members on encode',
    c.array(c.union([Checked, c.pipe(c.dateTime, check(Boolean))])),
    TEXTS,
  ],
  ['uniqueItems', fromJsonSchema({ uniqueItems: true }), [...TEXTS, ...BIGINTS]],
  [
    'uniqueItems on long arrays',
    fromJsonSchema({ uniqueItems: true }),
    range((n) => [...Array(3000).keys(), n]),
  ],
  ['enum', fromJsonSchema({ items: { enum: TEXTS } }), TEXTS],
  ['a schema that is used twice', fromJsonSchema({ items: { allOf: [shared, shared] } }), TEXTS],
])('no native table is filled with large keys: %s', async (_, codec, input) => {
  const work = () => expect(c.isRight(c.tryEncode(codec, c.decodeOrThrow(codec, input)))).toBe(true)
  expect(await crowdedTables(work)).toBe(0)
})

test('setOf and mapOf fill only the table that they return', async () => {
  const byText = Object.fromEntries(TEXTS.map((text) => [text, 1]))
  const cases = [
    [setOf(c.string), TEXTS, [...TEXTS, TEXTS[0]]],
    [setOf(c.bigint), BIGINTS, [...BIGINTS, BIGINTS[0]]],
    [mapOf(c.string, c.int), byText, { ...byText, bad: 'x' }],
  ]
  for (const [codec, good, bad] of cases) {
    expect(await crowdedTables(() => codec.decode(good))).toBe(1)
    expect(await crowdedTables(() => codec.decode(bad))).toBe(0)
  }
})

const Nothing = c.struct({})
const objectText = (value) => `{${TEXTS.map((text) => `"${text}": ${value}`).join(', ')}}`
const readEnvelope = async () => {
  const stream = decodeStream(c.int, objectText('[]'), { at: [EVERY], envelope: c.unknown })
  for await (const result of stream) return result
  return stream.envelope()
}

test.each([
  ['YAML keys', () => yaml(Nothing, { duplicateKeys: 'reject' }).decode(objectText(1))],
  ['YAML anchors', () => yaml(c.unknown).decode(TEXTS.map((text) => `- &${text} 1\n`).join(''))],
  ['the names in a form', () => form(Nothing).decode(TEXTS.map((text) => `${text}=1`).join('&'))],
  ['the keys of an envelope', readEnvelope],
])('no native table is filled with large keys by a reader: %s', async (_, read) => {
  expect(await crowdedTables(async () => expect(c.isRight(await read())).toBe(true))).toBe(0)
})

test('JSON finds a repeat among large keys that the codec skips', () => {
  const Checked = json(Nothing, { duplicateKeys: 'reject' })
  expect(c.isRight(Checked.decode(objectText(1)))).toBe(true)
  const repeated = objectText(1).replace('{', `{"${TEXTS[5]}": 0, `)
  expect(c.issues(Checked.decode(repeated).left)).toMatchObject([{ code: 'duplicate_key' }])
})
