import * as c from '@unmarshal/core'
import { anyCase, at, dottedKeys, rest } from '@unmarshal/path'
import {
  collect,
  cutEvery,
  decoded,
  encoded,
  failure,
  parsedTexts,
  problems,
  refusal,
} from '@unmarshal/testing'
import { decimal, float } from '@unmarshal/values'
import { yaml } from '@unmarshal/yaml'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import { decodeLines, decodeStream, encodeLines, json, rawJson } from './index.ts'

/** The value that a string, short bytes and long bytes all give, by the kernel and without it. */
const read = (codec, text, options) => {
  const [first, ...others] = [text, Buffer.from(text), Buffer.from(text.padEnd(600))].map((input) =>
    decoded(json(codec, options), input),
  )
  expect(others).toEqual([first, first])
  return first
}

const LARGE = 9007199254740993n

test.each([
  ['1e+18', 10n ** 18n],
  ['9007199254740993.0', LARGE],
  ['-90071992547409.9300E2', -LARGE],
  ['0.0001e25', 10n ** 21n],
  ['90071992547409930e-1', LARGE],
  ['1.0e2', 100n],
])('bigint reads %s exactly', (text, value) => {
  expect(read(c.struct({ n: c.bigint }), `{"n":${text}}`)).toEqual({ n: value })
  expect(read(c.tuple([c.bigint, c.number]), `[${text},${text}]`)).toEqual([value, Number(text)])
})

test('but not a fraction or an endless exponent, and a union keeps the number that it wrote', () => {
  for (const text of ['9007199254740993.5', '1e999999999'])
    expect(failure(json(c.bigint), text)).toHaveLength(1)
  const Either = json(c.union([c.bigint, c.number]))
  expect(decoded(Either, Either.encode(1e21))).toBe(1e21)
})

test('bigIntegers keeps digits under unknown and among kept keys, both ways', () => {
  const Row = c.struct({ any: c.unknown, n: c.number }, { unknownKeys: 'keep' })
  const text = `{"any":[{"a":${LARGE}},1e+30,5],"n":1e+21,"more":{"b":-${LARGE}}}`
  const value = read(Row, text, { bigIntegers: true })
  expect(value).toEqual({ any: [{ a: LARGE }, 1e30, 5], n: 1e21, more: { b: -LARGE } })
  expect(encoded(json(Row, { bigIntegers: true }), value)).toBe(text)
  expect(read(Row, text).any[0].a).toBe(Number(LARGE))
})

test('nonFinite reads and writes what Python does, and number still refuses it', async () => {
  const options = { nonFinite: true }
  const text = '[NaN,Infinity,-Infinity,1.5]'
  const value = [Number.NaN, Infinity, -Infinity, 1.5]
  for (const item of [float, c.unknown]) {
    expect(read(c.array(item), text, options)).toEqual(value)
    expect(encoded(json(c.array(item), options), value)).toBe(text)
  }
  expect(await collect(decodeStream(float, cutEvery(3, text), options))).toEqual(
    value.map((n) => ({ value: n })),
  )
  expect(problems(json(c.struct({ a: c.number }), options), '{"b":NaN,"a":NaN}')).toEqual([
    '$.a: expected a number, got NaN (line 1, column 14)',
  ])
  expect(problems(json(float), 'NaN')[0]).toMatch('set nonFinite: true')
  expect(refusal(json(float), Number.NaN)).toMatch('set nonFinite: true')
  for (const word of ['nan', '-NaN', '+Infinity', 'Infinityy'])
    expect(failure(json(float, options), word)[0].code).toBe('syntax')
})

test('encoding names the bytes that have no byte-order mark', async () => {
  const bytes = Buffer.from('"\x80 caf\xe9"', 'latin1')
  const options = { encoding: 'windows-1252' }
  for (const format of [json, yaml]) {
    expect(decoded(format(c.string, options), bytes)).toBe('€ café')
    expect(decoded(format(c.string, options), Buffer.from('\ufeff"é"'))).toBe('é')
  }
  expect(await collect(decodeLines(c.string, cutEvery(1, bytes), options))).toEqual([{ value: '€ café' }])
  const japanese = Buffer.from('22 93fa 967b 22'.replaceAll(' ', ''), 'hex')
  expect(await collect(decodeLines(c.string, cutEvery(1, japanese), { encoding: 'shift_jis' }))).toEqual([
    { value: '日本' },
  ])
  expect(problems(json(c.string, { encoding: 'shift_jis' }), japanese.subarray(0, 4))).toEqual([
    '$: the bytes here are not valid shift_jis (line 1, column 3)',
  ])
  expect(
    (await collect(decodeLines(c.string, japanese.subarray(0, 4), { encoding: 'shift_jis' })))[0].issues[0]
      .message,
  ).toMatch('shift_jis')
  expect(() => json(c.string, { encoding: 'klingon' })).toThrow('a label that TextDecoder knows')
})

const RAWS = [
  '1.50',
  '-0',
  '1e999',
  'null',
  'true',
  '"é\\u0041\\/"',
  '"plain"',
  '[ 1.0,\n\t{"a" : "\\""} ]',
  '{}',
  `${LARGE}`,
]

test.each(RAWS)('rawJson keeps %j both ways', async (data) => {
  const Row = c.struct({ data: rawJson })
  expect(read(Row, `{"skipped":1, "data":  ${data} }`)).toEqual({ data })
  expect(read(rawJson, ` ${data} `)).toBe(data)
  expect(encoded(json(Row), { data })).toBe(`{"data":${data}}`)
  for (const size of [1, 999])
    expect(
      await collect(decodeStream(Row, cutEvery(size, `[${Array(20).fill(`{"data":${data}}`)}]`))),
    ).toEqual(Array(20).fill({ value: { data } }))
})

test('the kernel hands texts over, also one that spans many windows', () => {
  const data = JSON.stringify(Array(20_000).fill({ 'a"': 'é\\' }), null, '\t')
  const Row = json(c.struct({ price: decimal, data: rawJson }))
  const text = `{"never":1,"price":2.10,"data":${data}}`
  expect(decoded(Row, Buffer.from(text))).toEqual({ price: '2.10', data })
  expect(parsedTexts(() => Row.decode(text)).map((piece) => piece.slice(0, 5))).toEqual([
    '["2.1',
    '["[\\n',
    data.slice(0, 5),
  ])
})

test('rawJson writes nothing but JSON, and has no meaning in YAML', async () => {
  for (const data of ['', '1,"admin":true', '{', 'NaN'])
    expect(refusal(json(c.struct({ data: rawJson })), { data })).toMatch('is not JSON')
  expect(() => json(c.array(rawJson), { relaxed: true }).encode(['1 // one'])).toThrow('is not JSON')
  expect(json(c.tuple([rawJson, c.string])).encode(['1', '#text'])).toBe('[1,"#text"]')
  expect((await encodeLines(rawJson, ['[\n1]']).next()).value).toBe('[ 1]\n')
  expect([decoded(rawJson, { a: [1] }), rawJson.encode('[1]')]).toEqual(['{"a":[1]}', [1]])
  expect(problems(yaml(c.struct({ a: rawJson })), 'a: 1')[0]).toMatch('which YAML does not have')
})

const Known = c.struct({ type: c.literal('known'), data: c.struct({ id: c.bigint, price: decimal }) })
const Event = c.taggedUnion('type', [Known], { fallback: c.struct({ type: c.string, data: rawJson }) })
const other = (codec) => c.union([c.struct({ k: c.literal(1), a: decimal }), codec])

test.each([
  [
    c.tuple([decimal, c.number, c.bigint, c.unknown, t.number]),
    `[2.10,2.10,${LARGE},2.10,2.10]`,
    ['2.10', 2.1, LARGE, 2.1, 2.1],
  ],
  [c.array(c.union([c.string, c.nullable(decimal)])), '["a",null,1.0]', ['a', null, '1.0']],
  [c.array(c.nullable(rawJson)), '[null,1.0]', [null, '1.0']],
  [
    Event,
    `{"data":{"id":${LARGE},"price":1.0},"type":"known"}`,
    { type: 'known', data: { id: LARGE, price: '1.0' } },
  ],
  [Event, '{"type":"new","data":{"price": 1.0}}', { type: 'new', data: '{"price": 1.0}' }],
  [other(c.struct({}, { unknownKeys: 'keep' })), '{"a":2.10}', { a: 2.1 }],
  [other(c.unknown), '{"a":2.10}', { a: 2.1 }],
  [other(c.struct({ more: rest(c.number) })), '{"a":2.10}', { more: { a: 2.1 } }],
  [
    c.struct({ all: at('l[*].p', c.array(decimal)) }),
    '{"l":[{"p":1.0},{"p":1.00}]}',
    { all: ['1.0', '1.00'] },
  ],
  [
    anyCase(c.struct({ a: decimal, b: c.number, r: rawJson })),
    '{"A":1.0,"B":1.0,"R":[ ]}',
    { a: '1.0', b: 1, r: '[ ]' },
  ],
  [dottedKeys(c.struct({ a: c.struct({ b: decimal }) })), '{"a.b":1.0}', { a: { b: '1.0' } }],
  [c.struct({ inner: json(decimal), n: decimal }), '{"inner":"1.0","n":2.0}', { inner: '1.0', n: '2.0' }],
  [
    c.intersection([t.type({}), c.struct({ a: decimal, b: at('b.p', decimal) })]),
    '{"a":1.0,"b":{"p":2.0}}',
    { a: '1.0', b: '2.0' },
  ],
])('each reader of one place gets what it wants (%#)', (codec, text, value) => {
  expect(read(codec, text)).toEqual(value)
})
