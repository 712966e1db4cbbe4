import * as c from '@unmarshal/core'
import { toJsonSchema } from '@unmarshal/json-schema'
import { at } from '@unmarshal/path'
import { lowerCase, maxLength, minLength, nonEmpty, normalize, pattern, trim } from '@unmarshal/refine'
import Ajv from 'ajv'
import Ajv2020 from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { expect, test } from 'vitest'
import { damageValue } from './damage.ts'
import { Random, SEEDS } from './random.ts'
import { specimen } from './specimens/specimen.ts'

// All of Ajv's strict mode but for tuples, which it takes only with `closedTuples`.
const options = { ownProperties: true, strict: true, strictTuples: false }

test.each([
  ['draft-2020-12', Ajv2020, 'wire'],
  ['draft-07', Ajv, 'wire'],
  ['openapi-3.0', Ajv, 'wire'],
  ['draft-2020-12', Ajv2020, 'decoded'],
])('under %s, Ajv and the codec agree (%#)', (target, Validator, side) => {
  const ajv = addFormats(new Validator(options))
  const counts = { taken: 0, refused: 0 }
  for (let seed = 0; seed < SEEDS; seed++) {
    const random = new Random(seed)
    const { codec, wire } = specimen(random, true)
    let schema = {}
    try {
      schema = toJsonSchema(codec, { target, side })
    } catch (error) {
      // Dates, bigints and tuples have no words there.
      if (target === 'openapi-3.0' || side === 'decoded') continue
      throw error
    }
    // Ajv passes over a property named __proto__, and does not always miss one with an empty name.
    if (/[{,]"(__proto__)?":/.test(JSON.stringify(schema))) continue
    const validate = ajv.compile(schema)
    for (let round = 0; round < 30; round++) {
      const sound = side === 'wire' ? wire() : c.decodeOrThrow(codec, wire())
      const input = round % 3 ? damageValue(random, sound) : sound
      const isTaken = side === 'wire' ? c.isRight(codec.decode(input)) : codec.is(input)
      // On the decoded side, a schema cannot know the checks behind `map`, or the bits of flags.
      if (side === 'wire' || isTaken)
        expect(
          validate(input),
          `seed ${seed}: ${JSON.stringify(input)} under ${JSON.stringify(schema)}`,
        ).toBe(isTaken)
      counts[isTaken ? 'taken' : 'refused']++
    }
  }
  expect(counts.taken).toBeGreaterThan(SEEDS * 2.5)
  expect(counts.refused).toBeGreaterThan((SEEDS * 5) / 3)
})

test("with closedTuples, all of Ajv's strict mode takes indices and tuples that are open", () => {
  const Row = c.struct({ x: at('r[1]', c.int), pair: c.tuple([c.int, c.optional(c.int)], { rest: c.int }) })
  for (const [target, Validator] of [
    ['draft-2020-12', Ajv2020],
    ['draft-07', Ajv],
  ]) {
    const validate = new Validator({ strict: true }).compile(
      toJsonSchema(Row, { target, closedTuples: true }),
    )
    const inputs = [
      [[null, 1], [1]],
      [
        [0, 1],
        [1, 2],
      ],
      [[0, 'x'], [1]],
      [[0], [1]],
      [[0, 1, 2], [1]],
    ]
    expect(inputs.map(([r, pair]) => validate({ r, pair }))).toEqual([true, true, false, false, false])
  }
})

test('several patterns agree with the codec, also beyond the basic plane', () => {
  const Two = c.pipe(c.string, pattern(/^.{2}$/), pattern(/^[^a]/))
  const validate = new Ajv2020({ strict: true }).compile(toJsonSchema(Two))
  const texts = ['😀', '😀😀', 'bb', 'ab']
  expect(texts.map((text) => validate(text))).toEqual(texts.map(Two.is))
})

test.each([
  [c.pipe(c.string, trim(), nonEmpty()), { minLength: 1 }],
  [c.pipe(c.string, trim(), minLength(3), maxLength(5)), { minLength: 3 }],
  [c.pipe(c.string, lowerCase(), minLength(3), maxLength(5)), { minLength: 1, maxLength: 5 }],
  [c.pipe(c.string, normalize(String), minLength(3)), {}],
  [c.pipe(c.array(c.unknown), c.filter(Boolean), minLength(2), maxLength(3)), { minItems: 2 }],
])('where a check is left out, the bounds that must hold on the wire stay (%#)', (codec, bounds) => {
  const {
    $schema: _,
    type: _type,
    items: _items,
    ...keywords
  } = toJsonSchema(codec, { allowInexpressible: true })
  expect(keywords).toEqual(bounds)
  expect(() => toJsonSchema(codec)).toThrow('cannot express')
})
