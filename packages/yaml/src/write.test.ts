import { execFileSync, spawnSync } from 'node:child_process'
import { isDeepStrictEqual } from 'node:util'
import * as c from '@unmarshal/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parse, stringify } from 'yaml'
import { yaml } from './index.ts'

const PIECES = [
  ...' \n\n\t\r"\'\\#:-?,[]{}&*!|>%@`~=._+e0179ay\0\x7f\x85\xa0\u2028\ufeff\ufffe\ud800😀',
  ...[
    '<<',
    '---',
    '...',
    'null',
    'NO',
    'on',
    '0x',
    '0o',
    '0b',
    '.inf',
    '2001-12-14',
    ' 1:02:03',
    '1:30',
    'tag',
    'value',
  ],
]
const LONG = 'k'.repeat(1100)
const text = fc.oneof(
  {
    weight: 20,
    arbitrary: fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((pieces) => pieces.join('')),
  },
  { weight: 4, arbitrary: fc.string({ unit: 'binary' }) },
  { weight: 1, arbitrary: fc.constant(LONG) },
)
const number = fc.oneof(fc.double(), fc.integer(), fc.constantFrom(1e21, 1e-7, -0, 1e20))
const { value } = fc.letrec((part) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    text,
    text,
    number,
    fc.constantFrom(null, true),
    fc.array(part('value'), { maxLength: 3 }),
    fc.dictionary(text, part('value'), { maxKeys: 3, noNullPrototype: true }),
  ),
}))

const CASES = [
  ...[
    ' x\n...',
    { b: ' x\ny' },
    { v: ' \n' },
    { '\ufeffa': 1 },
    { a: 1, '\ufeff%': 2 },
    ['=', '\t', '\u2028', 1e-7, 1e21],
  ].map((given) => [given, 4]),
  ...[null, 'x', ['a', 'b'], { a: 1, b: 2 }, { [LONG]: 1 }].map((inner) => [
    { [LONG]: { [LONG]: inner } },
    4,
  ]),
  ...fc.sample(fc.tuple(value, fc.integer({ min: 1, max: 12 })), {
    seed: 1,
    numRuns: Number(process.env.YAML_CASES ?? 4000),
  }),
].map(([given, indent]) => ({ given, indent, written: yaml(c.unknown, { indent }).encode(given) }))

const misread = (read) =>
  CASES.filter(({ given, written }) => !isDeepStrictEqual(read(written), given))
    .map(({ written }) => written)
    .slice(0, 5)

test.each([undefined, '1.1', '1.2'])('we read back what we write, as version %s', (version) => {
  expect(misread((written) => yaml(c.unknown, { version }).decode(written).right)).toEqual([])
})

test.each(['1.1', '1.2'])('and so does the yaml package, as version %s', (version) => {
  expect(misread((written) => parse(written, { version }))).toEqual([])
})

// `.ci/run` names a Python that has PyYAML, so that this is never skipped there.
const python =
  process.env.PYTHON_WITH_YAML ?? (spawnSync('python3', ['-c', 'import yaml']).status === 0 && 'python3')

test.skipIf(!python)('and so does PyYAML', () => {
  const script = `import json, sys, yaml
def plain(value):
  if isinstance(value, dict): return {'keys': [[plain(key), plain(item)] for key, item in value.items()]}
  if isinstance(value, list): return [plain(item) for item in value]
  return {'number': repr(value)} if type(value) in (int, float) else value
print(json.dumps([plain(yaml.safe_load(text)) for text in json.load(sys.stdin.buffer)]))`
  const output = execFileSync(python, ['-c', script], {
    input: JSON.stringify(CASES.map(({ written }) => written)),
    maxBuffer: 2 ** 30,
  })
  const read = JSON.parse(output, (_, item) => {
    if (item?.number) return Number(item.number.replace('inf', 'Infinity'))
    return Array.isArray(item?.keys) && item.keys.every(([key]) => typeof key === 'string')
      ? Object.fromEntries(item.keys)
      : item
  })
  expect(CASES.filter(({ given }, index) => !isDeepStrictEqual(read[index], given)).slice(0, 5)).toEqual([])
})

test('what the yaml package writes, as the first release did, is read as it was then', () => {
  const texts = CASES.map(({ given, indent }) =>
    stringify(given, { indent, aliasDuplicateObjects: false, compat: 'yaml-1.1', lineWidth: 0 }),
  )
  const wasRead = (written, index) => {
    try {
      return isDeepStrictEqual(parse(written, { logLevel: 'error' }), CASES[index].given)
    } catch {
      return false
    }
  }
  const sound = texts.flatMap((written, index) =>
    wasRead(written, index) ? [[written, CASES[index].given]] : [],
  )
  expect(sound.length).toBeGreaterThan(0.9 * CASES.length)
  expect(
    sound
      .filter(([written, given]) => !isDeepStrictEqual(yaml(c.unknown).decode(written).right, given))
      .slice(0, 12)
      .map(([written]) => JSON.stringify(written)),
  ).toEqual([])
})

test('kept tags come back, whatever they stand on', () => {
  const Kept = yaml(c.unknown, { tags: 'keep', indent: 3 })
  const tagged = CASES.slice(0, 1000).map(({ given }, index) => ({
    tag: ['!Ref', 'tag:example.org,2000:a', '!a%', 'x'][index % 4],
    value: given,
  }))
  for (const given of [tagged, { a: tagged }, ...tagged.map((one) => ({ k: one })), ...tagged])
    expect(Kept.decode(Kept.encode(given)).right).toEqual(given)
})
