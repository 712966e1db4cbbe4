import * as c from '@unmarshal/core'
import Ajv from 'ajv'
import Ajv2019 from 'ajv/dist/2019.js'
import Ajv2020 from 'ajv/dist/2020.js'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fromJsonSchema, toJsonSchema } from './index.ts'

const COUNT = Number(process.env.SCHEMA_CASES ?? 40)

const key = fc.constantFrom('a', 'b', 'ab')
const count = fc.nat(3)
const scalar = fc.constantFrom(null, true, 0, 1, 1.5, 2, -3, '', 'a', 'ab', '😀')
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    fc.array(tie('value'), { maxLength: 3 }),
    dictionary(tie('value')),
  ),
}))
function dictionary(item) {
  return fc.dictionary(key, item, { maxKeys: 3, noNullPrototype: true })
}
const type = fc.constantFrom('null', 'boolean', 'integer', 'number', 'string', 'array', 'object')
const keys = fc.uniqueArray(key, { minLength: 1 })
const each = (names, arbitrary) => names.split(' ').map((name) => fc.record({ [name]: arbitrary }))

/** `inside` makes the schemas of a value's parts, which may lead back to the root. */
const keywordsOf = (target, schema, inside) => {
  const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 })
  const common = [
    ...each('type', type),
    ...each('enum', fc.uniqueArray(value, { minLength: 1, maxLength: 3, selector: JSON.stringify })),
    ...each('minimum maximum minLength maxLength minItems maxItems minProperties maxProperties', count),
    ...each('multipleOf', fc.constantFrom(0.5, 2)),
    ...each('pattern', fc.constantFrom('^a', 'b$', '^.$')),
    ...each('uniqueItems', fc.boolean()),
    ...each('required', keys),
    ...each('properties properties', dictionary(inside)),
    ...each('items additionalProperties', inside),
    ...each('allOf anyOf oneOf', some(schema)),
    ...each('not', schema),
  ]
  if (target === 'openapi-3.0')
    return [
      ...common,
      fc.record({ type: type.filter((name) => name !== 'null'), nullable: fc.constant(true) }),
    ]
  const later = [
    ...each('type', fc.uniqueArray(type, { minLength: 1, maxLength: 3 })),
    ...each('const', value),
    ...each('exclusiveMinimum exclusiveMaximum', count),
    ...each('patternProperties', dictionary(inside)),
    ...each('propertyNames', inside),
    // Ajv takes an empty array for one that `contains` something, where it also has a schema for each index.
    fc.record({ contains: inside, minItems: fc.constant(1) }),
    // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
    fc.record({ if: schema, then: schema, else: schema }, { requiredKeys: ['if'] }),
  ]
  const tuple =
    target === 'draft-2020-12'
      ? fc.record({ prefixItems: some(inside) })
      : fc.record({ items: some(inside), additionalItems: inside }, { requiredKeys: ['items'] })
  const dependent =
    target === 'draft-07'
      ? each('dependencies', dictionary(fc.oneof(keys, schema)))
      : [...each('dependentRequired', dictionary(keys)), ...each('dependentSchemas', dictionary(schema))]
  return [...common, ...later, tuple, ...dependent]
}

const documents = (target) => {
  const level = (depth, leaf) => {
    if (!depth) return fc.oneof(leaf, fc.record({ type }))
    const schema = level(depth - 1, leaf)
    const inside = fc.oneof(
      { arbitrary: schema, weight: 5 },
      { arbitrary: fc.constant({ $ref: '#' }), weight: 1 },
    )
    const keywords = fc.array(fc.oneof(...keywordsOf(target, schema, inside)), { minLength: 1, maxLength: 3 })
    // A later `type` must not take the place of the one that `nullable` belongs to.
    return keywords.map((all) => Object.assign({}, ...all, ...all.filter((one) => one.nullable)))
  }
  const shared = level(1, fc.boolean())
  const root = level(3, fc.oneof(fc.boolean(), fc.constant({ $ref: '#/definitions/shared' })))
  return fc.tuple(root, shared).map(([schema, shared]) => ({ ...schema, definitions: { shared } }))
}

const options = {
  strict: false,
  validateSchema: false,
  meta: false,
  code: { optimize: false },
  allErrors: true,
}
const VALIDATORS = { 'draft-2020-12': Ajv2020, 'draft-2019-09': Ajv2019, 'draft-07': Ajv, 'openapi-3.0': Ajv }
const byAjv = (schema, target) => {
  const ajv = new VALIDATORS[target](options)
  // Its record of what was evaluated throws on some of these schemas. The test suite covers `unevaluated…`.
  ajv.opts.unevaluated = false
  return ajv.compile(schema)
}

const written = (codec, target) => {
  try {
    return toJsonSchema(codec, { target })
  } catch (error) {
    expect(error.message).toMatch(/cannot express the keyword/)
    return undefined
  }
}

test.each(Object.keys(VALIDATORS))(
  'in %s, Ajv and the codec agree, also on what is written of it',
  (target) => {
    const inputs = fc.sample(value, { seed: 1, numRuns: 40 })
    const counts = { taken: 0, refused: 0, 'draft-2020-12': 0, 'draft-07': 0, 'openapi-3.0': 0 }
    for (const [index, schema] of fc.sample(documents(target), { seed: 2, numRuns: COUNT }).entries()) {
      const codec = fromJsonSchema(schema, { target })
      const verdicts = inputs.map((input) => c.isRight(codec.decode(input)))
      const disputed = (takes) => inputs.filter((input, at) => takes(input) !== verdicts[at])
      const text = JSON.stringify(schema)
      expect(disputed(byAjv(schema, target)), text).toEqual([])
      for (const verdict of verdicts) counts[verdict ? 'taken' : 'refused']++

      const other = ['draft-2020-12', 'draft-07', 'openapi-3.0'][index % 3]
      const again = written(codec, other)
      if (!again) continue
      counts[other]++
      expect(disputed(fromJsonSchema(again, { target: other }).is), `${other}: ${text}`).toEqual([])
      // Ajv does not know the boolean bounds of OpenAPI.
      if (!/"exclusiveM..imum":true/.test(JSON.stringify(again)))
        expect(disputed(byAjv(again, other)), `${other}: ${text}`).toEqual([])
    }
    for (const [name, count] of Object.entries(counts)) expect(count, name).toBeGreaterThan(COUNT / 50)
  },
)
