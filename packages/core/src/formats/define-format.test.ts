import { json } from '@unmarshal/json'
import { at } from '@unmarshal/path'
import { decoded, encoded, failure, problems, refusal, utf16 } from '@unmarshal/testing'
import { yaml } from '@unmarshal/yaml'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import { descriptionOf, nodeKindOf } from '../extend.ts'
import { defineFormat, Fault } from '../format.ts'
import * as c from '../index.ts'

/** One word on each line. */
const lines = defineFormat({
  name: 'Lines',
  mediaType: 'text/plain',
  limits: ['maxLines'],
  choices: { end: ['\n', '\r\n'] },
  read(text, { options: { maxLines = 9 } }) {
    const words = text.split('\n')
    if (words.length > maxLines)
      return new Fault('too_large', 'too many lines', { line: maxLines + 1, column: 1 })
    if (text.includes(' ')) return new Fault('syntax', 'expected one word', text.indexOf(' '))
    return {
      value: words.map((word) => (word === 'nested' ? [[]] : word)),
      locate: (findings) =>
        findings.map(({ path }) => ({ offset: text.indexOf(words[path[0]]), hint: '; fix it' })),
    }
  },
  write: (wire, { options }) => wire.join(options.end ?? '\n'),
})

const Numbers = c.array(c.numberFromString)

test('a format reads strings and bytes, writes, and has its options checked', () => {
  for (const input of ['1\n2', '\ufeff1\n2', Buffer.from('1\n2'), utf16('\ufeff1\n2', 'be')])
    expect(decoded(lines(Numbers), input)).toEqual([1, 2])
  expect(encoded(lines(Numbers, { end: '\r\n' }), [1, 2])).toBe('1\r\n2')
  expect(() => lines(Numbers, { end: '\r' })).toThrow('end must be "\\n" or "\\r\\n"')
  for (const name of ['maxLines', 'maxBytes'])
    expect(() => lines(Numbers, { [name]: 0 })).toThrow(`${name} must be`)
})

test('faults and issues have their positions, also as a field', () => {
  expect(problems(c.struct({ a: lines(Numbers) }), { a: '1\nx' })).toEqual([
    '$.a[1]: expected a number in a string, got "x"; fix it (line 2, column 1)',
  ])
  expect(problems(lines(Numbers), '1\n2 3')).toEqual(['$: expected one word (line 2, column 2)'])
  const { left } = lines(Numbers, { maxLines: 1 }).decode('1\n2')
  expect(c.formatErrors(left, { excerpts: true })).toBe('$: too many lines (line 2, column 1)\n  2\n  ^')
  expect(failure(lines(Numbers), Buffer.of(0x31, 0x0a, 0xff))).toMatchObject([{ code: 'encoding', line: 2 }])
})

test('the limits hold for a format that knows nothing of them', () => {
  const verdicts = (name, text, limits) =>
    limits.map((limit) => c.isRight(lines(c.unknown, { [name]: limit }).decode(text)))
  expect(verdicts('maxBytes', 'é1', [3, 2])).toEqual([true, false])
  expect(verdicts('maxDepth', 'nested', [3, 2])).toEqual([true, false])
  const cycle = []
  cycle.push(cycle)
  expect(refusal(lines(c.unknown), cycle)).toMatch('cyclic')
})

test('a detached buffer is a Left that says so', () => {
  const buffer = new ArrayBuffer(4)
  const views = [buffer, new Uint8Array(buffer), new DataView(buffer)]
  structuredClone(buffer, { transfer: [buffer] })
  for (const format of [json, yaml])
    for (const view of views)
      expect(c.formatErrors(format(c.int).decode(view).left)).toMatch('got a detached buffer')
})

test.each([json, yaml])(
  'where one place is read as a bigint and as a number, each gets its own (%#)',
  (format) => {
    const large = '10000000000000000001'
    const read = (codec, text) => [text, text.padEnd(600)].map((input) => decoded(format(codec), input))[1]
    expect(read(c.tuple([c.bigint, c.number]), '[1,10000000000000000000]')).toEqual([1n, 1e19])
    expect(read(c.tuple([c.bigint, t.number, c.unknown]), `[${large},${large},${large}]`)).toEqual([
      BigInt(large),
      1e19,
      1e19,
    ])
    const members = [c.struct({ k: c.literal(1), n: c.bigint }), c.struct({ k: c.literal(2), n: c.number })]
    for (const Either of [c.union(members), c.taggedUnion('k', members)])
      expect(read(c.array(Either), `[{"k":1,"n":${large}},{"k":2,"n":${large}}]`).map(({ n }) => n)).toEqual([
        BigInt(large),
        1e19,
      ])
    // Where both would fit, the digits are kept.
    expect(read(c.array(c.union([c.number, c.bigint])), `[1,${large}]`)).toEqual([1, BigInt(large)])
    expect(failure(format(c.tuple([c.bigint, c.int])), `[1,${large}]`)).toMatchObject([
      { code: 'unsafe_integer', path: [1] },
    ])
  },
)

test.each([json, yaml])(
  'a member that passes a large integer on does not round it for the others (%#)',
  (format) => {
    const id = 9007199254740993n
    const Repo = c.struct({
      id: c.bigint,
      owner: at('owner.id', c.bigint),
      pair: c.tuple([c.bigint, c.number]),
    })
    const text = `{"name":"n","id":${id},"owner":{"id":${id}},"pair":[1,1e20]}`
    for (const other of [t.type({ name: t.string }), c.record(c.string, c.unknown)])
      expect(decoded(format(c.intersection([other, Repo])), text)).toEqual({
        name: 'n',
        id,
        owner: id,
        pair: [1n, 1e20],
      })
    const Counts = c.intersection([c.record(c.string, c.number), c.struct({ id: c.bigint })])
    expect(failure(format(Counts), `{"id":${id}}`)).toMatchObject([{ path: ['id'] }])
  },
)

test('in a union, a large integer is no reason to fall back or to drop an item', () => {
  const Exact = c.struct({ a: c.array(c.bigint), b: c.int })
  for (const list of [c.validItems(c.number), c.array(c.pipe(c.number, c.fallback(0)))])
    expect(decoded(json(c.union([c.struct({ a: list }), Exact])), '{"a":[10000000000000000001]}')).toEqual({
      a: [1e19],
    })
})

test("a format's name never makes it a built-in kind", () => {
  const record = defineFormat({
    name: 'Record',
    mediaType: 'text/plain',
    read: (value) => ({ value }),
    write: String,
  })
  expect([record, json].map((format) => nodeKindOf(descriptionOf(format(c.string))))).toEqual([
    'extension',
    'json',
  ])
})
