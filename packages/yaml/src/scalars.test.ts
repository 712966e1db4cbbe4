import { execFileSync, spawnSync } from 'node:child_process'
import * as c from '@unmarshal/core'
import { anyCase } from '@unmarshal/path'
import { decoded, encoded, problems, roundTripped } from '@unmarshal/testing'
import { base64, decimal } from '@unmarshal/values'
import { expect, test } from 'vitest'
import { yaml } from './index.ts'

const Any = yaml(c.unknown)
const Old = yaml(c.unknown, { version: '1.1' })

const QUOTED = [
  // Psych reads these as symbols, numbers, booleans, null or times.
  ...[
    ':8080',
    '::1',
    ':a',
    '80,443',
    '1,000.5',
    '0,7',
    '0x1,f',
    '07:30',
    'tRuE',
    'nUll',
    'oFF',
    'yEs',
    'falſe',
  ],
  ...['.iNf', '-.inF', '.nAn', '-2001-12-14 01:02:03'],
  // go-yaml reads these as numbers or times.
  ...['0X1F', '0O17', '0B1', '-0o17', '+_1', '0_x1', '0b-1', '1_0e3', '2001-1-2T3:4:5Z'],
  // One version of YAML reads these as numbers, and the other as strings.
  ...['08901', '1234e56', '1_000', '1:30'],
]
const PLAIN = [
  '1.2.3',
  '10.0.0.1',
  'a,b',
  '80, 443',
  '8080:80',
  'host:80',
  '-v',
  'truth',
  '.env',
  '0xyz',
  '_',
]

test.each(QUOTED)('%s is quoted as a key and as a value', (text) => {
  expect(encoded(Any, { [text]: text })).toBe(`"${text}": "${text}"\n`)
})

test.each(PLAIN)('%s needs no quotes', (text) => {
  expect(encoded(Any, { [text]: text })).toBe(`${text}: ${text}\n`)
})

test('the key << is tagged where Psych would merge its value', () => {
  expect(encoded(Any, roundTripped(Any, '"<<": {a: 1}'))).toBe('!!str "<<":\n  a: 1\n')
  expect(encoded(Any, { '<<': 1 })).toBe('"<<": 1\n')
})

test.skipIf(spawnSync('ruby', ['-ryaml', '-e', '']).status !== 0)('Psych reads back what we write', () => {
  const value = [...QUOTED, ...PLAIN, '<<'].map((text) => ({ [text]: { a: text } }))
  const script = 'puts JSON.generate(YAML.safe_load(STDIN.read))'
  const output = execFileSync('ruby', ['-Ku', '-ryaml', '-rjson', '-e', script], { input: Any.encode(value) })
  expect(JSON.parse(output)).toEqual(value)
})

test.each([
  ...[
    '08901',
    '-09',
    '0_8',
    '1234e56',
    '1e+3',
    '1.5e3',
    '1.0e+1_0',
    '0o17',
    '0X1F',
    '0_x1',
    '0x_',
    '0b2',
    '+_1',
  ],
  ...['07:30:00', '0:30', '1:60', '1:3_0', '1::2', '.', '._', '.i_nf', '-.nan', '1.2.3', 'tRuE', 'nUll'],
])('%s is a string in YAML 1.1', (text) => {
  expect(decoded(Old, text)).toBe(text)
  expect(decoded(Any, `%YAML 1.1\n--- ${text}`)).toBe(text)
})

test.each([
  ['0', 0],
  ['0_', 0],
  ['-0_17', -15],
  ['+685_230', 685230],
  ['0x_0A', 10],
  ['-0b1_0', -2],
  ['190:20:30', 685230],
  ['07:30.5', 450.5],
  ['08.5', 8.5],
  ['1.', 1],
  ['-.5', -0.5],
  ['1_0.2_5e+2', 1025],
  ['-.INF', -Infinity],
  ['.NaN', Number.NaN],
  ['Off', false],
  ['Y', true],
  ['~', null],
])('%s is %s in YAML 1.1', (text, value) => {
  expect(decoded(Old, text)).toBe(value)
})

test('a tag makes a number of what YAML 1.1 would read as a string', () => {
  expect(decoded(Old, '[!!float 1e3, !!int 089, !!int 07:30]')).toEqual([1000, 89, 450])
  expect(decoded(yaml(decimal, { version: '1.1' }), yaml(decimal).encode('1e3'))).toBe('1e3')
})

test.each([
  '!!binary |\n  aGk=\n',
  '!!binary |+\r\n  aG\r\n  k=\r\n\r\n',
  '!!binary >\n  aG\n  k=\n',
  '!!binary aG\n  k=',
  '!!binary "aG\\\n  k=\\n"',
  '!<tag:yaml.org,2002:binary> |-\n  aG\n  k=',
])('the white space in %j is not data', (text) => {
  expect(decoded(yaml(base64), text)).toEqual(Uint8Array.of(104, 105))
  expect(decoded(yaml(c.string), text)).toBe('aGk=')
  const Nested = yaml(anyCase(c.struct({ b: c.pipe(c.string, c.compose(base64)) })))
  expect(decoded(Nested, `a: &a ${text}\nB: *a`)).toEqual({ b: Uint8Array.of(104, 105) })
})

test('unknown gets binary data as it is written', () => {
  const Both = yaml(c.struct({ a: base64 }, { unknownKeys: 'keep' }))
  expect(decoded(Both, 'a: &a !!binary |\n  aGk=\nb: *a')).toEqual({
    a: Uint8Array.of(104, 105),
    b: 'aGk=\n',
  })
})

test('bad binary data is refused for its real fault', () => {
  expect(problems(yaml(base64), '!!binary |\n  aG\n  k*\n')[0]).toMatch('"*" is none of its digits')
})
