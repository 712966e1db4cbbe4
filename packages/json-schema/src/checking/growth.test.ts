// None of these would end, or fit the stack, if the work grew faster than the schema and the value.
import { failure, withSettings } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { fromJsonSchema, toJsonSchema } from '../index.ts'

const nested = (count, core, wrap) => Array.from({ length: count }).reduce(wrap, core)

const chain = (count, last, link) => ({
  $ref: '#/$defs/0',
  $defs: {
    ...Array.from({ length: count }, (_, index) => link({ $ref: `#/$defs/${index + 1}` })),
    [count]: last,
  },
})

test.each([
  ['allOf', (next) => ({ allOf: [next, { ...next }] })],
  ['anyOf', (next) => ({ anyOf: [next, { ...next }] })],
  [
    'anyOf with checks',
    (next) => ({
      anyOf: [
        { ...next, minProperties: 0 },
        { ...next, minLength: 0 },
      ],
    }),
  ],
  ['if', (next) => ({ if: next, else: next })],
  ['unevaluatedProperties', (next) => ({ anyOf: [next, next], unevaluatedProperties: false })],
])('2⁶⁰ ways through %s', (_, link) => {
  const codec = fromJsonSchema(chain(60, { type: 'object', properties: { a: { type: 'string' } } }, link))
  expect(codec.is({ a: 'a' })).toBe(true)
  withSettings({ maxIssues: Infinity }, () => {
    for (const input of [1, { a: 1 }]) expect(failure(codec, input)).toHaveLength(1)
  })
  expect(fromJsonSchema(toJsonSchema(codec)).is({ a: 1 })).toBe(false)
})

test('members that each go into the value', () => {
  const member = (key) => ({ type: 'object', properties: { next: { $ref: '#' } }, not: { required: [key] } })
  for (const keyword of ['anyOf', 'allOf']) {
    const codec = fromJsonSchema({ [keyword]: [member('a'), member('b')] })
    expect(codec.is(nested(500, {}, (next) => ({ next })))).toBe(true)
    expect(
      failure(
        codec,
        nested(500, 1, (next) => ({ next })),
      )[0].code,
    ).not.toBe('too_deep')
  }
})

test('schema objects and values that share their parts', () => {
  const schema = nested(60, { type: 'string' }, (part) => ({ allOf: [part, part] }))
  expect(['a', 1].map(fromJsonSchema(schema).is)).toEqual([true, false])
  const value = nested(60, [], (part) => [part, [part]])
  expect(fromJsonSchema({ items: { $ref: '#' }, uniqueItems: true }).is(value)).toBe(true)
})

test('a schema object that holds itself', () => {
  const tree = { $id: 'https://example.org/tree', type: 'object', properties: {} }
  tree.properties.child = tree
  const codec = fromJsonSchema(tree)
  expect(failure(codec, { child: { child: 1 } })).toMatchObject([{ path: ['child', 'child'] }])
  expect(fromJsonSchema(toJsonSchema(codec)).is({ child: { child: 1 } })).toBe(false)
})

test('deep schemas, and long chains of references', () => {
  const Deep = fromJsonSchema(nested(5000, {}, (items) => ({ type: 'array', items })))
  expect([[[[]]], [[1]]].map(Deep.is)).toEqual([true, false])
  expect(Object.keys(toJsonSchema(Deep).$defs).length).toBeGreaterThan(1)
  expect(['a', 1].map(fromJsonSchema(chain(5000, { type: 'string' }, (next) => next)).is)).toEqual([
    true,
    false,
  ])
  const unions = (count) => nested(count, { type: 'string' }, (part) => ({ anyOf: [part] }))
  expect(failure(fromJsonSchema(unions(999)), 1)).toMatchObject([{ message: 'expected a string, got 1' }])
  expect(() => fromJsonSchema(unions(1000))).toThrow('#: more than 1000 schemas lie inside one another')
})

test('the end of the stack is an issue', () => {
  const codec = fromJsonSchema(nested(900, { items: { $ref: '#' } }, (part) => ({ allOf: [part] })))
  expect(
    failure(
      codec,
      nested(60, [], (item) => [item]),
    ),
  ).toMatchObject([{ code: 'too_deep' }])
})

test('uniqueItems on many objects', () => {
  const items = Array.from({ length: 20_000 }, (_, id) => ({ id }))
  expect(fromJsonSchema({ uniqueItems: true }).is([...items, { id: 19_999 }])).toBe(false)
})

test('dynamic anchors that combine in too many ways are refused', () => {
  const anyOf = Array.from({ length: 12 }, (_, index) => ({ $ref: `urn:part:${index}` }))
  const $defs = {
    ...anyOf.map(({ $ref }, index) => ({ $id: $ref, $dynamicAnchor: `a${index}`, items: { anyOf } })),
  }
  expect(() => fromJsonSchema({ anyOf, $defs })).toThrow('the dynamic anchors combine in more than 1000 ways')
})
