// Ten times the input costs about ten times the work, on good input and on bad, for every kind of node.
import { expect, test } from 'vitest'
import { startCounting } from './steps.ts'

const countSteps = await startCounting()
const c = await import('@unmarshal/core')
const { descriptionOf, partsOf } = await import('@unmarshal/core/extend')
const { enumOf, flags } = await import('@unmarshal/enum')
const { decodeLines, decodeStream, json } = await import('@unmarshal/json')
const { fromJsonSchema } = await import('@unmarshal/json-schema')
const { env, form } = await import('@unmarshal/form')
const { anyCase, at, dottedKeys, firstOf, inline, rest, unwrap } = await import('@unmarshal/path')
const { check, minLength, normalize, trim, unique } = await import('@unmarshal/refine')
const { decodeDocuments, yaml } = await import('@unmarshal/yaml')
const t = await import('io-ts')

const MOST = 13
const REJECT = { unknownKeys: 'reject' }
const range = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const entries = (count, make) => Object.fromEntries(range(count, (index) => [`k${index}`, make(index)]))

/** `prepare(size)` gives the work to count. */
const growthOf = async (small, prepare) => {
  const [once, tenfold] = [prepare(small), prepare(10 * small)]
  // Compiling is done by then.
  for (const work of [once, once, once, tenfold]) await work()
  return (await countSteps(tenfold)) / (await countSteps(once))
}

/** Reading and writing a good input, and refusing a bad one on either side. */
const everyUse = (codec, good, bad) => {
  const value = c.decodeOrThrow(codec, good)
  const [text, lenient] = [json(codec), c.validItems(codec, { onDrop() {} })]
  // Both sizes are long enough for the kernel.
  const [goodText, badText] = [good, bad].map((wire) => JSON.stringify(wire).padEnd(512))
  return () => {
    const verdicts = [codec.decode(good), c.tryEncode(codec, value), text.decode(goodText)].map(c.isRight)
    expect([...verdicts, codec.is(value)]).toEqual([true, true, true, true])
    codec.encode(value)
    for (const use of [codec.decode, lenient.decode, codec.is, (given) => c.tryEncode(codec, given)]) use(bad)
    text.decode(badText)
  }
}

const Checked = c.pipe(c.int, check(Number.isFinite))
const same = (value) => value

/** For each kind: a codec around `item`, and the wire value around one of its inputs. */
const AROUND = {
  struct: (item) => [c.struct({ a: item, n: Checked }), (a) => ({ a, n: 1 })],
  'struct that rejects': (item) => [c.struct({ a: item }, REJECT), (a) => ({ a })],
  'struct that keeps': (item) => [c.struct({ a: item }, { unknownKeys: 'keep' }), (a) => ({ a, n: 1 })],
  record: (item) => [c.record(enumOf(['a']), item), (a) => ({ a })],
  array: (item) => [c.array(item), (a) => [a]],
  validItems: (item) => [c.validItems(item), (a) => [a]],
  tuple: (item) => [c.tuple([c.union([c.bigint, c.int]), item, c.number]), (a) => [1, a, 2]],
  optional: (item) => [c.struct({ a: c.optional(item) }), (a) => ({ a })],
  default: (item) => [c.struct({ a: c.withDefault(item, null) }), (a) => ({ a })],
  fallback: (item) => [c.struct({ a: c.pipe(item, c.fallback(null)) }), (a) => ({ a })],
  rules: (item) => [c.pipe(c.array(item), minLength(1), normalize(same)), (a) => [a]],
  filtered: (item) => [
    c.pipe(
      c.array(item),
      c.filter(() => true),
      c.filter(() => true),
    ),
    (a) => [a],
  ],
  transform: (item) => [
    c.pipe(
      c.struct({ a: item, name: c.pipe(c.string, trim()) }),
      c.map({
        is: (value) => value instanceof Map,
        decode: (it) => new Map(Object.entries(it)),
        encode: Object.fromEntries,
      }),
    ),
    (a) => ({ a, name: 'x' }),
  ],
  compose: (item) => [
    c.pipe(c.struct({ a: item, n: c.int }), c.compose(c.struct({ a: c.unknown, n: c.unixMillis }))),
    (a) => ({ a, n: 1 }),
  ],
  union: (item) => [
    c.union([c.struct({ a: item, n: Checked, x: c.int }), c.struct({ a: item, n: Checked, y: c.int })]),
    (a) => ({ a, n: 1, y: 1 }),
  ],
  'union whose later member keeps less': (item) => [
    c.union([c.struct({ a: item, y: c.numberFromString }), c.struct({ a: item }), c.struct({})]),
    (a) => ({ a, y: '1' }),
  ],
  taggedUnion: (item) => [
    c.taggedUnion('k', [c.struct({ k: enumOf(['Up'], { rename: 'snake_case' }), a: item })], {
      fallback: c.struct({ k: c.string }, { unknownKeys: 'keep' }),
    }),
    (a) => ({ k: 'up', a }),
  ],
  intersection: (item) => [
    c.intersection([c.struct({ a: item, x: c.int }, REJECT), c.struct({ a: item, y: c.int }, REJECT)]),
    (a) => ({ a, x: 1, y: 1 }),
  ],
  paths: (item) => [
    c.struct({
      x: at('l[*].a', c.array(item)),
      y: at('l[*].n', c.array(c.int)),
      z: firstOf(['m', 'l[0].m'], c.optional(c.int)),
    }),
    (a) => ({ l: [{ a, n: 1 }] }),
  ],
  'inline and rest': (item) => [
    c.partial(c.struct({ in: inline(c.struct({ a: item })), more: rest(c.int) })),
    (a) => ({ a, n: 1 }),
  ],
  oneOrMany: (item) => [c.oneOrMany(c.struct({ a: item })), (a) => ({ a })],
  'absentIf, orEmpty and required': (item) => [
    c.orEmpty(c.required(c.struct({ a: c.absentIf([''], item), b: c.optional(c.unknown) }))),
    (a) => ({ a, b: 1 }),
  ],
  'withMessage and sensitive': (item) => [
    c.pipe(c.array(item), c.withMessage('no'), c.sensitive()),
    (a) => [a],
  ],
  unknownTag: (item) => [
    c.taggedUnion('k', [c.struct({ k: c.literal('a') })], {
      unknownTag: 'other',
      fallback: c.struct({ a: item }),
    }),
    (a) => ({ k: 'b', a }),
  ],
  unwrap: (item) => [unwrap('a[1]', c.array(item)), (a) => ({ a: [null, [a]] })],
}

const LEAVES = {
  scalar: [c.dateTime, '2024-02-29T12:00:00Z'],
  literal: [c.literal('a'), 'a'],
  enum: [enumOf(['a'], { ignoreCase: true }), 'A'],
  flags: [flags({ A: 1 }), ['A']],
  foreign: [t.type({ a: t.array(t.number) }), { a: [1] }],
  json: [json(c.array(c.int)), '[1]'],
  yaml: [yaml(c.array(c.int)), '[1]'],
  form: [c.pipe(form(c.struct({ a: c.int })), c.annotate({})), 'a=1'],
  env: [env(c.struct({ a: c.int })), { A: '1' }],
  strict: [c.strict(c.struct({ a: at('b.a', c.int) })), { b: { a: 1 } }],
  anyCase: [anyCase(c.struct({ a: c.int })), { A: 1 }],
  dottedKeys: [dottedKeys(c.struct({ a: c.struct({ b: c.int }) })), { 'a.b': 1 }],
}

const chainOf = (around) => {
  const Chain = c.lazy(() => c.nullable(codec))
  const [codec, wrap] = around(Chain)
  return [Chain, wrap]
}

test('the cases below hold every kind of node', () => {
  const nodes = new Set(
    [...Object.values(AROUND).map(chainOf), ...Object.values(LEAVES)].map(([it]) => descriptionOf(it)),
  )
  for (const node of nodes) for (const part of partsOf(node)) nodes.add(part)
  expect([...new Set([...nodes].map((node) => node.kind))].sort().join(' ')).toBe(
    'absentIf array default enum env extension fallback filtered flags foreign form intersection json lazy literal nullable oneOrMany optional orEmpty record required rules scalar strict struct taggedUnion transform tuple union validItems yaml',
  )
})

test('the count sees work that grows faster', async () => {
  const pairs = (size) => () => range(size, () => range(size, same))
  expect(await growthOf(30, pairs)).toBeGreaterThan(80)
})

test.each(Object.keys(AROUND))('by depth: %s', async (name) => {
  const [codec, wrap] = chainOf(AROUND[name])
  const nest = (depth, leaf) => range(depth, same).reduce((inner) => wrap(inner), leaf)
  expect(await growthOf(15, (depth) => everyUse(codec, nest(depth, null), nest(depth, 'bad')))).toBeLessThan(
    MOST,
  )
})

test.each([c.strict, anyCase])('by depth, from outside: %o', async (outside) => {
  const [codec, wrap] = chainOf(AROUND.paths)
  const nest = (depth, leaf) => range(depth, same).reduce((inner) => wrap(inner), leaf)
  const around = outside(codec)
  expect(await growthOf(15, (depth) => everyUse(around, nest(depth, null), nest(depth, 'bad')))).toBeLessThan(
    MOST,
  )
})

const WIDE = [
  // JSON cannot hold what a form writes, so forms are counted by size alone.
  ...Object.entries(LEAVES).flatMap(([name, [codec, wire]]) =>
    name === 'form' ? [] : [[name, codec, wire, true]],
  ),
  ...Object.entries(AROUND).map(([name, around]) => {
    const [codec, wrap] = around(c.nullable(Checked))
    return [name, codec, wrap(1), wrap('bad')]
  }),
]

test.each(WIDE)('by length, with every bad item reported: %s', async (_, codec, good, bad) => {
  const list = c.validItems(codec, { onDrop() {} })
  const prepare = (count) =>
    everyUse(
      list,
      range(count, () => good),
      range(count, () => bad),
    )
  expect(await growthOf(70, prepare)).toBeLessThan(MOST)
})

test.each(
  Object.entries({
    'record with as many enum keys': (size) => {
      const good = entries(size, same)
      return everyUse(c.record(enumOf(Object.keys(good)), c.int), good, entries(size, String))
    },
    'union of as many enum members': (size) => {
      const names = Object.keys(entries(size, same))
      return everyUse(c.array(c.union([enumOf(names), c.literal('other')])), names, range(size, same))
    },
    'as many kept keys as fields': (size) => {
      const good = { ...entries(size, same), ...range(size, same) }
      return everyUse(
        c.struct(
          entries(size, () => c.int),
          { unknownKeys: 'keep' },
        ),
        good,
        entries(size, String),
      )
    },
    'unknown keys': (size) => everyUse(c.struct({}, REJECT), {}, entries(size, same)),
    'unique items': (size) =>
      everyUse(
        c.pipe(c.array(c.unknown), unique()),
        range(size, (n) => [n]),
        range(size, () => []),
      ),
    'dotted keys': (size) => {
      const good = Object.fromEntries(range(size, (n) => [`a.k${n}`, n]))
      return everyUse(dottedKeys(c.record(c.string, c.record(c.string, c.int))), good, { ...good, a: 1 })
    },
    'fields of a form': (size) => {
      const Rows = form(c.struct({ rows: c.array(c.struct({ n: c.int })), tags: c.array(c.int) }), {
        maxFields: 1e4,
      })
      const queries = [1, 'x'].map((value) =>
        range(size, (n) => `rows[${n}][n]=${value}&tags=${value}`).join('&'),
      )
      return () => [Rows.encode(Rows.decode(queries[0]).right), Rows.decode(queries[1])]
    },
    variables: (size) => {
      const Labels = env(c.struct({ labels: c.record(c.string, c.struct({ n: c.int })) }), { prefix: 'A' })
      const all = [1, 'x'].map((value) =>
        Object.fromEntries(range(size, (n) => [`A_LABELS_K${n}_N`, `${value}`])),
      )
      return () => [Labels.encode(Labels.decode(all[0]).right), Labels.decode(all[1])]
    },
    'YAML documents, all bad': (size) => () => [...decodeDocuments(c.int, 'a: 1\n---\n'.repeat(size))],
    'YAML documents, all broken': (size) => () => [...decodeDocuments(c.int, 'a: b: c\n---\n'.repeat(size))],
    'streamed items, all bad': (size) => async () => {
      for await (const result of decodeStream(c.int, [`[${range(size, () => '\n"a"')}]`])) same(result)
    },
    'lines, all broken': (size) => async () => {
      for await (const result of decodeLines(c.int, ['{"a"\n'.repeat(size)])) same(result)
    },
  }),
)('by size: %s', async (_, prepare) => {
  expect(await growthOf(200, prepare)).toBeLessThan(MOST)
})

const tagged = (n) => ({ type: 'object', required: ['kind'], properties: { kind: { const: `k${n}` } } })
const oneKey = (n) => ({ [`k${n}`]: n })

/** For a keyword: a schema with `size` parts, and the value that goes with its part `n`. */
const KEYWORDS = {
  'enum of objects': [
    (size) => ({ enum: range(size, (id) => ({ id, at: [id] })) }),
    (id) => ({ at: [id], id }),
  ],
  'enum of arrays': [(size) => ({ enum: range(size, (n) => [n]) }), (n) => [n]],
  'oneOf of constants': [(size) => ({ oneOf: range(size, (n) => ({ const: n })) }), same],
  'anyOf of constant objects': [
    (size) => ({ anyOf: range(size, (id) => ({ const: { id } })) }),
    (id) => ({ id }),
  ],
  'oneOf of tagged objects': [(size) => ({ oneOf: range(size, tagged) }), (n) => ({ kind: `k${n}` })],
  'members that extend one base': [
    (size) => {
      const base = { properties: entries(size, () => ({ type: 'number' })) }
      return { anyOf: range(size, (n) => ({ allOf: [base, tagged(n)] })) }
    },
    (n) => ({ kind: `k${n}` }),
  ],
  properties: [(size) => ({ properties: entries(size, (n) => ({ const: n })) }), oneKey],
  dependentRequired: [(size) => ({ dependentRequired: entries(size, (n) => [`k${n}`]) }), oneKey],
  dependentSchemas: [(size) => ({ dependentSchemas: entries(size, () => ({ minProperties: 1 })) }), oneKey],
}

test.each(Object.keys(KEYWORDS))('building a JSON Schema and checking as many values: %s', async (name) => {
  const [schemaOf, valueAt] = KEYWORDS[name]
  const prepare = (size) => {
    const [schema, values] = [schemaOf(size), range(size, valueAt)]
    return () => {
      const Item = fromJsonSchema(schema)
      expect([c.array(Item).is(values), fromJsonSchema({ items: schema }).is(values)]).toEqual([true, true])
      Item.decode({ kind: 'other', k0: 'other' })
    }
  }
  expect(await growthOf(200, prepare)).toBeLessThan(MOST)
})

test('as many values outside an enum of objects, each reported', async () => {
  const prepare = (size) => () => {
    const List = c.validItems(fromJsonSchema({ enum: range(size, (id) => ({ id })) }), { onDrop() {} })
    expect(
      c.decodeOrThrow(
        List,
        range(size, (id) => ({ id: -1 - id })),
      ),
    ).toEqual([])
  }
  expect(await growthOf(100, prepare)).toBeLessThan(MOST)
})
