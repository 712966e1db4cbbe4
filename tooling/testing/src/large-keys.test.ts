// V8 puts very long strings of one length, and bigints with the same low bits, in one bucket of a Map or a Set.
// Block counts do not see that work, so these tests count how many such keys any one native table is given.
import * as c from '@unmarshal/core'
import { fromJsonSchema } from '@unmarshal/json-schema'
import { check, unique } from '@unmarshal/refine'
import { mapOf, setOf } from '@unmarshal/values'
import { expect, test } from 'vitest'

const COUNT = 20
const range = (make) => Array.from({ length: COUNT }, (_, index) => make(index))
const TEXTS = range((index) => 'x'.repeat(17_000) + String(100 + index))
const BIGINTS = range((index) => BigInt(index + 1) << 64n)

const isLarge = (key) =>
  typeof key === 'string' ? key.length > 16_383 : typeof key === 'bigint' && key >= 2n ** 64n

/** Returns how many native tables are filled with large keys while `work` runs. */
const crowdedTables = (work) => {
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
    work()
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
])('no native table is filled with large keys: %s', (_, codec, input) => {
  const work = () => expect(c.isRight(c.tryEncode(codec, c.decodeOrThrow(codec, input)))).toBe(true)
  expect(crowdedTables(work)).toBe(0)
})

test('setOf and mapOf fill only the table that they return', () => {
  const byText = Object.fromEntries(TEXTS.map((text) => [text, 1]))
  const cases = [
    [setOf(c.string), TEXTS, [...TEXTS, TEXTS[0]]],
    [setOf(c.bigint), BIGINTS, [...BIGINTS, BIGINTS[0]]],
    [mapOf(c.string, c.int), byText, { ...byText, bad: 'x' }],
  ]
  for (const [codec, good, bad] of cases)
    expect([good, bad].map((input) => crowdedTables(() => codec.decode(input)))).toEqual([1, 0])
})
