import * as c from '@unmarshal/core'
import { enumOf } from '@unmarshal/enum'
import { at } from '@unmarshal/path'
import { between, check, greaterThan, min, minLength, pattern, trim } from '@unmarshal/refine'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import { toJsonSchema, withJsonSchema } from './index.ts'

const Card = c.struct({
  value: at('card.value', c.pipe(c.int, between(1, 13), c.annotate({ title: 'Value', examples: [7] }))),
  suit: at(
    'card.suit',
    c.withDefault(enumOf(['Hearts'], { wire: { Hearts: '♥' }, aliases: { Hearts: ['h'] } }), 'Hearts'),
  ),
})
const value = { type: 'integer', minimum: 1, maximum: 13, title: 'Value', examples: [7] }
const $schema = 'https://json-schema.org/draft/2020-12/schema'

test('the wire side and the decoded side', () => {
  const card = {
    type: 'object',
    properties: { value, suit: { type: 'string', enum: ['♥', 'h'], default: '♥' } },
    required: ['value'],
  }
  expect(toJsonSchema(Card)).toEqual({ $schema, type: 'object', properties: { card }, required: ['card'] })
  expect(toJsonSchema(Card, { side: 'decoded' })).toEqual({
    $schema,
    type: 'object',
    properties: { value, suit: { enum: ['Hearts'] } },
    required: ['value', 'suit'],
  })
})

test('recursion, in each dialect', () => {
  const Tree = c.lazy(() => c.array(Tree))
  expect(toJsonSchema(Tree)).toEqual({
    $schema,
    $ref: '#/$defs/schema0',
    $defs: { schema0: { type: 'array', items: { $ref: '#/$defs/schema0' } } },
  })
  expect(toJsonSchema(Tree, { target: 'draft-07' })).toMatchObject({
    allOf: [{ $ref: '#/definitions/schema0' }],
    definitions: { schema0: { type: 'array' } },
  })
})

test('OpenAPI 3.0 has words of its own', () => {
  const target = 'openapi-3.0'
  expect(
    toJsonSchema(c.nullable(c.pipe(c.number, greaterThan(0), c.annotate({ examples: [1] }))), { target }),
  ).toEqual({ type: 'number', minimum: 0, exclusiveMinimum: true, nullable: true, example: 1 })
  expect(toJsonSchema(c.nullable(enumOf(['a'])), { target })).toEqual({
    type: 'string',
    enum: ['a', null],
    nullable: true,
  })
  expect(() => toJsonSchema(c.struct({ p: c.tuple([c.int, c.string]) }), { target })).toThrow(
    '$.p: OpenAPI 3.0 cannot express',
  )
  expect(() => toJsonSchema(c.int, { target: 'draft-04' })).toThrow('expected the target')
})

test.each([
  [c.pipe(c.string, check(Boolean)), 'the rule check'],
  [c.pipe(c.string, trim(), minLength(1)), 'the rule min_length on this value'],
  [c.pipe(c.numberFromString, min(1)), 'the rule min on this value'],
  [c.pipe(c.string, pattern(/a/i)), 'the rule pattern on this value'],
  [t.string, 'the codec string'],
])('what cannot be expressed names its place (%#)', (codec, what) => {
  const List = c.struct({ list: at('a.b', c.array(codec)) })
  expect(() => toJsonSchema(List)).toThrow(`$.a.b[*]: JSON Schema cannot express ${what};`)
  expect(toJsonSchema(List, { allowInexpressible: true }).properties.a.properties.b.type).toBe('array')
})

test('withJsonSchema adds Standard JSON Schema to a copy', () => {
  const { jsonSchema, validate } = withJsonSchema(Card)['~standard']
  expect(jsonSchema.input({ target: 'draft-07' })).toEqual(toJsonSchema(Card, { target: 'draft-07' }))
  expect(jsonSchema.output({ target: 'draft-2020-12' })).toEqual(toJsonSchema(Card, { side: 'decoded' }))
  expect(validate({ card: { value: 1 } })).toEqual({ value: { value: 1, suit: 'Hearts' } })
  expect(Card['~standard'].jsonSchema).toBeUndefined()
})
