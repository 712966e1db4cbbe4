import * as c from '@unmarshal/core'
import { addRule } from '@unmarshal/core/extend'
import { expect, test } from 'vitest'
import { fromJsonSchema, toJsonSchema } from './index.ts'

const $schema = 'https://json-schema.org/draft/2020-12/schema'

test('a plain schema comes back as it was', () => {
  const schema = {
    $schema,
    title: 'User',
    type: 'object',
    properties: {
      name: { $ref: '#/$defs/Name' },
      born: { type: ['string', 'null'], format: 'date', default: null },
    },
    required: ['name'],
    additionalProperties: false,
    $defs: { Name: { type: 'string', pattern: '^a/b', examples: ['a/b'] } },
  }
  expect(toJsonSchema(fromJsonSchema(schema))).toEqual(schema)
})

test('the forms of OpenAPI 3.0 turn into those of 2020-12, and back', () => {
  const schema = { type: 'number', nullable: true, minimum: 0, exclusiveMinimum: true, example: 1 }
  const codec = fromJsonSchema(schema, { target: 'openapi-3.0' })
  expect(toJsonSchema(codec)).toEqual({
    $schema,
    type: ['number', 'null'],
    exclusiveMinimum: 0,
    examples: [1],
  })
  expect(toJsonSchema(codec, { target: 'openapi-3.0' })).toEqual(schema)
})

test('inside another codec, references keep their targets', () => {
  const list = (type) =>
    fromJsonSchema({
      anyOf: [{ $ref: '#/$defs/leaf' }, { type: 'array', items: { $ref: '#' } }],
      $defs: { leaf: { type } },
    })
  const Texts = list('string')
  const schema = toJsonSchema(c.struct({ a: Texts, b: list('number'), c: c.optional(Texts) }))
  expect(Object.keys(schema.$defs)).toEqual(['schema0', 'leaf', 'schema1', 'leaf2'])
  const inputs = [
    { a: [['a']], b: [1] },
    { a: [[1]], b: 1 },
    { a: 'a', b: ['a'] },
  ]
  expect(inputs.map(fromJsonSchema(schema).is)).toEqual([true, false, false])
})

test('the keywords of a further check do not count as evaluated', () => {
  const rule = addRule({ name: 'any', jsonSchema: () => ({ properties: { one: {} } }) })
  const Empty = c.pipe(fromJsonSchema({ unevaluatedProperties: false }), rule)
  expect([{}, { one: 1 }].map(fromJsonSchema(toJsonSchema(Empty)).is)).toEqual([true, false])
})

test('what a target has no words for is refused, or left out whole', () => {
  const codec = c.struct({ a: fromJsonSchema({ not: { unevaluatedProperties: false } }) })
  expect(() => toJsonSchema(codec, { target: 'draft-07' })).toThrow(
    '$.a: JSON Schema cannot express the keyword unevaluatedProperties in draft-07',
  )
  expect(toJsonSchema(codec, { target: 'draft-07', allowInexpressible: true }).properties).toEqual({ a: {} })
  expect(() => toJsonSchema(fromJsonSchema({ maximum: 2n ** 63n - 1n }))).toThrow(
    'a bigint that a number would round',
  )
})
