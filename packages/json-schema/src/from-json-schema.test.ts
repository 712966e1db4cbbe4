import * as c from '@unmarshal/core'
import { env, friendly } from '@unmarshal/form'
import { json } from '@unmarshal/json'
import { at } from '@unmarshal/path'
import { allThatShows, decoded, failure, problems, roundTripped, withSettings } from '@unmarshal/testing'
import { yaml } from '@unmarshal/yaml'
import { expect, test } from 'vitest'
import { fromJsonSchema } from './index.ts'

const User = fromJsonSchema({
  type: 'object',
  properties: { name: { type: 'string', minLength: 2 }, age: { type: 'integer', minimum: 0, default: 1 } },
  required: ['name'],
})

test('it gives the value as it came, both ways', () => {
  const input = Object.freeze({ name: 'Al', other: [1] })
  expect(roundTripped(User, input)).toBe(input)
  expect(User.encode(input)).toBe(input)
  expect(User.is({ name: 1 })).toBe(false)
  expect(c.isLeft(c.tryEncode(User, { name: 'A' }))).toBe(true)
})

test('as a field, it is required unless it is optional', () => {
  const Team = c.struct({ lead: at('a.b', User), any: fromJsonSchema(true), deputy: c.optional(User) })
  expect(problems(Team, { a: { b: { name: 'Al', age: -1 } } })).toEqual([
    '$.a.b.age: expected at least 0, got -1',
    '$.any: expected a JSON value, got nothing',
  ])
  expect(decoded(c.union([User, c.int]), 5)).toBe(5)
  const Orphan = c.struct({ b: at('a.b', fromJsonSchema({ type: ['string', 'null'] })) })
  expect(decoded(Orphan, { a: null })).toEqual({ b: null })
})

test('in text, issues have lines and columns', () => {
  expect(problems(json(c.array(User)), '[\n {"age": 1.5}]'.padEnd(999))).toEqual([
    '$[0].name: expected a string, got nothing (line 2, column 2)',
    '$[0].age: expected an integer, got 1.5 (line 2, column 10)',
  ])
  expect(problems(yaml(User), 'name: Al\nage: -1')).toEqual([
    '$.age: expected at least 0, got -1 (line 2, column 6)',
  ])
  expect(problems(yaml(User), 'name: Al\nother: !Ref x')[0]).toMatch(/^\$\.other: .*!Ref/)
  expect(decoded(json(User), '{"name":"Al","more":{"a":[1]}}'.padEnd(999))).toEqual({
    name: 'Al',
    more: { a: [1] },
  })
})

test.each([json, yaml])('large integers keep their digits under bigIntegers', (format) => {
  const Ids = fromJsonSchema({
    items: { type: 'integer', maximum: 2 ** 60, multipleOf: 3 },
    uniqueItems: true,
  })
  const Text = format(Ids, { bigIntegers: true })
  expect(roundTripped(Text, '[9007199254740993, 3]')).toEqual([9007199254740993n, 3])
  expect(failure(Text, '[9007199254740994, 1152921504606846978]').map(({ code }) => code)).toEqual([
    'multiple_of',
    'max',
  ])
  expect(decoded(format(fromJsonSchema({})), '[9007199254740993]')).toEqual([9007199254740992])
})

test.each([json, yaml])('no verdict is given on a rounded integer', (format) => {
  const read = (schema) =>
    format(c.strict(c.struct({ a: fromJsonSchema(schema, { formats: true }), n: c.number })))
  const text = (a) => `{"a": ${a}, "n": 10000000000000000000}`.padEnd(999)
  for (const [schema, wire, a] of [
    [{ type: 'integer', format: 'int64' }, '9223372036854775807', 2n ** 63n - 1n],
    [
      { uniqueItems: true },
      '[1234567890123456789, 1234567890123456788]',
      [1234567890123456789n, 1234567890123456788n],
    ],
    [{ properties: { b: { const: 2n ** 53n + 1n } } }, '{"b": 9007199254740993}', { b: 2n ** 53n + 1n }],
    [{ items: { type: 'number', multipleOf: 0.5 } }, '[1e30, 100000000000000000000]', [1e30, 10n ** 20n]],
  ])
    expect(roundTripped(read(schema), text(wire))).toEqual({ a, n: 1e19 })
  for (const schema of [{ multipleOf: 2 }, { maximum: 2 ** 53 }, { enum: [2 ** 53] }])
    expect(failure(read(schema), text('9007199254740993'))).toMatchObject([{ path: ['a'] }])
})

test('a schema that asks for digits keeps the limit on depth, and sees tags', () => {
  const Unique = fromJsonSchema({ uniqueItems: true })
  const nested = (depth) => `${'['.repeat(depth)}9007199254740993${']'.repeat(depth)}`
  expect(decoded(json(Unique), nested(512)).flat(512)).toEqual([9007199254740993n])
  expect(failure(json(Unique), nested(513))).toMatchObject([{ code: 'too_deep' }])
  expect(problems(yaml(Unique), '- a: !Ref x')[0]).toMatch(/!Ref/)
})

test('strict and env know the keys that it names', () => {
  const Both = c.strict(c.intersection([User, c.struct({ id: c.int })]))
  expect(decoded(Both, { id: 1, name: 'Al' })).toEqual({ id: 1, name: 'Al' })
  expect(failure(Both, { id: 1, name: 'Al', z: 1 })).toMatchObject([{ code: 'unknown_key', path: ['z'] }])
  const Either = fromJsonSchema({ type: 'object', oneOf: [{ required: ['a'] }, { required: ['b'] }] })
  expect(decoded(c.strict(c.intersection([Either, c.struct({})])), { b: 1 })).toEqual({ b: 1 })
  const Settings = env(c.struct({ user: User }), { prefix: 'APP' })
  expect(decoded(Settings, { APP_USER_NAME: 'Al' })).toEqual({ user: { name: 'Al' } })
  expect(failure(Settings, { APP_USER_NAME: 'Al', APP_USER_AGE: '1' })).toMatchObject([
    { code: 'invalid_type', path: ['APP_USER_AGE'] },
  ])
})

test.each([
  [{ const: { a: 1 } }, 1, 'Not one of the choices'],
  [{ enum: ['a', null] }, 1, 'Must be one of: a, null'],
  [{ items: false }, [1], 'Must be empty'],
  [{ prefixItems: [{}], items: false }, [1, 2], 'Must have at most 1 item'],
  [{ oneOf: [{}, {}] }, 1, 'Fits more than one of the choices'],
  [{ not: { const: 1 } }, 1, 'Not allowed'],
  [{ contains: { const: 1 } }, [], 'Must have at least 1 item of the required kind'],
  [{ contains: {}, maxContains: 2 }, [1, 2, 3], 'Must have at most 2 items of the required kind'],
])('friendly words the issue of %j', (schema, input, message) => {
  expect(failure(fromJsonSchema(schema), input).map(friendly)).toEqual([message])
})

test('an ambiguous value is told that a discriminator does not decide', () => {
  const Pet = fromJsonSchema({ oneOf: [{}, {}], discriminator: { propertyName: 'kind' } })
  expect(problems(Pet, { kind: 'Cat' })[0]).toContain('rules out no member, so give "kind" an enum in each')
})

test('a bigint equals the number of its value', () => {
  expect(fromJsonSchema({ enum: [2 ** 60, [1]] }).is(2n ** 60n)).toBe(true)
  expect(fromJsonSchema({ enum: [2 ** 60, [1]] }).is([1n])).toBe(true)
  expect(fromJsonSchema({ const: 2 ** 60 }).is(2n ** 60n + 1n)).toBe(false)
  expect(fromJsonSchema({ uniqueItems: true }).is([{ a: 0 }, { a: 0n }])).toBe(false)
  expect(JSON.stringify(failure(fromJsonSchema({ minimum: 2n ** 70n }), 1))).toContain(
    '"1180591620717411303424"',
  )
})

test('decimals, code points, and keys that objects inherit', () => {
  expect([19.99, 19.991].map(fromJsonSchema({ multipleOf: 0.01 }).is)).toEqual([true, false])
  expect(['😀', 'ab'].map(fromJsonSchema({ maxLength: 1, pattern: '^.$' }).is)).toEqual([true, false])
  const Odd = fromJsonSchema(
    JSON.parse('{"properties":{"__proto__":{"type":"number"}},"required":["__proto__","toString"]}'),
  )
  expect(failure(Odd, {}).map(({ path }) => path)).toEqual([['__proto__'], ['toString']])
  expect(Odd.is(JSON.parse('{"__proto__":1,"toString":1}'))).toBe(true)
  expect(Odd.is(JSON.parse('{"__proto__":"1","toString":1}'))).toBe(false)
})

test('what JSON cannot hold fits no keyword, and an undefined key is absent', () => {
  for (const value of [Number.NaN, Infinity, new Map(), new Date(), Promise.resolve(), () => 1, undefined])
    for (const schema of [{ minimum: 0 }, { not: { type: 'string' } }])
      expect([fromJsonSchema(schema).is(value), fromJsonSchema({ items: schema }).is([value])]).toEqual([
        false,
        false,
      ])
  expect(problems(User, new Map())).toEqual(['$: expected an object, got a Map'])
  expect(
    fromJsonSchema({ additionalProperties: false, maxProperties: 0, const: {} }).is({ a: undefined }),
  ).toBe(true)
})

test('a later change to the schema does not reach the codec', () => {
  const schema = { enum: [{ a: 1 }], required: ['a'] }
  const codec = fromJsonSchema(schema)
  schema.enum[0].a = 2
  schema.required.push('b')
  expect(codec.is({ a: 1 })).toBe(true)
})

test('sensitive hides values and keys', () => {
  const schema = {
    properties: {
      pin: { oneOf: [{ pattern: '^a' }, { maxLength: 1 }] },
      kind: { enum: ['a'], not: { const: 's3cret' } },
    },
    additionalProperties: false,
    propertyNames: { maxLength: 4 },
  }
  const Secret = c.struct({ login: c.pipe(fromJsonSchema(schema), c.sensitive()) })
  const input = { login: { pin: 's3cret', kind: 's3cret', s3cret: 1 } }
  expect(allThatShows(Secret.decode(input))).not.toContain('s3cret')
  expect(allThatShows(json(Secret).decode(JSON.stringify(input)))).not.toContain('s3cret')
})

test('maxIssues and maxDepth', () => {
  const Lists = fromJsonSchema({ type: 'array', items: { $ref: '#' } })
  expect(failure(Lists, Array(1000).fill(1))).toHaveLength(100)
  expect(withSettings({ maxIssues: 2 }, () => failure(Lists, [1, 2, 3]))).toHaveLength(2)
  withSettings({ maxDepth: 3 }, () => {
    expect(Lists.is([[[]]])).toBe(true)
    expect(failure(c.array(Lists), [[[[]]]])).toMatchObject([
      { code: 'too_deep', path: [0, 0, 0], params: { max: 3 } },
    ])
  })
  const cyclic = [[]]
  cyclic[0].push(cyclic)
  for (const codec of [
    Lists,
    fromJsonSchema({ uniqueItems: true }),
    fromJsonSchema({ not: { const: [[]] } }),
  ])
    expect(failure(codec, cyclic)).toMatchObject([{ code: 'too_deep' }])
})

test('bad options throw', () => {
  expect(() => fromJsonSchema({}, { target: 'draft-7' })).toThrow(
    'expected as the target one of "draft-2020-12"',
  )
  expect(() => fromJsonSchema({}, { formats: { a: /a/ } })).toThrow('the format "a" a function or false')
  expect(() => fromJsonSchema({}, { formats: 'yes' })).toThrow('expected as formats a boolean')
  expect(() => fromJsonSchema({}, { format: true })).toThrow('unknown option "format"')
  const Late = fromJsonSchema({ format: 'a' }, { formats: { a: async () => false } })
  expect(() => Late.decode('x')).toThrow('the test of the format "a" gave a promise')
})
