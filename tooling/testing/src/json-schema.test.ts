import * as c from '@unmarshal/core'
import { toJsonSchema } from '@unmarshal/json-schema'
import Ajv from 'ajv'
import Ajv2020 from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { expect, test } from 'vitest'
import { damageValue } from './damage.ts'
import { Random } from './random.ts'
import { specimen } from './specimens/specimen.ts'

const options = { ownProperties: true, strictTypes: false, strictTuples: false }

test.each([
  ['draft-2020-12', Ajv2020, 'wire'],
  ['draft-07', Ajv, 'wire'],
  ['openapi-3.0', Ajv, 'wire'],
  ['draft-2020-12', Ajv2020, 'decoded'],
])('under %s, Ajv and the codec agree (%#)', (target, Validator, side) => {
  const ajv = addFormats(new Validator(options))
  const counts = { taken: 0, refused: 0 }
  for (let seed = 0; seed < 600; seed++) {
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
  expect(counts.taken).toBeGreaterThan(1500)
  expect(counts.refused).toBeGreaterThan(1000)
})
