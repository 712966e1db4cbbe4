// A format works out at most 5,000 places of a codec ahead. These codecs have more, and must lose nothing there.
import * as c from '@unmarshal/core'
import { decodeLines, json, rawJson } from '@unmarshal/json'
import { anyCase, at } from '@unmarshal/path'
import { decimal } from '@unmarshal/values'
import { yaml } from '@unmarshal/yaml'
import { expect, test } from 'vitest'
import { collect } from './index.ts'

const structOf = (count, make) =>
  c.struct(Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, make()])))

/** The codec `last` lies behind 5,200 other places. */
const behindMany = (last) =>
  c.extend(
    structOf(80, () => c.optional(structOf(64, () => c.optional(c.int)))),
    { last: c.struct({ inner: last }) },
  )

const Exact = behindMany(c.struct({ price: decimal, id: c.bigint, big: c.bigint, rounded: c.number }))
const TEXT = `{"last": {"inner": {"price": 0.12345678901234567890, "id": 9007199254740993, "big": 1e+18, "rounded": 9007199254740993}}}`
const inner = { price: '0.12345678901234567890', id: 9007199254740993n, big: 10n ** 18n, rounded: 2 ** 53 }

test.each([
  ['json', json(Exact), TEXT],
  ['json from many bytes', json(Exact), Buffer.from(TEXT.padEnd(5000))],
  ['yaml', yaml(Exact), TEXT],
])('%s keeps every digit in a codec of any size', (_, codec, text) => {
  const value = c.decodeOrThrow(codec, text)
  expect(value).toEqual({ last: { inner } })
  expect(c.decodeOrThrow(codec, codec.encode(value))).toEqual(value)
})

test('so does a stream, and rawJson keeps its text', async () => {
  expect(await collect(decodeLines(Exact, TEXT))).toEqual([{ value: { last: { inner } } }])
  const Raw = json(behindMany(c.struct({ raw: rawJson })))
  expect(c.decodeOrThrow(Raw, '{"last":{"inner":{"raw":[1.0, 2]}}}').last.inner.raw).toBe('[1.0, 2]')
})

test('a lazy codec that makes new codecs without end keeps every digit', () => {
  const endless = () =>
    c.lazy(() => c.struct({ n: c.optional(c.bigint), a: c.optional(endless()), b: c.optional(endless()) }))
  const text = `${'{"b":'.repeat(15)}{"n":9007199254740993}${'}'.repeat(15)}`
  const Endless = json(endless())
  expect(Endless.encode(c.decodeOrThrow(Endless, text))).toBe(text)
})

test('anyCase and strict reach every place of a codec of any size', () => {
  const Loose = anyCase(behindMany(c.struct({ id: c.optional(c.int) })))
  expect(c.decodeOrThrow(Loose, { LAST: { INNER: { ID: 1 } } })).toEqual({ last: { inner: { id: 1 } } })
  const Strict = c.strict(
    c.extend(
      structOf(5100, () => c.optional(c.int)),
      { id: at('a.id', c.int) },
    ),
  )
  expect(c.isRight(Strict.decode({ a: { id: 1 } }))).toBe(true)
  expect(c.issues(Strict.decode({ a: { id: 1, z: 1 } }).left)).toMatchObject([{ path: ['a', 'z'] }])
})
