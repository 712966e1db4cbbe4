import * as c from '@unmarshal/core'
import { addRule } from '@unmarshal/core/extend'
import { enumByName, enumByValue, enumOf, flags } from '@unmarshal/enum'
import { fromJsonSchema } from '@unmarshal/json-schema'
import { anyCase, dottedKeys } from '@unmarshal/path'
import {
  between,
  check,
  endsWith,
  includes,
  length,
  maxLength,
  min,
  minLength,
  multipleOf,
  pattern,
  trim,
  uint8,
  uint64,
  unique,
} from '@unmarshal/refine'
import {
  base64,
  base64url,
  decimal,
  decimalFromString,
  duration,
  float,
  goDuration,
  hex,
  httpDate,
  isoDateTime,
  mapOf,
  setOf,
  temporal,
  urlObject,
} from '@unmarshal/values'
import * as t from 'io-ts'
import { fromNullable } from 'io-ts-types/lib/fromNullable.js'
import { optionFromNullable } from 'io-ts-types/lib/optionFromNullable.js'
import { Temporal } from 'temporal-polyfill'
import { anyValue, TEXTS } from '../damage.ts'
import type { Random } from '../random.ts'
import type { Sample } from './sample.ts'
import { Below, Bytes, Money, Price, Recovering, Tags } from './users-own.ts'

export const Level = { Low: 0, High: 5, Top: 5 } as const

export const FromSchema = fromJsonSchema({
  type: 'object',
  properties: {
    a: { type: 'array', items: { type: 'integer' }, uniqueItems: true },
    b: { type: ['string', 'null'] },
  },
  required: ['a'],
  additionalProperties: false,
})

type Leaf = Omit<Sample, 'wire'> & { readonly wire: (random: Random) => unknown }

const among = (codec: c.CodecLike, ...values: unknown[]): Leaf => ({
  codec: codec as Sample['codec'],
  wire: (random) => random.pick(values),
})

/** Those that JSON Schema can say all of. */
const EXPRESSIBLE: Leaf[] = [
  among(c.string, ...TEXTS),
  among(c.number, 0, -1.5, 1e-7),
  among(c.int, 0, -3, 2 ** 40),
  among(c.boolean, true, false),
  among(c.null, null),
  among(c.literal('open', 1, null), 'open', 1, null),
  among(c.bigint, 0, -12),
  among(c.dateTime, '2024-02-29T12:00:00Z', '1969-12-31 23:59:59.123456+05:30'),
  among(c.unixSeconds, 0, 1.5),
  among(c.numberFromString, '12', '-1e3'),
  among(c.booleanFromString, 'true'),
  { codec: c.unknown, wire: (random) => anyValue(random) },
  among(
    enumOf(['open', 'shut'], { ignoreCase: true, trim: true, aliases: { shut: ['closed'] } }),
    'open',
    ' CLOSED',
  ),
  among(enumByName(Level, { keepUnknown: true }), 'Top', 'other'),
  among(enumByValue(Level), 0, 5),
  among(flags({ A: 1, B: 4 }), [], ['B', 'A']),
  among(c.pipe(c.string, minLength(1), maxLength(4), pattern(/[aé]/)), 'a', 'é日本😀'),
  among(c.pipe(c.number, between(0, 300), multipleOf(0.5)), 2.5, 300),
  among(c.pipe(c.number, uint8()), 0, 255),
  among(c.pipe(c.array(c.string), unique(), minLength(1)), ['a', '']),
  {
    ...among(c.pipe(c.int, c.map({ is: c.string.is, decode: String, encode: Number })), 4),
    mayRefuse: true,
  },
  among(c.pipe(c.int, c.fallback(0)), 4, 'x'),
  among(c.pipe(c.string, endsWith('😀'), includes('日'), length(4), pattern(/^.{4}$/u)), 'é日本😀'),
  among(c.pipe(c.record(c.string, c.int), minLength(1), maxLength(2)), { a: 1 }),
  among(c.struct({ a: c.optional(c.never), b: c.nullish(c.int) }), {}, { b: null }),
  {
    ...among(c.struct({ a: c.absentIf([null, '', 0], c.withDefault(c.int, 1)) }), { a: '' }, { a: 2 }),
    mayRefuse: true,
  },
  among(c.tuple([c.string, c.withDefault(c.int, 1), c.optional(c.int)]), ['a'], ['a', 2, 3]),
  among(isoDateTime(), '2024-02-29 12:00+0100', '20240229T120000Z'),
  among(isoDateTime({ zone: 'Europe/Oslo' }), '2024-02-29', '2024-02-29 12:00:00 UTC'),
  { ...among(httpDate, 'Sun, 06 Nov 1994 08:49:37 GMT'), mayRefuse: true },
  { ...among(duration, 'PT1H30M', '-P1DT0.5S'), mayRefuse: true },
  { ...among(goDuration, '1.5h', '10us'), mayRefuse: true },
  { ...among(decimal, 2.1, -12, 1e-7), mayRefuse: true },
  among(decimalFromString, '2.10'),
  among(float, 1.5, 0),
  among(base64, '', 'aGk='),
  among(base64url, '_w'),
  among(hex, '00fF'),
  { ...among(mapOf(c.int, c.string), {}, { 1: 'a' }), mayRefuse: true },
]

const ALL: Leaf[] = [
  ...EXPRESSIBLE,
  among(
    c.pipe(
      c.string,
      trim(),
      minLength(1),
      check((text) => text !== '12', 'not twelve'),
    ),
    ' a ',
  ),
  among(c.pipe(c.numberFromString, c.compose(c.unixMillis)), '12'),
  among(
    c.pipe(
      c.array(c.int),
      c.filter((n) => n > 0),
    ),
    [1, -1, 2],
  ),
  among(c.union([t.array(t.string), c.int]), ['a'], 1),
  among(dottedKeys(c.struct({ a: c.struct({ b: c.int }) })), { 'a.b': 1 }),
  among(c.bigint, 2n ** 64n + 1n, -(2n ** 53n) - 1n),
  among(c.number, 1e19, -(2 ** 60)),
  among(c.pipe(c.int, uint64()), 7),
  among(
    c.pipe(
      c.array(c.int),
      c.filter((n) => n > 0),
      c.filter((n) => n < 10),
    ),
    [1, -1, 20, 2],
  ),
  among(
    c.pipe(
      c.array(c.string),
      c.filter(Boolean),
      maxLength(3),
      c.filter((text) => text !== 'a'),
    ),
    ['a', '', 'b'],
  ),
  among(c.pipe(c.int, min(1), c.fallback(0)), 4, -1),
  among(c.pipe(c.int, addRule(new Below(10))), 4),
  among(Recovering, 1, 'x'),
  among(Price, 0, 250),
  among(c.pipe(c.int, min(0), c.withMessage('no'), c.sensitive()), 1),
  among(anyCase(c.struct({ id: c.bigint, name: c.array(c.struct({ a: c.number })) })), {
    ID: 2n ** 64n,
    Name: [{ A: 1e19 }],
  }),
  among(setOf(c.bigint), [], [1, 2n ** 64n]),
  among(FromSchema, { a: [] }, { a: [1, 2n ** 64n + 1n], b: null }),
  among(urlObject, 'https://example.org/ö'),
  among(temporal(Temporal).instant, '2024-02-29T12:00:00.000000001+01:00'),
  among(Tags, [], ['a', 'b']),
  among(Bytes, '', '00ff'),
  among(fromNullable(t.literal('a'), 'a'), 'a', null),
  among(c.union([fromNullable(t.literal('a'), 'a'), c.number]), null, 1),
  { ...among(optionFromNullable(t.union([t.number, t.string])), null, 1, 'a'), mayRefuse: true },
  among(c.record(c.union([c.int, c.literal('default')]), c.string), { 200: 'ok', default: '' }),
  among(c.union([c.struct({ from: c.optional(c.dateTime) }), c.dateTime]), {}, '2024-02-29T12:00:00Z'),
  among(c.union([c.struct({ from: c.optional(c.int) }), Price, Tags]), { from: 1 }, 5, ['a']),
  among(c.struct({ a: c.withDefault(c.optional(c.int), 1) }), {}, { a: 2 }),
  among(c.struct({ a: c.withDefault(Bytes, Buffer.from('hi')), b: c.withDefault(Price, new Money(1)) }), {}),
  among(c.struct({ a: c.withDefault(Tags, new Set(['a'])) }), {}),
  among(c.struct({ a: c.withDefault(c.pipe(c.string, minLength(1)), '') }), {}, { a: 'a' }),
  ...[
    among(c.pipe(c.string, minLength(3), trim()), ' a ', 'abc'),
    among(
      c.pipe(
        c.array(c.int),
        minLength(2),
        c.filter((n) => n > 0),
      ),
      [1, -1],
      [1, 2],
    ),
    among(c.union([c.pipe(c.string, pattern(/Z$/)), c.dateTime]), 'Z', '2024-02-29T12:00:00+01:00'),
  ].map((sample) => ({ ...sample, mayRefuseOwn: true })),
]

/** A small codec of any sort. */
export const anyLeaf = (random: Random, isExpressible: boolean): Sample => {
  const leaf = random.pick(isExpressible ? EXPRESSIBLE : ALL)
  return { ...leaf, wire: () => leaf.wire(random) }
}
