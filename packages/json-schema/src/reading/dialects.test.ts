import * as c from '@unmarshal/core'
import { expect, test } from 'vitest'
import { fromJsonSchema } from '../index.ts'

const D4 = { $schema: 'http://json-schema.org/draft-04/schema#' }
const D6 = { $schema: 'http://json-schema.org/draft-06/schema#' }
const D7 = { $schema: 'http://json-schema.org/draft-07/schema#' }
const D2019 = { $schema: 'https://json-schema.org/draft/2019-09/schema' }
const D2020 = { $schema: 'https://json-schema.org/draft/2020-12/schema' }
const string = { type: 'string' }
const beside = { properties: { a: { $ref: '#/definitions/s', maxLength: 1 } }, definitions: { s: string } }
const tree = { $id: 'tree', $recursiveAnchor: true, items: { $recursiveRef: '#' } }
const paths = { '/a': { get: { responses: { 200: { content: { 'text/plain': { schema: string } } } } } } }
const components = {
  schemas: { Name: { ...string, nullable: true }, Broken: { type: 'text' }, 'a/b c': string },
}

const expectVerdicts = (codec, good, bad) => expect([...good, ...bad].filter(codec.is)).toEqual(good)

test.each([
  // With no dialect, the older keywords count.
  [{ items: [string], additionalItems: false }, [['a']], [[1], ['a', 'b']]],
  [{ dependencies: { a: ['b'], b: { required: ['c'] } } }, [{ c: 1 }], [{ a: 1 }, { b: 1 }]],
  [{ minimum: 1, exclusiveMinimum: true, maximum: 2, exclusiveMaximum: false }, [2], [1, 3]],
  [{ ...string, nullable: true }, [null], [1]],
  [{ $ref: '#s', definitions: { s: { $id: '#s', ...string } } }, ['a'], [1]],
  [{ $ref: '#s', definitions: { s: { id: '#s', ...string } } }, ['a'], [1]],
  [beside, [{ a: 'a' }], [{ a: 'ab' }]],
  [{ ...string, id: 5, 'x-kind': { type: 5 }, title: 5, example: new Date(), enum: undefined }, ['a'], [1]],
  // With one, only its own do.
  [{ ...D7, ...beside }, [{ a: 'ab' }], [{ a: 1 }]],
  [{ ...D7, prefixItems: [string], unevaluatedItems: false, contains: {}, minContains: 2 }, [[1]], [[]]],
  [{ ...D7, items: {}, additionalItems: false }, [[1]], []],
  [{ ...D2020, ...string, nullable: true }, ['a'], [null]],
  [{ ...D6, if: string, else: false, propertyNames: false }, [1], [{ a: 1 }]],
  [{ ...D4, const: 1, maximum: 3, exclusiveMaximum: true }, [2], [3]],
  [
    {
      ...D4,
      id: 'http://a.test/',
      items: { $ref: 'b' },
      definitions: { b: { id: 'http://a.test/b', ...string } },
    },
    [['a']],
    [[1]],
  ],
  [{ ...D2019, $recursiveAnchor: true, $ref: 'tree', maxItems: 1, $defs: { tree } }, [[[1]]], [[[1, 2]]]],
  [{ ...D2019, $ref: 'tree', maxItems: 1, $defs: { tree } }, [[[1, 2]]], [[1, 2]]],
  [{ ...D2019, contains: string, unevaluatedItems: false }, [], [['a']]],
  [
    { ...D2020, $ref: 'urn:old', $defs: { old: { ...D7, $id: 'urn:old', items: [string] } } },
    [['a', 1]],
    [[1]],
  ],
  // In draft-07, an id beside `$ref` does not change the base.
  [
    {
      ...D7,
      $id: 'http://a.test/base/',
      allOf: [{ $id: 'http://a.test/', $ref: 'x' }],
      definitions: { outer: { $id: 'http://a.test/x', type: 'number' }, inner: { $id: 'x', ...string } },
    },
    ['a'],
    [1],
  ],
  // A document inside another keeps its id, also beside a `$ref`.
  ...[
    { ...D7, $id: 'b.json' },
    { ...D4, id: 'b.json' },
    { ...D4, $id: 'b.json' },
  ].map((head) => [
    { $ref: 'b.json', $defs: { b: { ...head, $ref: '#/definitions/X', definitions: { X: string } } } },
    ['a'],
    [1],
  ]),
  [{ $ref: '#/$defs/properties', $defs: { properties: string } }, ['a'], [1]],
  [{ openapi: '3.0.3', $ref: '#/paths/~1a/get/responses/200/content/text~1plain/schema', paths }, ['a'], [1]],
  // One schema of an OpenAPI document; the others are not read.
  [{ $ref: '#/components/schemas/Name', components }, ['a', null], [1]],
  [{ $ref: '#/components/schemas/a~1b%20c', components }, ['a'], [1]],
  [{ openapi: '3.0.3', $ref: '#/components/schemas/Name', maxLength: 0, components }, ['a', null], [1]],
  [{ openapi: '3.1.0', $ref: '#/components/schemas/Name', components }, ['a'], [null]],
  [{ openapi: '3.1.0', $ref: '#s', components: { schemas: { S: { $anchor: 's', ...string } } } }, ['a'], [1]],
  // Patterns that compile only without the `u` flag.
  [{ pattern: '^[\\w-.]\\_$' }, ['._'], ['a']],
  [{ maxLength: 2 ** 63 }, ['a'], []],
])('%j', (schema, good, bad) => expectVerdicts(fromJsonSchema(schema), good, bad))

test('target is the dialect of a schema that names none', () => {
  expectVerdicts(fromJsonSchema(beside, { target: 'draft-07' }), [{ a: 'ab' }], [{ a: 1 }])
  expectVerdicts(fromJsonSchema({ ...D2020, ...beside }, { target: 'draft-07' }), [], [{ a: 'ab' }])
})

test('in OpenAPI 3.0, nullable adds to the type beside it and no more', () => {
  const read = (schema) => fromJsonSchema({ ...schema, nullable: true }, { target: 'openapi-3.0' })
  expectVerdicts(read({ ...string, enum: ['a'] }), ['a'], [null])
  expectVerdicts(read({ ...string, enum: ['a', null] }), ['a', null], ['b'])
  expectVerdicts(read({ allOf: [string] }), ['a'], [null])
  expectVerdicts(read({ const: 1 }), [1], [2])
})

test('an object that two resources share has the references of each', () => {
  const items = { $ref: '#/$defs/item' }
  const list = ($id, type) => ({ $id, items, $defs: { item: { type } } })
  const codec = fromJsonSchema({ prefixItems: [list('a', 'string'), list('b', 'number')] })
  expectVerdicts(codec, [[['a'], [1]]], [[['a'], ['a']]])
})

const looping = { allOf: [] }
looping.allOf.push(looping)

test.each([
  [null, '#: expected a schema, which is a plain object or a boolean, got null'],
  ['{}', '#: expected a schema'],
  [c.string, '#: expected a schema'],
  [{ properties: { 'a/b': { type: 'text' } } }, '#/properties/a~1b/type: expected one of "null", "boolean"'],
  [{ properties: { a: 'string' } }, '#/properties/a: expected a schema'],
  [{ properties: [] }, '#/properties: expected an object, got []'],
  [{ type: [] }, '#/type: expected a non-empty array, got []'],
  [{ anyOf: {} }, '#/anyOf: expected a non-empty array, got an object'],
  [{ minimum: '1' }, '#/minimum: expected a number, got "1"'],
  [{ multipleOf: 0 }, '#/multipleOf: expected a number above 0, got 0'],
  [{ minLength: -1 }, '#/minLength: expected a whole number from 0, got -1'],
  [{ required: true }, '#/required: expected an array, got true'],
  [{ required: [1] }, '#/required/0: expected a string, got 1'],
  [{ uniqueItems: 'yes' }, '#/uniqueItems: expected a boolean'],
  [{ nullable: 'yes' }, '#/nullable: expected a boolean'],
  [{ $defs: [] }, '#/$defs: expected an object'],
  [{ dependencies: { a: 'b' } }, '#/dependencies/a: expected a schema'],
  [{ enum: [new Date()] }, '#/enum/0: expected a value that JSON can hold'],
  [{ const: looping }, '#/const: expected a value that JSON can hold'],
  [{ pattern: '(' }, '#/pattern: expected a regular expression of ECMAScript, got "("'],
  [{ patternProperties: { '\\Aa': {} } }, 'expected a regular expression of ECMAScript'],
  [{ pattern: '[[:alpha:]]' }, 'expected a regular expression of ECMAScript'],
  [{ exclusiveMinimum: true }, '#/exclusiveMinimum: this keyword needs minimum beside it'],
  [{ ...D7, minimum: 1, exclusiveMinimum: true }, '#/exclusiveMinimum: expected a number, got true'],
  [{ ...D4, exclusiveMinimum: 1 }, '#/exclusiveMinimum: expected a boolean, got 1'],
  [{ ...D2020, items: [{}] }, '#/items: expected a schema, got an array; from 2020-12 on'],
  [{ ...D2020, $id: '#a' }, '#/$id: expected a URI without a fragment'],
  [{ prefixItems: [{}], additionalItems: false }, '#/additionalItems: this keyword has no meaning'],
  [{ divisibleBy: 2 }, '#/divisibleBy: cannot enforce this keyword of draft-03'],
  [{ $schema: 'http://json-schema.org/draft-03/schema#' }, '#/$schema: cannot enforce the dialect'],
  [{ $ref: 5 }, '#/$ref: expected a URI, got 5'],
  [{ $ref: '#/%' }, '#/$ref: expected a URI'],
  [
    { items: { $ref: 'other.json' } },
    '#/items/$ref: "other.json" is not in this schema, and nothing is fetched',
  ],
  [{ $ref: '#/$defs/toString', $defs: {} }, '#/$ref: "#/$defs/toString" leads to nothing'],
  [{ $ref: '#a', $defs: { a: { $anchor: 'a' }, b: { $anchor: 'a' } } }, 'names both #/$defs/a and #/$defs/b'],
  [
    { items: { id: 'a', not: { $ref: '#/$defs/b' } }, $defs: { b: {} } },
    'nothing in #/items, which has an id of its own',
  ],
  [{ $ref: '#' }, '#: this schema leads back to itself'],
  [
    { items: { $ref: '#/$defs/a' }, $defs: { a: { not: { $ref: '#/$defs/a' } } } },
    '#/$defs/a: this schema leads back',
  ],
  [{ $dynamicAnchor: 'a', anyOf: [string, { $dynamicRef: '#a' }] }, 'this schema leads back to itself'],
  [looping, '#: this schema leads back to itself'],
  [
    { openapi: '3.0.3', $ref: '#/paths/~1a/get/responses/200', paths },
    'is not a schema; point to one inside it',
  ],
  [{ openapi: '3.1.0', $ref: '#/components', components }, 'is not a schema'],
  [{ $ref: '#/components/schemas', components }, '#/$ref: "#/components/schemas" is not a schema'],
  [{ items: { $ref: '#/$defs/a/properties' }, $defs: { a: { properties: {} } } }, 'is not a schema'],
  [{ openapi: '3.0.3', components }, '#: this is an OpenAPI document; pick a schema'],
])('what it cannot enforce throws (%#)', (schema, message) => {
  expect(() => fromJsonSchema(schema)).toThrow(message)
})
