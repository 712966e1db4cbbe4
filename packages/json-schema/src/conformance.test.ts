import { readFileSync } from 'node:fs'
import * as c from '@unmarshal/core'
import { sharedData } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { fromJsonSchema, toJsonSchema } from './index.ts'

const file = sharedData('json-schema-conformance.json')

test.skipIf(!file)('the JSON Schema Test Suite, also once written and read again', () => {
  const groups = Object.values(JSON.parse(readFileSync(file, 'utf8'))).flat()
  const counts = { checked: 0, refused: 0 }
  for (const { description, schema, tests } of groups) {
    let codec = c.unknown
    try {
      codec = fromJsonSchema(schema)
    } catch (error) {
      expect(error.message, description).toMatch(/is not in this schema, and nothing is fetched/)
      counts.refused += tests.length
      continue
    }
    const again = fromJsonSchema(toJsonSchema(codec))
    for (const { data, valid, description: name } of tests) {
      const verdicts = [c.isRight(codec.decode(data)), again.is(data)]
      expect(verdicts, `${description}: ${name}`).toEqual([valid, valid])
      counts.checked++
    }
  }
  expect(counts).toEqual({ checked: 1244, refused: 17 })
})
