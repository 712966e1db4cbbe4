import { Failure } from '@unmarshal/command'
import * as c from '@unmarshal/core'
import { decoded, loadModule, typeErrorsOf } from '@unmarshal/testing'
import { describe, expect, test } from 'vitest'
import { print } from '../print/module.ts'
import { couldBeSample, looksLikeSchema, readSchema } from './read-schema.ts'

const sources = new Set()

const generated = (document, { camel = false, ...options } = {}) => {
  const model = readSchema(document, { file: 'api.json', name: undefined, only: [], ...options })
  const source = print(model, { camel })
  sources.add(source)
  const warnings = model.warnings.map(({ place, message }) => `${place}: ${message}`)
  return { source, warnings, codecs: loadModule(source) }
}

const api = (schemas, openapi = '3.0.3') => ({ openapi, info: {}, components: { schemas } })
const ref = (name) => ({ $ref: `#/components/schemas/${name}` })
const object = (properties, more = {}) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  ...more,
})
const loose = (properties, more = {}) => ({ type: 'object', properties, ...more })
const [string, integer] = [{ type: 'string' }, { type: 'integer' }]
const takes = (codec, ...values) => values.map((value) => c.isRight(codec.decode(value)))

/** The codec of one schema, on one line. */
const codecText = (schema) =>
  /const It = (.*)\nexport type It /s
    .exec(generated(api({ It: schema })).source)[1]
    .replace(/\s+/g, ' ')
    .replace(/, ([}\])])/g, ' $1')

describe('keywords', () => {
  test.each([
    [{ type: 'string', nullable: true }, 'c.nullable(c.string)'],
    [{ type: ['string', 'integer', 'null'] }, 'c.nullable(c.union([c.string, c.int]))'],
    [{ type: 'string', enum: ['a', 'b'], nullable: true }, "c.nullable(c.literal('a', 'b'))"],
    [{ type: 'string', enum: ['a', null] }, "c.literal('a')"],
    [{ oneOf: [{ const: 1 }, { const: 2 }] }, 'c.literal(1, 2)'],
    [{ const: 2n ** 60n }, 'c.pipe(c.bigint, between(1152921504606846976n, 1152921504606846976n))'],
    [{ type: 'string', format: 'date-time' }, 'c.dateTime'],
    [{ type: 'string', format: 'uri' }, 'c.string'],
    [{ type: 'string', format: 'uuid' }, 'c.pipe(c.string, guid())'],
    [{ type: 'integer', format: 'int64', minimum: 0 }, 'c.pipe(c.bigint, int64(), min(0))'],
    [{ type: 'integer', format: 'uint64' }, 'c.pipe(c.bigint, uint64())'],
    [{ type: 'integer', format: 'int32' }, 'c.pipe(c.int, int32())'],
    [{ type: 'integer', format: 'int32', minimum: 1, maximum: 9 }, 'c.pipe(c.int, between(1, 9))'],
    [{ type: 'integer', format: 'uint8', minimum: -1, maximum: 9 }, 'c.pipe(c.int, uint8(), between(-1, 9))'],
    [{ anyOf: [{ ...integer, minimum: 1 }, integer, { type: 'number' }] }, 'c.number'],
    [{ anyOf: [{ enum: ['a', 'b'] }, { ...string, minLength: 2 }, string] }, 'c.string'],
    [{ anyOf: [{ enum: ['a', 1, 1.5] }, integer] }, "c.union([c.literal('a', 1.5), c.int])"],
    [{ anyOf: [{ ...string, format: 'date-time' }, string] }, 'c.union([c.dateTime, c.string])'],
    [{ type: 'integer', maximum: 2n ** 63n }, 'c.pipe(c.bigint, max(9223372036854775808n))'],
    [{ type: 'number', minimum: 0, exclusiveMinimum: true }, 'c.pipe(c.number, greaterThan(0))'],
    [{ allOf: [{ ...integer, minimum: 1, maximum: 9 }, { maximum: 5 }] }, 'c.pipe(c.int, between(1, 5))'],
    [{ type: 'string', minLength: 1, pattern: '^a/' }, 'c.pipe(c.string, nonEmpty(), pattern(/^a\\//u))'],
    [{ items: string, uniqueItems: true, maxItems: 3 }, 'c.pipe(c.array(c.string), maxLength(3), unique())'],
    [
      { items: [string, integer], additionalItems: false, minItems: 1 },
      'c.tuple([c.string, c.optional(c.int)])',
    ],
    [{ prefixItems: [string], items: integer, minItems: 1 }, 'c.tuple([c.string], { rest: c.int })'],
    [{ type: 'object' }, 'c.record(c.string, c.unknown)'],
    [{ propertyNames: { enum: ['a'] }, additionalProperties: integer }, "c.record(c.literal('a'), c.int)"],
    [{ patternProperties: { '.*': integer } }, 'c.record(c.string, c.int)'],
    [
      object({ a: string }, { additionalProperties: true }),
      "c.struct({ a: c.string }, { unknownKeys: 'keep' })",
    ],
    [
      object({ a: string }, { additionalProperties: integer }),
      'c.struct({ a: c.string, rest: rest(c.int) })',
    ],
    [{ properties: { a: { ...string, required: true } } }, 'c.struct({ a: c.string })'],
    [false, 'c.never'],
  ])('%o', (schema, text) => expect(codecText(schema)).toBe(text))

  test.each([
    ['^[\\w-.]+$', 'a-.', 'a b'],
    ['^[+-\\d]+$', '+-1', ','],
    ['^[\\p{L}\\_]+$', 'é_', 'p{L}'],
    ['^\\p{L}\\-\\:\\ [a\\-z\\@]$', 'é-: -', 'é-: b'],
    ['^{\\d{2}}\\[a]$', '{12}[a]', '{1}[a]'],
    ['^[^[\\]]\\\\_\\_$', 'a\\__', '[\\__'],
  ])('the pattern %s is respelled for the u flag', (pattern, good, bad) => {
    const { codecs, warnings } = generated(api({ It: { ...string, pattern } }))
    expect([takes(codecs.It, good, bad), warnings]).toEqual([[true, false], []])
  })

  test.each([
    '^\\p{Alnum}+$',
    '\\Aabc\\z',
    '^[[:alpha:]]+$',
    '[a-z&&[^b]]',
    '[]a]',
    'a{,3}',
    '\\x{41}',
    '\\h',
  ])('the pattern %s, of another dialect, is left out', (pattern) => {
    const { source, warnings } = generated(api({ It: { ...string, pattern } }))
    expect(source).toContain('It = c.string')
    expect(warnings).toEqual([expect.stringContaining('pattern is left out')])
  })

  test('what YAML reads as a number for want of quotes is not lost in silence', () => {
    const version = { ...string, enum: [1.1, 'beta'] }
    const { codecs, warnings } = generated(
      api({ It: loose({ 200: string, version }, { required: [200, 'version', 1] }) }),
    )
    expect(takes(codecs.It, { 200: '', version: 'beta' }, { version: 'beta' }, { 200: '' })).toEqual([
      true,
      false,
      false,
    ])
    expect(warnings).toEqual([
      expect.stringContaining('It: 1 is left out of required'),
      expect.stringContaining('version: values such as 1.1 are left out'),
    ])
  })

  test('a required key must be there, even if it may be null or anything', () => {
    const { It } = generated(api({ It: object({ a: { ...string, nullable: true }, b: {} }) })).codecs
    expect(takes(It, { a: null, b: null }, { a: null }, { b: 1 })).toEqual([true, false, false])
  })

  test('a default is decoded, and left out where it does not fit', () => {
    const { codecs, warnings } = generated(
      api({
        Size: { type: 'integer', format: 'int64', default: 5 },
        It: loose({
          size: ref('Size'),
          tags: { type: 'array', items: string, default: [] },
          paging: loose({ from: { ...integer, default: 1 } }, { default: {} }),
          note: { ...string, default: null },
          name: { ...string, minLength: 1, default: '' },
        }),
      }),
    )
    expect(decoded(codecs.It, {})).toEqual({ size: 5n, tags: [], paging: { from: 1 } })
    expect(warnings).toEqual([expect.stringContaining('It/properties/name: default is left out')])
  })

  test('in OpenAPI, one codec reads both a request and a response', () => {
    const User = object({ id: { ...integer, readOnly: true }, secret: { ...string, writeOnly: true } })
    expect(takes(generated(api({ User })).codecs.User, { id: 1 }, { secret: 'x' })).toEqual([true, true])
    expect(takes(generated(User).codecs.Api, { id: 1 })).toEqual([false])
  })

  test('what is not checked gets a warning with its place', () => {
    const { codecs, warnings, source } = generated(
      api({
        'a/b': loose(
          {
            far: { $ref: 'other.json#/A' },
            lost: ref('Lost'),
            odd: { ...string, pattern: '(?i', minLength: -1 },
          },
          { dependentRequired: { far: ['odd'] }, if: {}, else: object({ more: string }) },
        ),
      }),
    )
    expect(
      warnings.map((warning) => warning.replace('api.json#/components/schemas/a~1b', '')).sort(),
    ).toEqual([
      '/properties/far: other.json#/A lies outside this document',
      '/properties/lost: #/components/schemas/Lost points to nothing',
      '/properties/odd: minLength is left out: expected at least 0, got -1',
      '/properties/odd: pattern is left out: JavaScript cannot read it',
      ': dependentRequired is left out: no codec stands for it',
      ': if is left out: no codec stands for it',
    ])
    expect(source).toContain('other.json#/A lies outside this document')
    expect(decoded(codecs.AB, { more: 'x' })).toEqual({ more: 'x' })
  })

  test('text stays text', () => {
    const schema = JSON.parse(
      '{"type":"object","description":"*/ throw 1 /*","properties":{"__proto__":{"enum":["\'\\n"],"default":"\'\\n","deprecated":true}}}',
    )
    const { codecs, source } = generated(schema)
    expect(Object.entries(decoded(codecs.Api, {}))).toEqual([['__proto__', "'\n"]])
    expect(source).toContain('@deprecated')
  })
})

describe('combinations', () => {
  const Named = object({ name: string, born: { ...string, format: 'date-time' } })

  test('allOf extends the named schemas, and a wrapper only refers to one', () => {
    const { source, codecs } = generated(
      api({
        Named,
        Pet: {
          allOf: [ref('Named'), object({ owner: { allOf: [ref('Named')], type: 'object', nullable: true } })],
        },
        Short: { allOf: [ref('Named'), { properties: { name: { maxLength: 2 } } }] },
      }),
    )
    expect(source).toContain('Pet = c.struct({ ...Named.props, owner: c.nullable(Named) })')
    const born = '2020-01-01T00:00:00Z'
    expect(takes(codecs.Short, { name: 'ab', born }, { name: 'abc', born }, { name: 1, born })).toEqual([
      true,
      false,
      false,
    ])
  })

  test('a wrapper inside the schema that it wraps needs no name', () => {
    const next = { type: 'object', nullable: true, allOf: [ref('Link')] }
    expect(Object.keys(generated(api({ Link: loose({ next }) })).codecs)).toEqual(['Link'])
  })

  test('branches that only require keys share the properties beside them', () => {
    const { codecs, warnings } = generated(
      api({
        It: loose({ id: integer, slug: string }, { anyOf: [{ required: ['id'] }, { required: ['slug'] }] }),
      }),
    )
    expect(takes(codecs.It, { id: 1 }, { slug: 'a' }, {}, { id: 1, slug: 2 })).toEqual([
      true,
      true,
      false,
      false,
    ])
    expect(decoded(codecs.It, { id: 1, slug: 'a' })).toEqual({ id: 1, slug: 'a' })
    expect(warnings).toEqual([])
  })

  test('many choices side by side are intersected', () => {
    const either = (index) => ({
      anyOf: [object({ [`a${index}`]: integer }), object({ [`b${index}`]: integer })],
    })
    const { codecs, source } = generated(api({ It: { allOf: [0, 1, 2, 3, 4].map(either) } }))
    const value = { a0: 0, b1: 1, a2: 2, b3: 3, a4: 4 }
    expect(source).toContain('c.intersection')
    expect(decoded(codecs.It, value)).toEqual(value)
    expect(takes(codecs.It, { ...value, a4: undefined })).toEqual([false])
  })

  test.each([
    [[object({ a: integer }), object({ a: integer, b: integer })], { a: 1, b: 2 }],
    [[loose({ a: integer }), loose({ b: integer })], { a: 1, b: 2 }],
    [[ref('Small'), { type: 'object', additionalProperties: integer }], { a: 1, b: 2 }],
    [[object({ in: ref('Small') }), object({ in: loose({ b: integer }) })], { in: { a: 1, b: 2 } }],
    [[{ items: ref('Small') }, { items: loose({ b: integer }) }], [{ a: 1, b: 2 }]],
  ])('a union drops nothing that a later member reads: %#', (anyOf, value) => {
    const { It } = generated(api({ It: { anyOf }, Small: loose({ a: integer }) })).codecs
    expect(It.encode(decoded(It, value))).toEqual(value)
  })

  test('a member that nothing fits gets a warning, unless it is false', () => {
    const { warnings } = generated(api({ It: { ...string, anyOf: [{ minLength: 1 }, integer, false] } }))
    expect(warnings).toEqual([expect.stringContaining('It/anyOf/1: this member of a union is left out')])
  })

  test('schemas that extend one another keep their fields', () => {
    const [A, B] = [
      { allOf: [ref('B'), object({ a: string })] },
      { allOf: [ref('A'), object({ b: string })] },
    ]
    const { codecs } = generated(api({ A, B }))
    for (const codec of [codecs.A, codecs.B])
      expect(takes(codec, { a: '', b: '' }, { a: '' }, { b: '' })).toEqual([true, false, false])
  })

  test('oneOf gets a warning only where a value may fit two members', () => {
    const warningsOf = (...oneOf) => generated(api({ It: { oneOf } })).warnings.length
    expect(warningsOf(string, object({ a: integer }), object({ a: string }))).toBe(0)
    expect(warningsOf(object({ a: integer }), object({ b: string }))).toBe(1)
  })
})

describe('discriminators', () => {
  const pets = { Cat: object({ kind: string, lives: integer }), Dog: loose({ bark: string }) }
  const oneOf = [ref('Cat'), ref('Dog')]

  test('without a mapping, the tag is the name of the schema', () => {
    const { codecs, source, warnings } = generated(
      api({ ...pets, Pet: { oneOf, discriminator: { propertyName: 'kind' } } }),
    )
    expect(source).toContain("c.taggedUnion('kind'")
    expect(takes(codecs.Pet, { kind: 'Cat', lives: 9 }, { kind: 'Cat' }, { kind: 'Dog' }, {})).toEqual([
      true,
      false,
      true,
      false,
    ])
    expect(warnings).toEqual([])
  })

  test('a mapping gives tags by reference or by name', () => {
    const mapping = { cat: ref('Cat').$ref, dog: 'Dog', puppy: 'Dog' }
    const { Pet } = generated(
      api({ ...pets, Pet: { oneOf, discriminator: { propertyName: 'kind', mapping } } }),
    ).codecs
    expect(takes(Pet, { kind: 'cat', lives: 9 }, { kind: 'puppy' }, { kind: 'Dog' })).toEqual([
      true,
      true,
      false,
    ])
  })

  test('members with their own tags are used as they are', () => {
    const [Cat, Dog] = ['cat', 'dog'].map((tag) => object({ kind: { const: tag } }))
    const { source } = generated(
      api({ Cat, Dog, Pet: { oneOf, discriminator: { propertyName: 'kind' } } }, '3.1.0'),
    )
    expect(source).toContain("Pet = c.taggedUnion('kind', [Cat, Dog])")
  })

  const discriminator = { propertyName: 'kind' }
  const tagged = (kind) => object({ kind: { const: kind } })

  test.each([
    [{ Cat: tagged('Cat'), Dog: tagged('Dog'), Pet: { oneOf } }],
    [{ Cat: tagged('Cat'), Dog: tagged('Dog'), Pet: { oneOf, discriminator } }],
    [{ Cat: loose({}), Dog: loose({}), Pet: { oneOf, discriminator } }],
    [{ Cat: { allOf: [ref('Pet')] }, Dog: { allOf: [ref('Pet')] }, Pet: loose({}, { discriminator }) }],
  ])('a member that is a union has the tags of its own members: %#', (schemas) => {
    const It = { oneOf: [ref('Pet'), ref('Car')], discriminator }
    const { codecs, warnings } = generated(api({ ...schemas, Car: tagged('car'), It }))
    const values = ['Cat', 'Dog', 'car', 'Cow'].map((kind) => ({ kind }))
    expect([takes(codecs.It, ...values), warnings]).toEqual([[true, true, true, false], []])
  })

  test('a member or a tag that is lost gets a warning', () => {
    const It = { oneOf: [ref('Pet')], discriminator: { ...discriminator, mapping: { dog: 'Dog' } } }
    expect(
      generated(api({ Cat: tagged('cat'), Dog: loose({}), Pet: { anyOf: oneOf }, It })).warnings,
    ).toEqual([
      expect.stringContaining('It: the tag "dog" is left out'),
      expect.stringContaining('Pet/anyOf/0: this member of a union is left out'),
    ])
  })

  test.each([{}, { discriminator }])(
    'a subtype with its tag spreads only itself, and gets no name: %o',
    (more) => {
      const { codecs, source, warnings } = generated(
        api({
          Pet: object({ kind: string, name: string }, { discriminator }),
          Cat: { allOf: [ref('Pet'), object({ lives: integer })], ...more },
          Lion: { allOf: [ref('Cat'), object({ mane: string })] },
        }),
      )
      expect(source).toContain("c.struct({ ...Lion.props, kind: c.literal('Lion') })")
      expect([Object.keys(codecs).filter((name) => /.Pet$/.test(name)), warnings]).toEqual([[], []])
    },
  )

  test.each([{}, { oneOf }])('a parent reads as the subtype that its tag names: %o', (more) => {
    const { codecs, source, warnings } = generated(
      api({
        Pet: object(
          { pet_type: string, name: string },
          { discriminator: { propertyName: 'pet_type' }, ...more },
        ),
        Cat: { allOf: [ref('Pet'), object({ lives: integer })] },
        Dog: { allOf: [ref('Pet'), loose({ friend: ref('Pet') })] },
      }),
      { camel: true },
    )
    const friend = { pet_type: 'Cat', name: 'b', lives: 9 }
    expect(decoded(codecs.Pet, { pet_type: 'Dog', name: 'a', friend })).toEqual({
      petType: 'Dog',
      name: 'a',
      friend: { petType: 'Cat', name: 'b', lives: 9 },
    })
    expect(takes(codecs.Pet, { pet_type: 'Cat', name: 'a' }, { pet_type: 'Pet', name: 'a' })).toEqual([
      false,
      !more.oneOf,
    ])
    expect(source).toContain('Cat = c.struct({ ...PetBase.props, lives: c.int })')
    expect(warnings).toEqual([])
  })
})

describe('documents', () => {
  const namesIn = (...args) => Object.keys(generated(...args).codecs).sort()

  test('the root is named by the option, its title or its file', () => {
    expect(namesIn({ ...string, title: 'a title' }, { name: 'Given' })).toEqual(['Given'])
    expect(namesIn({ ...string, title: 'a title' })).toEqual(['ATitle'])
    expect(namesIn(string, { file: 'in/order-line.schema.json' })).toEqual(['OrderLine'])
    expect(namesIn(string, { file: 'standard input' })).toEqual(['Schema'])
    expect(namesIn({ $defs: { a: string } })).toEqual(['A'])
    expect(namesIn({ swagger: '2.0', definitions: { pet: string } })).toEqual(['Pet'])
  })

  test('only takes either name, and brings what that refers to', () => {
    const document = api({
      'pull-request': object({ by: ref('user') }),
      user: string,
      other: { not: string },
    })
    expect(namesIn(document, { only: ['pull-request'] })).toEqual(['PullRequest', 'User'])
    expect(generated(document, { only: ['PullRequest'] }).warnings).toEqual([])
    expect(() => generated(document, { only: ['PulRequest'] })).toThrow('did you mean "PullRequest"?')
  })

  test.each([[[]], ['text'], [null], [api({})]])('%j is refused', (document) => {
    expect(() => generated(document)).toThrow(Failure)
  })

  test.each([
    [{ asyncapi: '2.6.0', components: { schemas: { A: string } } }],
    [{ User: object({ name: string }) }],
    [{ title: 'Dune', pages: 412 }],
    [api({ User: { name: string } })],
  ])('%j, which limits nothing, gets a warning and a comment', (document) => {
    const { source, warnings } = generated(document)
    expect(warnings).toEqual([expect.stringContaining('is no keyword of JSON Schema')])
    expect(source).toContain('is no keyword of JSON Schema')
  })

  test.each([
    [{ title: 'Age', type: 'number', required: true, default: 3 }, true],
    [{ $schema: 'https://json-schema.org/draft/2020-12/schema', type: 'number' }, false],
    [object({ a: string }), false],
    [api({}), false],
  ])('%j could be a sample too: %s', (document, answer) => expect(couldBeSample(document)).toBe(answer))

  test('repeated objects and tagged members are named', () => {
    const address = () => object({ street: string, city: string, zip: string, country: string })
    const member = (tag) => object({ type: { const: tag }, at: integer, [tag]: string })
    const document = api({
      User: object({ address: address() }),
      Shop: object({ address: address() }),
      Event: { oneOf: [member('click'), member('key')] },
    })
    expect(namesIn(document)).toEqual(['Address', 'ClickEvent', 'Event', 'KeyEvent', 'Shop', 'User'])
  })

  test('older drafts have their own ids, and ignore what stands beside a reference', () => {
    const { codecs, warnings } = generated({
      $schema: 'http://json-schema.org/draft-04/schema#',
      ...object({ a: { $ref: '#count', maximum: 1 } }),
      definitions: { n: { id: '#count', ...integer } },
    })
    expect(takes(codecs.Api, { a: 2 }, { a: 'x' })).toEqual([true, false])
    expect(warnings).toEqual([expect.stringContaining('#/properties/a: the constraints beside $ref')])
  })

  test.each([
    [{ $schema: 'https://json-schema.org/draft/2020-12/schema' }, true],
    [api({}), true],
    [{ swagger: 2, paths: {} }, true],
    [object({ a: string }), true],
    [{ type: 'array', items: string }, true],
    [{ definitions: { a: string } }, true],
    [{ $schema: 'https://biomejs.dev/schemas/2.0.0/schema.json', linter: { enabled: true } }, false],
    [{ $schema: './schema.json', type: 'object' }, false],
    [{ type: 'Feature', properties: { name: 'x' }, geometry: null }, false],
    [{ type: 'object', id: 7, name: 'chair' }, false],
    [{ title: 'Cart', items: [{ type: 'book' }] }, false],
    [{ properties: { colour: 'red' } }, false],
    [{ openapi: '3.1.0', status: 'up' }, false],
    [[string], false],
    [{}, false],
  ])('%j looks like a schema: %s', (document, answer) => expect(looksLikeSchema(document)).toBe(answer))
})

describe('hostile schemas', () => {
  const nested = (depth, wrap) => Array.from({ length: depth }).reduce(wrap, string)
  const read = (document) => readSchema(document, { file: 'f', name: undefined, only: [] })

  test.each([
    [{ A: ref('A') }],
    [{ A: ref('B'), B: ref('A') }],
    [{ A: { anyOf: [string, ref('B')] }, B: { oneOf: [integer, ref('A')] } }],
    [{ A: { allOf: [ref('B'), string] }, B: { allOf: [ref('A'), string] } }],
  ])('a circle that reads nothing is cut: %j', (schemas) => {
    const { codecs, warnings } = generated(api(schemas))
    expect(takes(codecs.A, 'x')).toEqual([true])
    expect(warnings.join()).toContain('refers to itself without reading anything')
  })

  test('a merge that holds itself ends', () => {
    const { Tree } = generated(
      api({ Tree: loose({ size: integer, child: { allOf: [ref('Tree'), { required: ['size'] }] } }) }),
    ).codecs
    expect(
      takes(Tree, { child: { size: 1, child: { size: 2 } } }, { child: { size: 1, child: {} } }),
    ).toEqual([true, false])
  })

  test('depth is cut off', () => {
    expect(read(nested(10_000, (inner) => object({ inner }))).warnings[0].message).toContain(
      'more than 64 deep',
    )
  })

  test('shared parts, as from YAML aliases, are written once', () => {
    expect(print(read(nested(50, (part) => object({ a: part, b: part })))).length).toBeLessThan(20_000)
    expect(read({ const: nested(50, (part) => [part, part]) }).warnings[0].message).toContain('too large')
  })

  test('combinations are bounded', () => {
    const twice = (part) => ({ anyOf: ['a', 'b'].map((key) => ({ allOf: [part], required: [key] })) })
    expect(read(nested(30, twice)).warnings.at(-1).message).toContain('too many combinations')
  })

  test('the search for tags is bounded', () => {
    const discriminator = { propertyName: 'kind' }
    const twice = (part) => ({ oneOf: [{ allOf: [part] }, { allOf: [part] }], discriminator })
    expect(
      read(nested(30, twice))
        .warnings.map(({ message }) => message)
        .join(),
    ).toContain('too many combinations')
  })

  test('a pattern that never ends is given up', () => {
    const slow = { ...string, pattern: '^(a+)+$', default: `${'a'.repeat(80)}!` }
    expect(read(loose({ slow })).warnings[0].message).toContain('default is left out')
  })
})

test('every module above compiles', () => {
  expect(sources.size).toBeGreaterThan(40)
  expect(typeErrorsOf([...sources])).toEqual([])
})
