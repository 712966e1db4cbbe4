import * as c from '@unmarshal/core'
import { anyCase, at } from '@unmarshal/path'
import { collect, decoded, encoded, failure, problems, roundTripped } from '@unmarshal/testing'
import { decimal, isoDateTime } from '@unmarshal/values'
import { expect, test } from 'vitest'
import { decodeDocuments, yaml } from './index.ts'

const Any = yaml(c.unknown)
const STACK = 'name: web\nbucket: !Ref Logs\narn: !GetAtt\n  - Logs\n  - !Sub {a: 1}\n'

test('a tag is an issue only where the codec reads, beside the other issues', () => {
  expect(decoded(yaml(c.struct({ name: c.string })), STACK)).toEqual({ name: 'web' })
  expect(problems(yaml(c.struct({ name: c.int, bucket: c.string })), STACK)).toEqual([
    '$.name: expected an integer, got "web" (line 1, column 7)',
    "$.bucket: unresolved tag: !Ref; set tags: 'keep', or give it a function in tags (line 2, column 9)",
  ])
  expect(failure(Any, STACK)).toMatchObject([{ code: 'syntax', path: ['bucket'], line: 2 }])
  expect(failure(Any, '!Key a: 1')).toMatchObject([{ code: 'syntax' }])
  const Either = c.taggedUnion('name', [
    c.struct({ name: c.literal('web') }),
    c.struct({ name: c.literal('db'), bucket: c.string }),
  ])
  expect(decoded(yaml(Either), STACK)).toEqual({ name: 'web' })
})

test('a kept tag is read as an object, with exact places inside it, and is written back', () => {
  const Kept = yaml(c.unknown, { tags: 'keep' })
  const value = roundTripped(Kept, STACK)
  expect(value.arn).toEqual({ tag: '!GetAtt', value: ['Logs', { tag: '!Sub', value: { a: 1 } }] })
  expect(encoded(Kept, value)).toBe(STACK.replace('{a: 1}', '\n    a: 1').replace('Sub \n', 'Sub\n'))
  expect(roundTripped(Kept, '%TAG !e! tag:example.org,2000:\n--- !e!x 12')).toEqual({
    tag: 'tag:example.org,2000:x',
    value: '12',
  })
  expect(
    encoded(Kept, [
      { tag: '!a b', value: '' },
      { tag: '!a', value: 1 },
    ]),
  ).toBe('- tag: "!a b"\n  value: ""\n- tag: "!a"\n  value: 1\n')
  expect(
    failure(yaml(c.struct({ a: at('arn.value[1].value.a', c.string) }), { tags: 'keep' }), STACK),
  ).toMatchObject([{ line: 5, column: 14 }])
})

test('a function gets the tagged value, inner tags first', () => {
  const tags = {
    '!Ref': (name) => ({ Ref: name }),
    '!GetAtt': (parts) => parts.join('.'),
    '!Sub': ({ a }) => a,
  }
  expect(decoded(yaml(c.unknown, { tags }), STACK)).toEqual({
    name: 'web',
    bucket: { Ref: 'Logs' },
    arn: 'Logs.1',
  })
  expect(problems(yaml(c.unknown, { tags }), '!If x')[0]).toMatch(
    'unresolved tag: !If; add it to the option tags',
  )
  expect(() => yaml(c.unknown, { tags: { '!Ref': 'x' } })).toThrow('a function for each tag')
})

test('an integer on which the versions disagree needs one of them', () => {
  const File = c.struct({ mode: c.int })
  for (const codec of [File, c.unknown, c.struct({ mode: decimal })])
    expect(problems(yaml(codec), 'mode: 0644')[0]).toMatch(
      '$.mode: 0644 is 420 in YAML 1.1 and 644 in YAML 1.2; ',
    )
  expect(['1.1', '1.2'].map((version) => decoded(yaml(File, { version }), 'mode: 0644').mode)).toEqual([
    420, 644,
  ])
  expect(decoded(yaml(File, { version: '1.1' }), '%YAML 1.2\n---\nmode: 0644').mode).toBe(644)
  expect(decoded(yaml(File), 'mode: 007\nunread: 0644')).toEqual({ mode: 7 })
  expect(decoded(Any, '[089, 0o17, "0644", 0.5]')).toEqual([89, 15, '0644', 0.5])
})

test('YAML 1.1 has its own scalars, and the standard tags read as plain values', () => {
  expect(
    decoded(
      yaml(c.unknown, { version: '1.1' }),
      '[yes, N, 1_000, 0b11, 1:30, -0x_f, 1:30.5, 0o7, 2001-12-14]',
    ),
  ).toEqual([true, false, 1000, 3, 90, -15, 90.5, '0o7', '2001-12-14'])
  expect(decoded(yaml(c.bigint), '%YAML 1.1\n--- 0x20_0000_0000_0001')).toBe(2n ** 53n + 1n)
  expect(decoded(yaml(c.array(c.bigint)), '[1e+18, 9007199254740993.0]')).toEqual([
    10n ** 18n,
    2n ** 53n + 1n,
  ])
  expect(
    decoded(Any, '%YAML 1.1\n--- [!!omap [a: 1], !!set {b}, !!binary aGk=, !!float 1, !!int "2", ! 3]'),
  ).toEqual([[{ a: 1 }], { b: null }, 'aGk=', 1, 2, '3'])
  expect(problems(Any, '!!int x')[0]).toMatch('"x" is no !!int')
})

test("dates are read from YAML's timestamps", () => {
  const time = new Date('2001-12-15T02:59:43.100Z')
  expect(decoded(yaml(c.dateTime), '!!timestamp 2001-12-15T02:59:43.1Z')).toEqual(time)
  const stamps = '[2001-12-14t21:59:43.10-05:00, 2001-12-14 21:59:43.10 -5, 2001-12-15 2:59:43.10]'
  expect(decoded(yaml(c.array(isoDateTime({ zone: 'UTC' }))), stamps)).toEqual([time, time, time])
})

test('a file without content gives the defaults', () => {
  const Config = c.struct({ port: c.withDefault(c.int, 80) })
  for (const text of ['', '# nothing yet\n', '---\n', '--- # a\n...\n'])
    for (const codec of [c.orEmpty(Config), c.withDefault(Config, { port: 80 })])
      expect(decoded(yaml(codec), text)).toEqual({ port: 80 })
  expect(roundTripped(yaml(c.optional(c.int)), '')).toBe(undefined)
  expect(failure(yaml(Config), '---')[0].code).toBe('empty')
})

test('lines may end in CR alone, and a bracket may close under its key', () => {
  const Config = yaml(c.struct({ a: c.struct({ l: c.array(c.int) }), b: c.string, n: c.int }))
  const text = 'a: {\n  l: [\n    1 # one\n  ]\n}\nb: |\n  }\n  x\n  ]\nn: '
  for (const end of ['\n', '\r', '\r\n']) {
    expect(decoded(Config, `${text}2`.replaceAll('\n', end))).toEqual({ a: { l: [1] }, b: '}\nx\n]\n', n: 2 })
    expect(failure(Config, `${text}x`.replaceAll('\n', end))).toMatchObject([{ line: 10, column: 4 }])
  }
})

test('an issue lies where its value starts, and that of an unknown key at the key', () => {
  const Config = yaml(
    c.strict(c.struct({ server: c.optional(c.unknown), a: c.int, b: c.int, d: c.int, e: c.int })),
  )
  const places = failure(Config, 'a: &x "1"\nb: >-\n  x\nd: *x\ne:\nsever:\n  port: 1').map(
    ({ line, column }) => `${line}:${column}`,
  )
  expect(places).toEqual(['1:7', '2:4', '4:4', '5:1', '6:1'])
})

test.each([
  ['image: {{ .Values.image }}:1', 'Helm or Jinja'],
  ['a: {{ x }}', 'Helm or Jinja'],
  ['a: 1\n{{- if .Values.b }}\nb: 2\n{{- end }}', 'Helm or Jinja'],
  ['{% for x in y %}\n- a\n{% endfor %}', 'Helm or Jinja'],
  ['```yaml\na: 1\n```', 'Markdown fence'],
  ['~~~yaml\na: 1\n~~~', 'Markdown fence'],
  ['{# note #}\na: 1', 'Helm or Jinja'],
  ['a: "{{ .V | default "x" }}"', 'Helm or Jinja'],
  ['a: "{{ x }}"\nb: c: d', 'bad indentation'],
  ['s:\n  t: >\n    {{ x }}\n  name: a\n   unit: b', /bad indentation.*line 5/],
  ['# name: {{ x }}\na: *typo', 'no anchor'],
  ['a: |\n  ```\nb: c: d', 'bad indentation'],
  ['a: [1\nb: 2', 'not closed'],
  ['a: !!seq x', 'a scalar is no !!seq'],
  ['a: {<<: !T {x: 1}}', 'unresolved tag: !T; what is merged'],
])('the cause of %j is named', (text, cause) => {
  expect(problems(Any, text)[0]).toMatch(cause)
})

test('what is not read still counts for depth, repeated keys and anchors', () => {
  const Name = c.struct({ name: c.string })
  const codes = ['x: [[1]]', 'x: {a: 1, a: 2}', 'x: *y'].map(
    (text) => failure(yaml(Name, { maxDepth: 2, duplicateKeys: 'reject' }), `name: a\n${text}`)[0],
  )
  expect(codes).toMatchObject([
    { code: 'too_deep', path: ['x', 0] },
    { code: 'duplicate_key', path: ['x', 'a'] },
    { code: 'syntax' },
  ])
})

test('the limit on size holds for each document, and a dense one is refused before it is parsed', async () => {
  expect(await collect(decodeDocuments(c.int, '1\n---\n123456789\n---\n2\n', { maxBytes: 9 }))).toMatchObject(
    [{ value: 1 }, { issues: [{ code: 'too_large', line: 2 }] }, { value: 2 }],
  )
  expect(c.issues(Any.decode(`[${':,'.repeat(4e6)}]`).left)).toMatchObject([{ code: 'too_large' }])
})

test('a tab may stand before a flow collection', () => {
  expect(decoded(Any, 'a:\t[80,\t"x\ty"]\nb:\n-\t{}')).toEqual({ a: [80, 'x\ty'], b: [{}] })
})

test.each(['!Ref y', '0644'])(
  '%s is no issue where only another member, or nothing, would take anything',
  (bad) => {
    const Either = c.taggedUnion('k', [
      c.struct({ k: c.literal('a') }),
      c.struct({ k: c.literal('b'), x: c.unknown }),
    ])
    const Name = c.struct({ k: c.string })
    const text = (k) => `k: ${k}\nx: {mode: [${bad}]}`
    expect([Either, anyCase(Name)].map((codec) => decoded(yaml(codec), text('a')))).toEqual([
      { k: 'a' },
      { k: 'a' },
    ])
    for (const codec of [c.strict(Name), c.struct(Name.props, { unknownKeys: 'reject' })])
      expect(failure(yaml(codec), text('a'))).toMatchObject([{ code: 'unknown_key' }])
    const asText = c.pipe(c.unknown, c.transform(JSON.stringify))
    for (const codec of [
      Either,
      c.struct(Name.props, { unknownKeys: 'keep' }),
      c.struct({ ...Name.props, price: c.optional(decimal) }, { unknownKeys: 'keep' }),
      asText,
      anyCase(c.struct({ x: c.unknown })),
    ])
      for (const bigIntegers of [false, true])
        expect(problems(yaml(codec, { bigIntegers }), text('b'))).toEqual([
          expect.stringMatching(/^\$\.x\.mode\[0\]: (unresolved tag|0644 is 420).*column 12/),
        ])
  },
)

test('a value that could not be made is named in the messages of other issues', () => {
  const Either = c.union([c.struct({ a: c.int }), c.struct({ a: c.string })])
  expect(problems(yaml(Either), 'a: !Ref x')[0]).toMatch(/got !Ref.*unresolved tag/s)
  expect(failure(yaml(c.struct({ zip: c.string })), 'zip: 01234')).toMatchObject([
    { code: 'invalid_type', message: 'expected a string, got 1234; to make it a string, quote it: "01234"' },
  ])
})

test('a secret hides only the causes that could quote it', () => {
  const Config = yaml(c.struct({ n: c.string, p: c.pipe(c.string, c.sensitive()) }))
  expect(
    ['n: {{ x }}', '```', 'n: a\n---\nn: b', 'n: !Ref x\np: a'].map((text) => problems(Config, text)[0]),
  ).toEqual(['template', 'fence', 'several documents', '!Ref'].map((cause) => expect.stringContaining(cause)))
  for (const text of ['n: a\np: !hunter2', 'n: a\np: *hunter2', 'n: a\np: 0644'])
    expect(JSON.stringify(Config.decode(text))).not.toMatch(/hunter2|644/)
})

test('the aliases of a wide mapping count its unread keys', () => {
  const keys = Array.from({ length: 400 }, (_, index) => `k${index}: 1`)
  expect(
    failure(yaml(c.array(c.struct({ q: c.optional(c.int) }))), `- &a {${keys}}\n${'- *a\n'.repeat(400)}`),
  ).toMatchObject([{ code: 'too_many_aliases' }])
})

test('a function may take a standard tag, and its name must be one of a tag', () => {
  expect(decoded(yaml(c.unknown, { tags: { '!!binary': atob } }), '!!binary aGk=')).toBe('hi')
  expect(() => yaml(c.unknown, { tags: { Ref: String } })).toThrow('write "!Ref"')
})
