import { failure, problems } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { fromJsonSchema } from '../index.ts'

const shape = (kind, size) => ({
  type: 'object',
  properties: { kind: { const: kind }, [size]: { type: 'number' }, unit: { enum: ['cm', 'in'] } },
  required: ['kind', size],
})
const Shapes = {
  oneOf: [{ $ref: '#/$defs/circle' }, { allOf: [shape('square', 'side')] }],
  $defs: { circle: shape('circle', 'radius') },
}
const named = { properties: { name: { type: 'string' } } }

test.each([
  [{ type: ['string', 'null'] }, 1, '$: expected a string or null, got 1'],
  [
    { enum: ['open', 'closed'] },
    'closd',
    '$: expected one of "open", "closed", got "closd"; did you mean "closed"?',
  ],
  [{ const: { a: [1] } }, {}, '$: expected {"a":[1]}, got an object'],
  [{ properties: { a: false } }, { a: 1 }, '$.a: expected no value, got 1'],
  [
    { ...named, additionalProperties: false },
    { nmae: 1 },
    '$.nmae: unknown key "nmae"; did you mean "name"?',
  ],
  [{ propertyNames: { maxLength: 1 } }, { ab: 1 }, '$.ab: expected at most 1 character, got 2 (in the key)'],
  [
    { ...named, dependentRequired: { a: ['name'] } },
    { a: 1 },
    '$.name: expected a string, got nothing; it must come with "a"',
  ],
  [{ prefixItems: [{}], items: false }, [1, 2, 3], '$: expected at most 1 item, got 3'],
  [
    { uniqueItems: true },
    [{ a: 1, b: 2 }, 1, { b: 2, a: 1 }],
    '$[2]: expected unique items, got a repeat of item 0',
  ],
  [
    { contains: { const: 1 }, minContains: 2 },
    [1],
    '$: expected at least 2 items to fit the schema in contains, got 1',
  ],
  [{ not: { type: 'string' } }, 'a', '$: expected another value, got "a"; it must not be a string'],
  [
    { not: { required: ['a', 'b'] } },
    { a: 1, b: 1 },
    '$: expected another value, got an object; it must not be an object with "a" and "b"',
  ],
  [{ not: { minimum: 1 } }, 2, '$: expected another value, got 2; it must not be one that fits #/not'],
  [{ if: { minimum: 1 }, else: { multipleOf: 2 } }, -1, '$: expected a multiple of 2, got -1'],
  [Shapes, { kind: 'square', side: '1' }, '$.side: expected a number, got "1"'],
  [Shapes, { kind: 'circle', side: 1 }, '$.radius: expected a number, got nothing'],
  [Shapes, { kind: 'circle', radius: 1, unit: 'm' }, '$.unit: expected one of "cm", "in", got "m"'],
  [
    Shapes,
    { kind: 'cirlce' },
    '$.kind: expected one of "circle", "square", got "cirlce"; did you mean "circle"?',
  ],
  [Shapes, {}, '$.kind: expected one of "circle", "square", got nothing'],
  [Shapes, 1, '$: expected an object, got 1'],
  [
    { anyOf: [{ type: 'null' }, { anyOf: Shapes.oneOf }], $defs: Shapes.$defs },
    { kind: 'square' },
    '$.side: expected a number, got nothing',
  ],
  [
    { anyOf: [{ type: 'string', minLength: 2 }, { type: 'array' }] },
    'a',
    '$: expected at least 2 characters, got 1',
  ],
  [{ anyOf: [{ type: 'string' }, { type: 'array' }] }, 1, '$: expected a string or an array, got 1'],
  [{ oneOf: [{ const: 'a' }, { const: 'b' }] }, 'c', '$: expected one of "a", "b", got "c"'],
  [
    { anyOf: [{ ...named, required: ['name'] }, { required: ['id'] }] },
    { name: 1 },
    '$.name: expected a string, got 1',
  ],
  [
    { anyOf: [{ required: ['a'] }, { required: ['b'] }] },
    {},
    '$: expected a match for one member of the union, got an object (a: expected a value, got nothing; or b: expected a value, got nothing)',
  ],
  [
    { oneOf: [{ type: 'integer' }, { type: 'string' }, { minimum: 0 }] },
    1,
    '$: expected a match for only one member of oneOf, got 1; it fits both #/oneOf/0 and #/oneOf/2',
  ],
  [
    { anyOf: [{ oneOf: [{ minimum: 0 }, { maximum: 9 }] }, { type: 'string' }] },
    1,
    '$: expected a match for only one member of oneOf, got 1; it fits both #/anyOf/0/oneOf/0 and #/anyOf/0/oneOf/1',
  ],
  [{ required: ['\u001b'] }, {}, '$["\\u001b"]: expected a value, got nothing'],
])('%j on %j', (schema, input, message) => {
  expect(problems(fromJsonSchema(schema), input)).toEqual([message])
})

test('a discriminator names the member that was meant', () => {
  const schemas = { Cat: { required: ['lives'] }, Dog: { required: ['bark'] } }
  const oneOf = Object.keys(schemas).map((name) => ({ $ref: `#/components/schemas/${name}` }))
  const Pet = fromJsonSchema({
    oneOf,
    discriminator: { propertyName: 'is', mapping: { dog: oneOf[1].$ref } },
    components: { schemas },
  })
  expect(['Cat', 'dog'].map((is) => failure(Pet, { is })[0].path)).toEqual([['lives'], ['bark']])
})

test('a key whose value is wrong is not also unevaluated', () => {
  const codec = fromJsonSchema({ ...Shapes, allOf: [named], unevaluatedProperties: false })
  expect(problems(codec, { name: 1, kind: 'circle', radius: '1', more: 1 })).toEqual([
    '$.name: expected a string, got 1',
    '$.radius: expected a number, got "1"',
    '$.more: unknown key "more"',
  ])
})

test('issues have the codes and params of the codecs and checks', () => {
  const properties = { a: { maximum: 1 }, b: { minItems: 1 }, c: { type: 'integer' }, d: { enum: [1] } }
  const codec = fromJsonSchema({ properties, required: ['c'], additionalProperties: false })
  expect(failure(codec, { a: 2, b: [], d: 2, e: 1 }).map(({ code, params }) => [code, params])).toEqual([
    ['max', { max: 1 }],
    ['min_length', { min: 1, type: 'array' }],
    ['missing', { expected: 'integer', received: 'undefined' }],
    ['invalid_value', { allowed: [1] }],
    ['unknown_key', { key: 'e' }],
  ])
})
