import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { decoded, loadModule, SEEDS, typeErrorsOf } from '@unmarshal/testing'
import { yaml } from '@unmarshal/yaml'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fromSamples, sampleValue } from '../samples.ts'

/** The codecs of a module, each on one line. */
const codecsOf = (samples, options) =>
  Object.fromEntries(
    [
      ...fromSamples(samples, options).source.matchAll(
        /^export const (\S+?)(?::.*?)? = (.*?)\nexport type/gms,
      ),
    ].map(([, name, code]) => [
      name,
      code
        .replace(/\/\/.*/g, '')
        .replace(/,?\s*\n\s*([\]})])/g, ' $1')
        .replace(/\s+/g, ' ')
        .replaceAll('c.', ''),
    ]),
  )
const parsed = (text) => decoded(json(sampleValue), text)

test.each([
  ['[1, 2]', 'int'],
  ['[1, 2.5]', 'number'],
  ['[10.0]', 'number'],
  ['[1e21]', 'number'],
  ['[1, 9007199254740993]', 'bigint'],
  ['[0.5, 9007199254740993]', 'union([number, bigint])'],
  ['["2024-05-31T09:30:00Z", null]', 'nullable(dateTime)'],
  ['["2024-05-31T09:30:00Z", "2024-05-31 09:30+0100"]', 'isoDateTime()'],
  ['["2024-05-31"]', 'pipe(string, isoDate())'],
  ['["2024-05-31T09:30:00"]', 'string'],
  ['["2024-05-31T09:30:00Z", "2024-02-30T09:30:00Z"]', 'string'],
  ['["a", 1, true, [1], []]', 'union([string, int, boolean, array(int)])'],
  ['[{"17": 1}, {}]', 'record(string, int)'],
  ['[{"3a1b2c4d-5e6f-4e11-809a-0123456789ab": true}]', 'record(string, boolean)'],
  ['[{"cus_N3x9Qa7": 1, "ORD-10234": 2}]', 'record(string, int)'],
  ['[{"a@example.org": 1}]', 'record(string, int)'],
  ['[{"EUR": 1, "USD": 1.5, "JPY": 2.0}]', 'record(string, number)'],
])('the samples %s give %s', (text, code) => expect(codecsOf(parsed(text))).toEqual({ Sample: code }))

test('numbers keep their sort under yaml too', () => {
  const sample = decoded(yaml(sampleValue), '{ a: 1.0, b: 0x1F, c: .inf, d: 9007199254740993 }')
  expect(codecsOf([sample]).Sample).toBe('struct({ a: number, b: int, c: float, d: bigint })')
})

test('keys that some samples lack are optional', () => {
  expect(codecsOf([{ a: 1, b: 1, c: null }, { a: null }, { a: 1, c: 'x' }]).Sample).toBe(
    'struct({ a: nullable(int), b: optional(int), c: nullish(string) })',
  )
})

test('numbered names are fields, but objects under their own ids are a record', () => {
  expect(codecsOf([{ address1: 'a', address2: 'b', sha256: 'c' }]).Sample).toMatch(/^struct/)
  expect(codecsOf([{ users: { ada: { login: 'ada' }, bo: { login: 'bo' } } }])).toEqual({
    User: 'struct({ login: string })',
    Sample: 'struct({ users: record(string, User) })',
  })
})

test('objects are named after their keys, and the same ones share a codec', () => {
  const sample = { author: { id: 1 }, editor: { id: 2 }, categories: [{ author: { name: 'a' } }] }
  expect(codecsOf([[sample]], { name: 'posts' })).toEqual({
    Author: 'struct({ id: int })',
    CategoryAuthor: 'struct({ name: string })',
    Category: 'struct({ author: CategoryAuthor })',
    Post: 'struct({ author: Author, editor: Author, categories: array(Category) })',
    Posts: 'array(Post)',
  })
})

test('a word that says which keys there are is a tag', () => {
  expect(
    codecsOf([{ kind: 'circle', r: 1 }, { kind: 'dot' }, { kind: 'circle', r: 2 }], { name: 'Shape' }),
  ).toEqual({
    CircleShape: "struct({ kind: literal('circle'), r: int })",
    DotShape: "struct({ kind: literal('dot') })",
    Shape: "taggedUnion('kind', [CircleShape, DotShape])",
  })
  expect(
    codecsOf([
      { type: 'User', org: { id: 1 } },
      { type: 'Bot', org: null },
    ]).Sample,
  ).toMatch(/^struct/)
})

test('values of other sorts tell of a tag too, but one extra key in one object does not', () => {
  expect(
    codecsOf([
      { type: 'Point', at: [1] },
      { type: 'Line', at: [[1]] },
    ]).Sample,
  ).toMatch(/^taggedUnion/)
  expect(codecsOf([{ type: 'cat' }, { type: 'dog', note: 'x' }, { type: 'cat' }]).Sample).toMatch(/^struct/)
})

test('names are singular, hide no global, and keep acronyms whole', () => {
  const sample = { indices: [{ URLs: 1 }], menus: [{ IPv4: 1 }], object: { 'a.b': 1 } }
  expect(codecsOf([sample], { camel: true })).toMatchObject({
    Index: "struct({ urls: at('URLs', int) })",
    Menu: "struct({ ipv4: at('IPv4', int) })",
    SampleObject: "struct({ 'a.b': int })",
  })
  expect(() => fromSamples([sample], { picks: ['object.a.b'] })).toThrow('did you mean ["a.b"]?')
})

test('objects that hold their like are recursive', () => {
  const { source, codec } = fromSamples([{ text: 'a', replies: [{ text: 'b', replies: [] }] }], {
    name: 'Post',
  })
  expect(source).toContain('replies: c.array(c.lazy(() => Post))')
  expect(codec.is({ text: 'a', replies: [{ text: 'b', replies: [{ text: 'c', replies: [] }] }] })).toBe(true)
})

test('what the samples do not tell is unknown, with a comment and a warning', () => {
  const { source, warnings } = fromSamples([[{ 'a b': null, tags: [] }]])
  expect(source).toContain("  // every sample is null\n  'a b': c.unknown,")
  expect(warnings).toEqual([
    '$[*]["a b"]: every sample is null, so it is unknown',
    '$[*].tags[*]: every sample is an empty list, so it is unknown',
  ])
})

const ISSUES = [
  { id: 1, user: { login_name: 'ada' }, labels: [{ name: 'bug' }], 'x[*]=': [5, 6], odd: 'a' },
  { id: 2, user: null, labels: [], 'x[*]=': [7], odd: { a: 1 } },
]

test('picks run inside the items of a list', () => {
  const picks = ['id', 'user.login_name', 'tags=labels[*].name', '"a=b"=["x[*]="][1]']
  expect(decoded(fromSamples([ISSUES], { picks, camel: true }).codec, ISSUES)).toEqual([
    { id: 1, loginName: 'ada', tags: ['bug'], 'a=b': 6 },
    { id: 2, loginName: null, tags: [] },
  ])
})

test('a pick that keeps its key as its name needs no path', () => {
  expect(codecsOf([{ a_b: 1 }], { picks: ['a_b=a_b'], camel: true }).Sample).toBe('struct({ a_b: int })')
})

test.each([
  [['user.login_nmae'], 'matches nothing: $[*].user has no key "login_nmae"; did you mean "login_name"?'],
  [['usr.login_name'], 'did you mean "user"?'],
  [['user.zzz'], 'has no key "zzz"; expected "login_name"'],
  [['toString'], 'has no key "toString"'],
  [['labels.name'], 'expected an object at $[*].labels, got an array; for its items, add [*]'],
  [['labels[3]'], 'has no index 3'],
  [['odd.a'], 'does not fit every sample: expected an object at $[*].odd, got "a"'],
  [['a..b'], 'malformed path "a..b"'],
  [['=id'], 'the name before "=" is missing'],
  [['id', 'id=user'], 'are both named "id"'],
  [['id', 'again=id'], 'cannot both be written; pick one of them'],
])('the picks %j are refused', (picks, message) =>
  expect(() => fromSamples([ISSUES], { picks })).toThrow(message),
)

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(
      fc.constantFrom(
        null,
        true,
        'a',
        'b',
        '2024-05-31',
        '2024-05-31T09:30:00Z',
        '2024-05-31 09:30+01',
        2n ** 64n,
      ),
      fc.integer(),
      fc.double({ noNaN: true, noDefaultInfinity: true }),
    ),
    fc.array(tie('value'), { maxLength: 3 }),
    tie('object'),
    tie('object'),
  ),
  object: fc.dictionary(
    fc.oneof(
      {
        weight: 9,
        arbitrary: fc.constantFrom('type', 'a', 'a_b', 'aB', '1', '__proto__', 'toString', '', 'x.y'),
      },
      fc.string({ unit: 'binary', maxLength: 3 }),
    ),
    tie('value'),
    { maxKeys: 4 },
  ),
}))
const texts = fc.array(value.map(json(c.unknown).encode), { minLength: 1, maxLength: 4 })

const pathsIn = (part, path = '') =>
  typeof part !== 'object' || !part || part instanceof Number
    ? []
    : Object.entries(part).flatMap(([key, child]) =>
        (Array.isArray(part) ? ['[*]', `[${key}]`] : [`[${JSON.stringify(key)}]`]).flatMap((step) => [
          path + step,
          ...pathsIn(child, path + step),
        ]),
      )

/** A path may meet an object in one sample, and a number in another. */
const unlessRefused = (samples, options) => {
  try {
    return fromSamples(samples, options)
  } catch (error) {
    expect(error.message).toContain('does not fit every sample')
  }
}

test('the printed codec takes every sample that it came from, gives what the built one gives, and compiles', () => {
  const sources = []
  let picked = 0
  const property = fc.property(
    texts,
    fc.boolean(),
    fc.option(fc.nat(), { freq: 2 }),
    (all, camel, choice) => {
      const samples = all.map(parsed)
      const paths = (samples.every(Array.isArray) ? samples.flat() : samples).flatMap((row) => pathsIn(row))
      const picks = choice === null || !paths.length ? [] : [paths[choice % paths.length]]
      const generated = unlessRefused(samples, { camel, picks })
      if (!generated) return
      picked += picks.length
      sources.push(generated.source)
      const { Sample } = loadModule(generated.source)
      for (const text of all)
        expect(decoded(json(Sample), text)).toEqual(decoded(json(generated.codec), text))
    },
  )
  fc.assert(property, { seed: 15, numRuns: SEEDS })
  expect(picked).toBeGreaterThan(10)
  expect(typeErrorsOf(sources.slice(0, sources.length / 5))).toEqual([])
})
