import * as c from '@unmarshal/core'
import { at } from '@unmarshal/path'
import { collect, decoded, encoded, failure, problems, utf16 } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { decodeDocuments, yaml } from './index.ts'

const Any = yaml(c.unknown)
const Service = yaml(c.struct({ version: c.string, debug: at('log.debug', c.boolean), port: c.int }))

test('issues have their places, and habits of YAML 1.1 get a hint', () => {
  expect(problems(Service, 'version: 1.10\r\nlog:\r\n  debug: yes\r\nport: 8_080')).toEqual([
    '$.version: expected a string, got 1.1; to make it a string, quote it: "1.10" (line 1, column 10)',
    '$.log.debug: expected a boolean, got "yes"; YAML 1.2 reads yes as a string, so write true (line 3, column 10)',
    '$.port: expected an integer, got "8_080"; YAML 1.2 has no underscores, colons or 0b in numbers, so write plain digits (line 4, column 7)',
  ])
  expect(problems(Service, 'version: ""\nlog: {debug: "no"}')).toEqual([
    '$.log.debug: expected a boolean, got "no" (line 2, column 14)',
    '$.port: expected an integer, got nothing (line 1, column 1)',
  ])
})

test('large integers are exact, and strings stay strings', () => {
  const Big = yaml(c.struct({ a: c.bigint, b: c.bigint, n: c.number }))
  const value = decoded(Big, 'a: -9007199254740993\nb: 0xffffffffffffffff\nn: 100000000000000000000')
  expect(value).toEqual({ a: -9007199254740993n, b: 2n ** 64n - 1n, n: 1e20 })
  expect(decoded(Big, encoded(Big, value))).toEqual(value)
  expect([1000, 1001].map((digits) => c.isRight(yaml(c.bigint).decode('9'.repeat(digits))))).toEqual([
    true,
    false,
  ])
  const odd = JSON.parse('{"<<":{"a":1},"__proto__":"no","1.10":"1.10","":"a: b\\n"}')
  expect(decoded(Any, encoded(Any, odd))).toEqual(odd)
  expect(Any.encode(['no'])).toBe('- "no"\n')
  expect(decoded(Any, '1.10: a\n? b')).toEqual({ '1.10': 'a', b: null })
})

test('anchors and merge keys', () => {
  const text = 'a: &a {x: 1, y: bad}\nb: &b {x: 2, z: 2}\nc:\n  z: 3\n  <<: [*a, *b]\nd: *a'
  const value = decoded(Any, text)
  expect(value.c).toEqual({ x: 1, y: 'bad', z: 3 })
  expect(value.d).not.toBe(value.a)
  expect(failure(yaml(c.struct({ y: at('c.y', c.int) })), text)).toMatchObject([
    { path: ['c', 'y'], line: 1, column: 17 },
  ])
})

test('aliases have a limit, and cycles are refused', () => {
  const bomb = Array.from(
    { length: 30 },
    (_, level) => `l${level}: &l${level} [${Array(9).fill(level ? `*l${level - 1}` : 1)}]`,
  ).join('\n')
  expect(failure(Any, bomb)[0].code).toBe('too_many_aliases')
  expect(
    [3, 2].map((maxAliasValues) =>
      c.isRight(yaml(c.unknown, { maxAliasValues }).decode('- &a [1, 2]\n- *a')),
    ),
  ).toEqual([true, false])
  for (const text of ['&a [*a]', '&a {<<: *a}']) expect(failure(Any, text)[0].code).toBe('too_deep')
})

test('no nesting reaches the end of the stack', async () => {
  const Deep = yaml(c.unknown, { maxDepth: Infinity })
  const styles = [
    (n) => '['.repeat(n) + ']'.repeat(n),
    (n) => `${'- '.repeat(n)}1`,
    (n) => `${'{a: '.repeat(n)}1${'}'.repeat(n)}`,
  ]
  for (const nested of styles) {
    expect(Deep.encode(c.decodeOrThrow(Deep, nested(600))).length).toBeGreaterThan(1000)
    expect(c.issues(Deep.decode(nested(100_000)).left)).toMatchObject([{ code: 'too_deep' }])
  }
  expect(await collect(decodeDocuments(c.int, `1\n---\n${styles[1](700)}`))).toMatchObject([
    { value: 1 },
    { issues: [{ code: 'too_deep', line: 3 }] },
  ])
  const cycle = []
  cycle.push(cycle)
  expect(c.isLeft(c.tryEncode(Any, cycle))).toBe(true)
})

test('depth, size and repeated keys', () => {
  const nested = (levels) => '['.repeat(levels) + ']'.repeat(levels)
  expect(c.isRight(Any.decode(nested(512)))).toBe(true)
  for (const levels of [513, 20_000])
    expect(c.issues(Any.decode(nested(levels)).left)[0].code).toBe('too_deep')
  expect(['a: 1', 'a: 12'].map((text) => c.isRight(yaml(c.unknown, { maxBytes: 4 }).decode(text)))).toEqual([
    true,
    false,
  ])
  expect(decoded(Any, 'a: 1\na: 2')).toEqual({ a: 2 })
  expect(problems(yaml(c.unknown, { duplicateKeys: 'reject' }), 'a: 1\na: 2')).toEqual([
    '$.a: duplicate key "a" (line 2, column 1)',
  ])
})

test.each([
  ['', 'empty input'],
  ['# only this', 'empty input'],
  ['a: 1\n---\nb: 2', 'several documents; read them with decodeDocuments (line 2'],
  ['a: [1', 'line 1'],
  ['a: *nowhere', 'no anchor "nowhere"'],
  ['a: !Ref b', 'unresolved tag: !Ref'],
  ['[a]: 1', 'expected a key'],
  ['<!DOCTYPE html>\n<p style="a: b; c: d">', 'HTML'],
  [Buffer.from('a: é', 'latin1'), 'not valid UTF-8'],
  [Buffer.of(0x1f, 0x8b), 'gzip'],
])('says what is wrong with %j', (input, words) => {
  expect(problems(Any, input)[0]).toContain(words)
})

test('files as people save them', () => {
  const text = '\ufeff---\r\na: |\r\n  é\r\n  b\r\n---\r\n'
  for (const input of [text, Buffer.from(text), utf16(text, 'le'), utf16(text, 'be')])
    expect(decoded(Any, input)).toEqual({ a: 'é\nb\n' })
})

test('documents one by one', async () => {
  expect(await collect(decodeDocuments(c.int, '1\n---\ntwo\n---\n[\n---\n4\n---\n'))).toMatchObject([
    { value: 1 },
    { issues: [{ line: 3 }] },
    { issues: [{ code: 'syntax' }] },
    { value: 4 },
  ])
})
