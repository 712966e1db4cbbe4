import * as c from '@unmarshal/core'
import { anyCase, at, dottedKeys, firstOf, inline, renameKeys, rest, unwrap } from '@unmarshal/path'
import { decoded, encoded, SEEDS } from '@unmarshal/testing'
import { mapOf, setOf } from '@unmarshal/values'
import { expect, test } from 'vitest'
import { env, form } from './index.ts'

/** Each of these takes a codec, one of its values and a key, and returns a larger codec and its value. */
const WRAPPERS = {
  struct: (codec, value, key) => [c.struct({ [key]: codec }), { [key]: value }],
  optional: (codec, value, key) => [
    c.struct({ [key]: c.optional(codec), no: c.optional(codec) }),
    { [key]: value },
  ],
  strict: (codec, value, key) => [c.strict(c.struct({ [key]: codec })), { [key]: value }],
  at: (codec, value, key) => [c.struct({ v: at(['up', key, 'down'], codec) }), { v: value }],
  atIndex: (codec, value) => [c.struct({ v: at('list[0]', codec) }), { v: value }],
  atEvery: (codec, value) => [c.struct({ v: at('rows[*].cell', c.array(codec)) }), { v: [value, value] }],
  inline: (codec, value, key) => [
    c.struct({ v: inline(c.struct({ [key]: codec }), { prefix: 'in_' }) }),
    { v: { [key]: value } },
  ],
  rest: (codec, value) => [c.struct({ id: c.int, more: rest(codec) }), { id: 1, more: { k: value } }],
  unwrap: (codec, value, key) => [unwrap(['data', key], codec), value],
  renameKeys: (codec, value) => [renameKeys(c.struct({ maxSize: codec }), 'kebab-case'), { maxSize: value }],
  anyCase: (codec, value, key) => [anyCase(c.struct({ [key]: codec })), { [key]: value }],
  firstOf: (codec, value) => [c.struct({ v: firstOf(['new.name', 'old'], codec) }), { v: value }],
  dottedKeys: (codec, value, key) => [
    dottedKeys(c.struct({ db: c.struct({ [key]: codec }) })),
    { db: { [key]: value } },
  ],
  array: (codec, value) => [c.array(codec), [value, value]],
  arrayOfOne: (codec, value) => [c.array(codec), [value]],
  tuple: (codec, value) => [c.tuple([codec, c.int]), [value, 7]],
  oneOrMany: (codec, value) => [c.oneOrMany(codec), [value, value]],
  setOf: (codec, value) => [setOf(codec), new Set([value])],
  record: (codec, value) => [c.record(c.string, codec), { k: value, 5: value }],
  mapOf: (codec, value) => [mapOf(c.int, codec), new Map([[0, value]])],
  union: (codec, value, key) => [
    c.union([c.struct({ other: c.int }), c.struct({ [key]: codec })]),
    { [key]: value },
  ],
  taggedUnion: (codec, value, key) => [
    c.taggedUnion('tag', [c.struct({ tag: c.literal(1) }), c.struct({ tag: c.literal(2), [key]: codec })]),
    { tag: 2, [key]: value },
  ],
  lazy: (codec, value) => [c.lazy(() => codec), value],
  intersection: (codec, value, key) => [
    c.intersection([c.struct({ id: c.int }), c.struct({ [key]: codec })]),
    { id: 1, [key]: value },
  ],
}

const KEYS = 'a maxSize NEO4J_URI DB__HOST _a A_ my-key größe 名前 0 7 constructor toString __proto__'.split(
  ' ',
)

const LEAVES = [
  [c.int, 5],
  [c.string, 'x y'],
  [c.string, 'x,y'],
  [c.boolean, true],
]

/** Checks one value through each of these transports, and returns the names of those that refused it. */
const refusedBy = (codec, value): string[] =>
  Object.entries({ form: form(codec), env: env(codec, { prefix: 'APP' }) }).flatMap(([name, flat]) => {
    if (c.isLeft(c.tryEncode(flat, value))) return name
    const written = flat.encode(value)
    expect(c.decodeOrThrow(flat, name === 'form' ? String(written) : { ...written, PATH: '/bin' })).toEqual(
      value,
    )
    return []
  })

const inField = (codec, value) => [c.struct({ top: codec }), { top: value }]

test.each(Object.keys(WRAPPERS))('%s round-trips with every key, at the root and in a field', (name) => {
  for (const key of KEYS) {
    const [codec, value] = WRAPPERS[name](c.int, 5, key)
    expect([key, refusedBy(...inField(codec, value))]).toEqual([key, []])
    if (name !== 'lazy') expect([key, refusedBy(codec, value)]).toEqual([key, []])
  }
})

test.each(Object.keys(WRAPPERS))('%s round-trips around every other wrapper', (name) => {
  const refused = Object.keys(WRAPPERS).flatMap((inner) => {
    const [codec, value] = WRAPPERS[inner](c.int, 5, 'a')
    return refusedBy(...inField(...WRAPPERS[name](codec, value, 'b'))).map((by) => `${by}: ${inner}`)
  })
  expect(refused).toEqual([])
})

test('a random nesting of wrappers is read back or refused, and seldom refused', () => {
  let state = 1
  const pick = (items) => {
    state = (state * 48_271) % 2_147_483_647
    return items[state % items.length]
  }
  const refused = Array.from({ length: SEEDS }, () => {
    let [codec, value] = pick(LEAVES)
    for (let level = 0; level < 4; level++)
      [codec, value] = pick(Object.values(WRAPPERS))(codec, value, pick(KEYS))
    return refusedBy(...inField(codec, value))
  })
  expect(refused.filter((names) => names.length).length).toBeLessThan(SEEDS / 10)
})

test.each(['.', '_', '__', '/', '-'])(
  'dottedKeys with the separator %s round-trips without a prefix',
  (separator) => {
    const Node = c.lazy(() => c.struct({ n: c.int, next: c.optional(Node) }))
    const Db = c.struct({
      Host: c.string,
      labels: c.record(c.string, c.int),
      rows: c.array(c.struct({ n: c.int })),
    })
    const codec = dottedKeys(c.struct({ db: Db, node: Node }), { separator })
    const value = { db: { Host: 'h', labels: { k: 1 }, rows: [{ n: 2 }] }, node: { n: 3, next: { n: 4 } } }
    expect(decoded(env(codec), { ...encoded(env(codec), value), PATH: '/bin' })).toEqual(value)
    expect(decoded(form(codec), String(form(codec).encode(value)))).toEqual(value)
  },
)

test('a variable overrides the flat key of a base under dottedKeys, and its issue names it', () => {
  const Flat = dottedKeys(c.struct({ a: c.struct({ b: c.int, c: c.int }) }))
  const Config = env(Flat, { base: { 'a.b': 1, 'a.c': 2 } })
  expect(decoded(Config, { A_B: '3' })).toEqual({ a: { b: 3, c: 2 } })
  expect(c.issues(Config.decode({ A_B: 'x' }).left)).toMatchObject([{ path: ['A_B'] }])
  expect(c.issues(env(Flat).decode({ A_B: '1' }).left)).toMatchObject([{ path: ['A_C'] }])
})

test('a list gets indices where a union would read it as a single value', () => {
  const Either = env(c.struct({ a: c.union([c.string, c.array(c.string)]) }))
  expect(encoded(Either, { a: ['x', 'y'] })).toEqual({ A_0: 'x', A_1: 'y' })
  expect(encoded(env(c.struct({ a: c.oneOrMany(c.string) })), { a: ['x', 'y'] })).toEqual({ A: 'x,y' })
})

test('an empty record and an item without fields round-trip', () => {
  const codec = c.struct({ m: mapOf(c.string, c.int), rows: c.array(c.struct({ n: c.optional(c.int) })) })
  expect(refusedBy(codec, { m: new Map(), rows: [{}, { n: 1 }] })).toEqual([])
})

test('a declared key with a dot can have fields and items', () => {
  const codec = c.struct({ 'a.b': c.struct({ c: c.int }), 'd.e': c.array(c.struct({ f: c.int })) })
  expect(refusedBy(codec, { 'a.b': { c: 1 }, 'd.e': [{ f: 2 }] })).toEqual([])
})

test.each([
  ['a rest key without a prefix', env(c.struct({ id: c.int, more: rest(c.int) })), { id: 1, more: { k: 2 } }],
  ['an object under unknown', env(c.struct({ u: c.unknown })), { u: { a: 'x' } }],
  [
    'a key with an underscore in a record of records',
    env(c.record(c.string, c.record(c.string, c.int))),
    { a_b: { c: 1 } },
  ],
  [
    'a string that a union reads as a list',
    form(c.struct({ a: c.union([c.array(c.string), c.string]) })),
    { a: 'x' },
  ],
  ['a lone surrogate', form(c.struct({ a: c.string })), { a: '\ud800' }],
])('%s is written, but tryEncode says that it would not come back', (_, codec, value) => {
  expect(Object.keys(Object.fromEntries(new URLSearchParams(codec.encode(value))))).not.toEqual([])
  expect(c.issues(c.tryEncode(codec, value).left)).toMatchObject([{ code: 'cannot_encode' }])
})
