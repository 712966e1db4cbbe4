import * as c from '@unmarshal/core'
import { defineFormat } from '@unmarshal/core/format'
import { allThatShows, decoded, encoded, failure, problems } from '@unmarshal/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decodeDocuments, yaml } from './index.ts'

const Any = yaml(c.unknown)
const password = c.pipe(c.string, c.sensitive())
const Login = yaml(c.struct({ password }))

test.each([
  ['a: "x\nb: 1\n', '1:4', 'double quote is not closed'],
  ["a: 'x\r\nb: 1", '1:4', 'single quote is not closed'],
  ["a: 'x", '1:4', 'single quote is not closed'],
  ['a: "x\nb: "y"\n', '1:4', 'double quote is not closed'],
  ['a:\n  b: "x\n    c: "y"\n', '2:6', 'double quote is not closed'],
  ['x: 1\n"a: 1\nb: "2"', '2:1', 'double quote is not closed'],
  ['{"a": "x,\n "b": "y"}', '1:7', 'double quote is not closed'],
  ["a: it's\nb: 'x\nc: 1", '2:4', 'single quote is not closed'],
  ['a: |\n  "x\nb: "y\\"\nc: 1', '3:4', 'double quote is not closed'],
  ["a: 'it's'", '1:8', 'text after the closing quote'],
  ['a: "C:\\dir"', '1:7', 'no valid escape'],
  ['# "\na: x\n  "y\nb: [1', '4:4', '"[" is not closed'],
  ['a: [1\nb: [2]\n', '1:4', '"[" is not closed'],
  ['a: {b: 1\nc: 2', '1:4', '"{" is not closed'],
  ['a: {b: [1, 2}', '1:8', '"[" is not closed'],
  ['a: [\n  1\n]\nb: [\n  2\nc: 1', '4:4', '"[" is not closed'],
  ['a: [\n1,\n2\n]', '2:1', 'indent a line inside brackets'],
  ['a: [1]]', '1:7', 'closes nothing'],
  ['a: ["a" "b"]', '1:9', 'expected a comma'],
  ['{\n  "a": 1\n  "b": 2\n}', '3:3', 'expected a comma'],
  ['a: [1,,2]', '1:7', 'a value before this comma'],
  ['a: 1\nb:\xa02', '2:3', 'no-break space (U+00A0)'],
  ['a:\xa01\nb: 2', '1:3', 'no-break space'],
  ['a:\n  x: 1\n  b:\u202f2\n\n  # c\nc: 3', '3:5', 'no-break space (U+202F)'],
  ['"a":\u30001', '1:5', 'Unicode space (U+3000)'],
  ['- a\n-\u2003b\n- c', '2:2', 'Unicode space'],
  ['a:\n\xa0\xa0b: 1\n  c: 2', '2:1', 'no-break space'],
  ['a:\n\xa0\xa0b: "1"\n  c: 2', '2:1', 'no-break space'],
  ['a: |\xa0\n  x', '1:5', 'no-break space'],
  ['a: x:\xa0y\n  b: 1', '2:3', 'already has a value'],
  ['a:\n\tb: 1', '2:1', 'a tab'],
  ['a:\n  \tb: 1', '2:3', 'a tab'],
  ['a: 1\n\tb: 2', '2:1', 'a tab'],
  ['-\ta: 1', '1:2', 'a tab'],
  ['a: b: c', '1:5', 'colon inside a value'],
  ['a:1\nb: 2', '1:2', 'a space after this colon'],
  ['a: 1\nb\nc: 3', '2:1', 'a colon after this key'],
  ['- a\n-b', '2:1', 'a space after this dash'],
  ['a: - b', '1:4', 'a list cannot start'],
  ['a:\n    b: 1\n  c: 2', '3:3', 'bad indentation'],
  ['a: @x', '1:4', 'cannot start with this character'],
  ['a: >x', '1:4', 'must start on the next line'],
  ['a: *', '1:4', 'the name of an anchor'],
  ['a: !a!b x', '1:4', 'no %TAG directive'],
  ['a: !é x', '1:4', 'tag is not valid'],
  ['# c\n%YAML 2.0\n---\na', '2:1', 'directive is not valid'],
  ['a: 1\n... x', '2:5', 'ends a document'],
  ['~~~: 1\nb: [', '2:4', 'not closed'],
  ['<html>: x\nb: [', '2:4', 'not closed'],
  ['{{a: 1}: 2}', '1:2', 'expected a key'],
])('%j is at fault at %s: %s', (text, place, words) => {
  const [line, column] = place.split(':').map(Number)
  const issue = { code: 'syntax', line, column, message: expect.stringContaining(words) }
  expect(failure(Any, text)).toMatchObject([issue])
  expect(failure(Login, text)).toMatchObject([issue])
  const [, second] = decodeDocuments(c.unknown, `1\n...\n${text}`)
  expect(c.issues(second.left)).toMatchObject([{ ...issue, line: line + 2 }])
})

test.each([
  ['db:\xa01', 1, 4],
  ['db:\n  a:\xa01', 2, 5],
  ['db:\n\xa0\xa0a: 1', 2, 1],
  ['db:\n  b: []\n\xa0\xa0a: 1', 3, 1],
  ['db:\n  a: \xa01', 2, 6],
  ['db:\n  a: 1\n  b:\n    -\xa01', 4, 6],
  ['db: {a:\xa01}', 1, 8],
])('the no-break space in the valid text %j is named once the codec fails', (text, line, column) => {
  const Config = yaml(c.struct({ db: c.struct({ a: c.int, b: c.optional(c.array(c.int)) }) }))
  expect(failure(Config, text)).toMatchObject([
    { line, column, message: expect.stringContaining('no-break space') },
  ])
  expect(c.isRight(Any.decode(text))).toBe(true)
})

test.each([
  '<header>',
  '<html>',
  '<body> x',
  '<!DOCTYPE html><p>',
  '<?xml version="1.0"?>',
  '~~~',
  '```',
  '{{ x }}',
])('%s is read back as a key and as a value', (text) => {
  for (const value of [text, { [text]: text }, [text]])
    expect(decoded(Any, encoded(Any, value))).toEqual(value)
  const Keyed = yaml(c.record(c.string, c.int))
  expect(problems(Keyed, encoded(Any, { [text]: 'x' }))[0]).not.toMatch(/HTML|fence|template/)
})

test.each([
  '<!DOCTYPE html><p>',
  '<html>\n<p>Error: 502</p>\n</html>',
  '<?xml version="1.0"?>\n<a b="c: d: e"/>',
])('%j is named as HTML or XML where the codec cannot read it', (page) => {
  for (const codec of [c.struct({ a: c.int }), c.array(c.int), c.struct({ password })])
    expect(failure(yaml(codec), page)).toMatchObject([{ code: 'syntax', params: { cause: 'html' } }])
})

test('bytes are called gzip or UTF-32 only if they are that, or are no text', () => {
  const text = defineFormat({
    name: 'Text',
    mediaType: 'text/plain',
    read: (value) => ({ value }),
    write: String,
  })
  const Western = text(c.string, { encoding: 'windows-1252' })
  expect(decoded(text(c.string), Buffer.from('\0\0abcdef'))).toBe('\0\0abcdef')
  expect(decoded(Western, Buffer.of(0x1f, 0x8b, 0x61))).toBe('\x1f‹a')
  expect(failure(Western, Buffer.of(0x1f, 0x8b, 8))[0].code).toBe('compressed')
  for (const bytes of [
    [0x61, 0, 0, 0],
    [0, 0, 0, 0x61],
    [0xff, 0xfe, 0, 0],
    [0, 0, 0xff, 0xff, 0xff, 0xff, 0xff, 0xff],
  ])
    expect(failure(Any, Buffer.from(bytes))[0].message).toMatch('UTF-32 or binary')
})

test('a hint about versions names the version that was used', () => {
  const Old = yaml(c.int, { version: '1.1' })
  expect(problems(Old, '08901')[0]).toMatch('YAML 1.1 reads this spelling as a string')
  expect(problems(Old, '1:99')[0]).not.toMatch('YAML 1.2')
})

test.each([
  ...[
    '"hunter2',
    "'hunter2",
    '[hunter2',
    '"hunter2\\q"',
    'hunter2: x',
    '@hunter2',
    '>hunter2',
    '{hunter2, hunter2}',
  ],
  ...[
    '!hunter2',
    '!hunter2!a',
    '!<hunter2 é>',
    '!!int hunter2',
    '*hunter2',
    '{<<: !hunter2 {}}',
    '{!hunter2 a: 1}',
  ],
  ...[
    'hunter2\npassword: hunter2',
    '&a hunter2\nport: *a',
    '&a !!int hunter2\nport: *a',
    '&a hunter2\nx: {*a : 1, *a : 2}',
  ],
])('the password %j stays out of the Left', (written) => {
  const Config = c.struct({ password, port: c.optional(c.int) })
  const [text, options] = [`password: ${written}`, { duplicateKeys: 'reject' }]
  for (const result of [yaml(Config, options).decode(text), ...decodeDocuments(Config, text, options)])
    expect(allThatShows(result)).not.toContain('hunter2')
})

test('a secret that is merged into another place stays hidden there, and other merged values are shown', () => {
  const Port = c.struct({ key: c.int })
  const Config = yaml(c.struct({ a: c.optional(c.struct({ key: password })), b: Port, d: Port }))
  expect(allThatShows(Config.decode('a: &a {key: hunter2}\nb: {<<: *a}'))).not.toContain('hunter2')
  expect(problems(Config, 'b: &b {key: eighty}\nd: {<<: *b}')[0]).toContain('"eighty"')
})

test('an exception from encode shows no key', () => {
  const Secret = yaml(c.pipe(c.unknown, c.sensitive()))
  expect(() => Secret.encode(new Map([[new Date(0), 1]]))).toThrow(/a scalar, got a hidden value$/)
})

test('every syntax fault of the parser has a cause, and a position inside the text', () => {
  const piece = fc.constantFrom(...'\n\n  \t\xa0"\'\\#:-?,[]{}&!|>%@a', ': ', '- ', '\n  ', '\r\n', 'a: ')
  const texts = fc
    .sample(fc.array(piece, { maxLength: 14, size: 'max' }), { seed: 1, numRuns: 5000 })
    .map((pieces) => pieces.join(''))
  const faults = texts.flatMap((text) => {
    const result = yaml(c.unknown, { tags: 'keep' }).decode(text)
    const [issue] = c.isLeft(result) ? c.issues(result.left) : []
    return issue?.code === 'syntax' ? [{ text, issue }] : []
  })
  expect(faults.length).toBeGreaterThan(2000)
  const isPlaced = ({ text, issue }) =>
    issue.column >= 1 && issue.column <= text.split('\n')[issue.line - 1].length + 1
  expect(faults.filter((fault) => !fault.issue.params?.cause || !isPlaced(fault))).toEqual([])
})

test('a line that starts with a no-break space is a document, so the next one is not lost', () => {
  expect([...decodeDocuments(c.unknown, '\xa0a\n---\nb')].map(({ right }) => right)).toEqual(['\xa0a', 'b'])
  expect(failure(Any, '\xa0a\n--- *b')).toMatchObject([{ params: { cause: 'documents' } }])
})

test('a tag that is too long for the parser gives a Left', () => {
  expect(c.isLeft(Any.decode(`!${'x'.repeat(12e6)} a`))).toBe(true)
})
