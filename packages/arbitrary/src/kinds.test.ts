import * as c from '@unmarshal/core'
import { defineCodec, descriptionOf, FAILED } from '@unmarshal/core/extend'
import { enumByName, enumOf, flags } from '@unmarshal/enum'
import { env, form } from '@unmarshal/form'
import { json, rawJson } from '@unmarshal/json'
import * as p from '@unmarshal/path'
import { between, checkAsync, length, nonEmpty } from '@unmarshal/refine'
import * as v from '@unmarshal/values'
import { yaml } from '@unmarshal/yaml'
import * as fc from 'fast-check'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import { sample } from './index.ts'

const both = (codec, count = 40) => ['decoded', 'wire'].map((side) => sample(codec, { seed: 1, count, side }))
const sortsOf = (values, sort) => [...new Set(values.map(sort))].sort()
const keysOf = (value) => Object.keys(value).join()

const Settings = c.struct({
  db: c.struct({ maxSize: c.pipe(c.int, between(1, 9)), id: c.bigint }),
  tags: c.array(c.pipe(c.string, nonEmpty())),
  isOn: c.withDefault(c.boolean, false),
  since: c.optional(c.dateTime),
  price: v.decimal,
})
const Item = t.recursion('Item', () =>
  t.intersection([t.type({ id: t.Int }), t.partial({ items: t.readonlyArray(Item) })]),
)
const Boxed = defineCodec({
  name: 'Boxed',
  is: (box) => c.int.is(box.value),
  decode(input, run) {
    const value = run.decode(descriptionOf(c.int), input[0], 0)
    return value === FAILED ? FAILED : { value }
  },
  encode: (box) => [box.value],
  jsonSchema: (writer) => ({
    type: 'array',
    items: writer.of(descriptionOf(c.int)),
    minItems: 1,
    maxItems: 1,
  }),
})

test.each(
  Object.entries({
    json: json(Settings),
    yaml: yaml(Settings),
    form: form(Settings),
    env: env(Settings, { prefix: 'APP' }),
    'text in text': json(
      c.struct({ raw: rawJson, inner: json(c.array(c.optional(c.bigint))), any: c.unknown }),
    ),
    'a long list in JSON': json(c.pipe(c.array(v.float), length(60))),
    rawJson,
    'compose with a format': c.pipe(c.string, c.compose(json(Settings))),
    paths: c.struct({
      a: p.at('x.y[2]', c.int),
      b: p.at('x.y[0]', c.string),
      c: p.firstOf(['m', 'n'], c.int),
      in: p.inline(c.optional(c.struct({ zip: c.int })), { prefix: 'home_' }),
      others: p.rest(c.boolean),
    }),
    'a struct over a list': c.struct({ a: p.at('[0]', c.int), b: p.at('[2].b', c.string) }),
    'a set by a wildcard': c.struct({
      ids: p.at('items[*].id', v.setOf(c.int)),
      all: p.at('o[*].a', c.oneOrMany(c.int)),
    }),
    renameKeys: p.renameKeys(Settings, 'snake_case', { deep: true }),
    anyCase: p.anyCase(Settings),
    strict: c.strict(Settings),
    'io-ts': t.tuple([
      Item,
      t.record(t.keyof({ a: 0, b: 0 }), t.bigint),
      t.strict({ a: t.union([t.null, t.undefined, t.literal(1)]) }),
      t.UnknownRecord,
    ]),
    instances: c.tuple([c.instanceOf(Date), c.instanceOf(Uint8Array), v.urlObject]),
    'an extension with a schema': Boxed,
  }),
)('%s', (_, codec) => {
  const [values, wires] = both(codec, 10)
  for (const value of values) expect(c.decodeOrThrow(codec, codec.encode(value))).toEqual(value)
  expect(wires.filter((wire) => c.isLeft(codec.decode(wire)))).toEqual([])
  expect(new Set(values.map((value) => fc.stringify(value))).size).toBeGreaterThan(6)
})

test('optional keys are absent and present, and so on the wire are those with a default', () => {
  const [values, wires] = both(
    c.struct({ a: c.optional(c.int), b: c.withDefault(c.int, 1), c: c.optional(c.never) }),
    80,
  )
  expect(sortsOf(values, keysOf)).toEqual(['a,b', 'b'])
  expect(sortsOf(wires, keysOf)).toEqual(['', 'a', 'a,b', 'b'])
})

test('the wire side has the looser forms', () => {
  const wiresOf = (codec) => sample(codec, { seed: 1, count: 60, side: 'wire' })
  expect(wiresOf(c.absentIf(['n/a'], c.optional(c.int)))).toContain('n/a')
  expect(wiresOf(c.orEmpty(c.array(c.int)))).toContain(null)
  expect(sortsOf(wiresOf(c.oneOrMany(c.int)), (wire) => typeof wire)).toEqual(['number', 'object'])
  expect(sortsOf(wiresOf(p.dottedKeys(c.struct({ a: c.struct({ b: c.int }) }))), keysOf)).toEqual(['a.b'])
  expect(wiresOf(c.struct({}, { unknownKeys: 'keep' })).some(keysOf)).toBe(true)
})

test('a codec is the judge of what its schema leaves unsaid', () => {
  const opaque = (schema, passes) =>
    defineCodec({
      name: 'Opaque',
      decode: (input, run) => (passes(input) ? input : run.mismatch('something else', input)),
      encode: (value) => value,
      jsonSchema: () => schema,
    })
  const properties = { n: { type: 'integer', minimum: 7001, maximum: 7003 }, on: { const: true }, no: false }
  const [values] = both(opaque({ properties, required: ['n'] }, ({ n }) => n !== 7002))
  expect(sortsOf(values, ({ n }) => n)).toEqual([7001, 7003])
  expect(sortsOf(values, keysOf)).toEqual(['n', 'n,on'])
  expect(() =>
    both(opaque({ type: 'boolean', $ref: '#/$defs/rare' }, (input) => input === 'so rare')),
  ).toThrow('$: no value that was tried fits')
})

test('a float is NaN only where its format can write that', () => {
  for (const codec of [json(v.float, { nonFinite: true }), yaml(v.float)])
    expect(sample(codec, { seed: 1, count: 100 })).toContainEqual(Number.NaN)
})

test('every member comes up', () => {
  const members = ['a', 'b'].map((kind) => c.struct({ kind: c.literal(kind) }))
  const [tagged] = both(
    c.taggedUnion('kind', members, { unknownTag: 'other', fallback: c.struct({ n: c.int }) }),
  )
  expect(sortsOf(tagged, ({ kind }) => kind)).toEqual(['a', 'b', 'other'])
  expect(sortsOf(both(c.union([c.never, c.int, c.nullish(c.string)]))[0], (value) => typeof value)).toEqual([
    'number',
    'object',
    'string',
    'undefined',
  ])
  expect(sortsOf(both(enumOf(['on', 'off']))[0], String)).toEqual(['off', 'on'])
  expect(sortsOf(both(flags({ A: 1, B: 4 }))[0], Number)).toEqual([0, 1, 4, 5])
  expect(sortsOf(both(enumByName({ A: 1 }, { keepUnknown: true }))[0], (value) => typeof value)).toEqual([
    'number',
    'object',
  ])
})

test('lists over one array have one length', () => {
  const names = [...'abcf']
  const [values] = both(
    c.struct(Object.fromEntries(names.map((name) => [name, p.at(`items[*].${name}`, c.array(c.int))]))),
  )
  expect(sortsOf(values, (value) => value.f.length)).toEqual([0, 1, 2, 3, 4, 5, 6])
})

test('a key named __proto__ stays a key', () => {
  const [values] = both(c.struct({ ['__proto__']: c.struct({ a: c.int }), b: p.at('__proto__.b', c.int) }))
  expect(sortsOf(values, keysOf)).toEqual(['__proto__,b'])
  expect({}.b).toBeUndefined()
})

test('a one-way step gives what it makes of wire values', () => {
  const Sizes = c.struct({
    size: c.pipe(
      c.string,
      length(3),
      c.transform((text) => [...text].length),
    ),
    tags: c.pipe(c.array(c.null), nonEmpty()),
  })
  expect(sortsOf(both(Sizes)[0], ({ size }) => size)).toEqual([3])
  expect(sortsOf(both(json(Sizes))[0], ({ size }) => size)).toEqual([3])
})

test('an asynchronous check is not run', () => {
  const Name = c.pipe(
    c.string,
    length(2),
    checkAsync(() => expect.unreachable()),
  )
  for (const values of both(c.struct({ name: Name })))
    expect(sortsOf(values, ({ name }) => [...name].length)).toEqual([2])
})

test('a map that does not give its value back is not hidden', () => {
  const Lossy = c.pipe(c.int, c.map({ is: c.int.is, decode: (n) => n, encode: Math.abs }))
  expect(both(Lossy)[0].some((n) => n < 0)).toBe(true)
})
