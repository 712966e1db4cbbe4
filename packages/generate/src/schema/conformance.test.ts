import { readFileSync } from 'node:fs'
import * as c from '@unmarshal/core'
import { loadModule, sharedData, typeErrorsOf } from '@unmarshal/testing'
import { describe, expect, test } from 'vitest'
import { print } from '../print/module.ts'
import { readSchema } from './read-schema.ts'

const suite = sharedData('json-schema-conformance.json')

describe.skipIf(!suite)('the JSON Schema test suite', () => {
  const groups = Object.values(suite ? JSON.parse(readFileSync(suite, 'utf8')) : {})
    .flat()
    .map((group) => {
      const model = readSchema(group.schema, { file: 'schema.json', name: 'Root', only: [] })
      return { ...group, source: print(model), isExact: model.warnings.length === 0 }
    })

  test('valid data is taken, and invalid data is refused unless there was a warning', () => {
    const wrong = groups.flatMap(({ description, tests, source, isExact }) => {
      const { Root } = loadModule(source)
      return tests
        .filter(({ data, valid }) => (valid || isExact) && c.isRight(Root.decode(data)) !== valid)
        .map((one) => `${description}: ${one.description}`)
    })
    expect(wrong).toEqual([])
    expect(groups.filter(({ isExact }) => isExact).length).toBeGreaterThanOrEqual(237)
  })

  test('every module compiles', () => {
    expect(typeErrorsOf([...new Set(groups.map(({ source }) => source))])).toEqual([])
  })
})
