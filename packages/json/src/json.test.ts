import { readFileSync } from 'node:fs'
import * as c from '@unmarshal/core'
import { at, rest } from '@unmarshal/path'
import { decoded, encoded, failure, kernelEvents, problems, sharedData, utf16 } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { json } from './index.ts'

const Id = json(c.struct({ id: c.int }))
const MARGIN = ' '.repeat(600)

/** A text as it is, and long enough for the kernel; each as a string and as bytes. */
const forms = (text) => [text, text + MARGIN].flatMap((form) => [form, Buffer.from(form)])

test('takes strings, bytes and buffers, also inside a field', () => {
  const bytes = new TextEncoder().encode('xx{"id":1}')
  for (const input of ['{"id":1}', bytes.subarray(2), bytes.buffer.slice(2)])
    expect(decoded(Id, input)).toEqual({ id: 1 })
  expect(problems(Id, {})).toEqual(['$: expected JSON text, as a string or bytes, got an object'])
  const Outer = json(c.struct({ body: Id }))
  expect(encoded(Outer, decoded(Outer, '{"body":"{\\"id\\":1}"}'))).toBe('{"body":"{\\"id\\":1}"}')
  expect(failure(Outer, '{\n"body":"{}"}')).toMatchObject([{ path: ['body', 'id'], line: 2, column: 8 }])
})

test('escaped and repeated keys behave as in JSON.parse', () => {
  const Name = json(c.struct({ name: at('a.é😀', c.optional(c.string)) }))
  for (const input of forms('{"\\u0061":{"\\u00e9\\ud83d\\ude00":"x"}}'))
    expect(decoded(Name, input)).toEqual({ name: 'x' })
  for (const input of forms('{"a":{"é😀":"x"},"a":{}}')) expect(decoded(Name, input)).toStrictEqual({})
})

test('large integers are exact both ways, and other numbers stay numbers', () => {
  const Big = json(
    c.struct({ id: c.bigint, n: c.number, list: c.array(c.union([c.int, c.bigint])), more: rest(c.bigint) }),
  )
  const text =
    '{"id":-9007199254740993,"n":100000000000000000000,"list":[1234567890123456,18446744073709551615],"x":7}'
  const value = {
    id: -9007199254740993n,
    n: 1e20,
    list: [1234567890123456, 18446744073709551615n],
    more: { x: 7n },
  }
  for (const input of forms(text)) expect(decoded(Big, input)).toEqual(value)
  expect(encoded(Big, value)).toBe(text)
  const wire = { a: [1, {}, []], b: undefined, d: new Date(0), s: '"' }
  expect(json(c.unknown, { indent: 2 }).encode({ ...wire, n: 5n })).toBe(
    JSON.stringify({ ...wire, n: 5 }, null, 2),
  )
  expect(() => json(c.optional(c.int)).encode(undefined)).toThrow('JSON cannot hold nothing')
})

test('a lone surrogate in a string stays what it is', () => {
  expect(decoded(json(c.struct({ s: c.string })), `{"s":"\ud800\ufffd"}${MARGIN}`)).toEqual({
    s: '\ud800\ufffd',
  })
})

test('a callback may call json() again', () => {
  const Inner = c.pipe(
    c.int,
    c.map({
      is: c.int.is,
      decode: (n) => c.decodeOrThrow(Id, `{"id":${n + 1}}${MARGIN}`).id,
      encode: (n) => n - 1,
    }),
  )
  expect(
    decoded(json(c.array(c.struct({ n: Inner, s: c.string }))), `[{"n":1,"s":"a"},{"n":5,"s":"b"}]${MARGIN}`),
  ).toEqual([
    { n: 2, s: 'a' },
    { n: 6, s: 'b' },
  ])
})

test('issues have the line and column of their value', () => {
  const List = json(c.array(c.struct({ a: c.int, b: c.int })))
  for (const input of forms('[\r\n {"a": "x", "é😀": 1, "a": null},\r\n\t7]'))
    expect(problems(List, input)).toEqual([
      '$[0].a: expected an integer, got null (line 2, column 28)',
      '$[0].b: expected an integer, got nothing (line 2, column 2)',
      '$[1]: expected an object, got 7 (line 3, column 2)',
    ])
  const drops = []
  json(c.validItems(c.int, { onDrop: (errors) => drops.push(...c.issues(errors)) })).decode('[1,\n"a"]')
  expect(drops).toMatchObject([{ path: [1], line: 2, column: 1 }])
})

test('an excerpt is cut to a window', () => {
  const { left } = Id.decode(`{"before":"${'x'.repeat(99)}","id":null,"after":"${'y'.repeat(99)}"}`)
  expect(c.formatErrors(left, { excerpts: true }).split('\n').slice(1)).toEqual([
    `  …${'x'.repeat(29)}","id":null,"after":"${'y'.repeat(22)}…`,
    `${' '.repeat(39)}^`,
  ])
})

test('files as people save them', () => {
  const text = `{\r\n"id": 1, "s": "é😀"}${MARGIN}`
  for (const input of [
    `\ufeff${text}`,
    Buffer.from(`\ufeff${text}`),
    ...['le', 'be'].flatMap((order) => [utf16(text, order), utf16(`\ufeff${text}`, order)]),
  ])
    expect(decoded(json(c.struct({ s: c.string })), input)).toEqual({ s: 'é😀' })
})

test.each([
  ['', /empty input/, 1],
  ['<!DOCTYPE html>', /HTML.*error page/, 1],
  ['{"id":1}\n{"id":2}', /JSON Lines with decodeLines/, 1],
  ["{'id':1}", /single quotes/, 2],
  ['{"id":NaN}', /no NaN.*write null/, 7],
  ['{"id":1, }', /trailing comma.*relaxed: true/, 8],
  ['{"id":1 // one\n}', /comments.*relaxed: true/, 9],
  ['{"x":"a\tb"}', /control character "\\t"/, 8],
  ['{"x":"C:\\dir"}', /unknown escape/, 9],
  ['{"x":007}', /leading zeros/, 6],
  ['{"x":[1 2]}', /expected "," or "]", got "2"/, 9],
  ['{"x":"a', /cut off/, 6],
])('says what is wrong with %j', (text, message, column) => {
  for (const input of forms(text))
    expect(failure(Id, input)).toMatchObject([
      { message: expect.stringMatching(message), ...(text && { column }) },
    ])
})

test('bytes that are no text', () => {
  const latin1 = Buffer.concat([Buffer.from(`{"id":1,${MARGIN}\n"x":"\ufffd`), Buffer.from('é"}', 'latin1')])
  expect(problems(Id, latin1)).toEqual([
    '$: the bytes here are not valid UTF-8; save the text as UTF-8 (line 2, column 7)',
  ])
  expect(failure(Id, utf16('\ufeff"\ud800"', 'be'))[0].code).toBe('encoding')
  expect(problems(Id, Buffer.of(0x1f, 0x8b, 8, 0))[0]).toContain('gzip data; decompress it')
})

test('relaxed takes comments and trailing commas, and nothing more', () => {
  const Relaxed = json(c.struct({ a: c.array(c.bigint), s: c.string }), { relaxed: true })
  for (const input of forms('/* é **/{"a":[9007199254740993, // one\n],"s":"/*,]*/",} // end'))
    expect(decoded(Relaxed, input)).toEqual({ a: [9007199254740993n], s: '/*,]*/' })
  for (const text of ['[,]', '[1,,]', '{"a",}', '1 /* open', '1 / 2'])
    expect(failure(json(c.unknown, { relaxed: true }), text)[0].code).toBe('syntax')
  expect(failure(Relaxed, '{/*\n*/"a":[],"s":1,}')).toMatchObject([{ line: 2, column: 14 }])
})

test('duplicateKeys: reject names the key and its place, also in a skipped part', () => {
  const Strict = json(c.struct({}), { duplicateKeys: 'reject' })
  for (const input of forms('{"a":[{"k":1},{"k":1,"\\u006b":2}]}'))
    expect(problems(Strict, input)).toEqual(['$.a[1].k: duplicate key "k" (line 1, column 22)'])
  expect(decoded(Strict, '{"a":{"a":1},"b":{"a":1}}')).toEqual({})
})

const conformance = sharedData('json-conformance/cases.json')

test.skipIf(!conformance)('the conformance cases, as a document and as a skipped field', () => {
  for (const [name, base64] of Object.entries(JSON.parse(readFileSync(conformance, 'utf8')))) {
    const bytes = Buffer.from(base64, 'base64')
    const skipped = Buffer.concat([Buffer.from(`{"id":1,${MARGIN}"skipped":`), bytes, Buffer.from('}')])
    const verdicts = [json(c.unknown).decode(bytes), Id.decode(skipped)].map(c.isRight)
    if (name[0] !== 'i') expect(verdicts, name).toEqual(Array(2).fill(name[0] === 'y'))
    if (name[0] === 'y')
      expect(
        kernelEvents(() => Id.decode(skipped)),
        name,
      ).toContain('document')
  }
})
