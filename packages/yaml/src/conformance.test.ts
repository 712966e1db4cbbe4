import { readFileSync } from 'node:fs'
import { isDeepStrictEqual } from 'node:util'
import * as c from '@unmarshal/core'
import { sharedData } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { decodeDocuments } from './index.ts'

const file = sharedData('yaml-conformance.json')

const untagged = (value) =>
  JSON.parse(JSON.stringify(value), (_, item) =>
    item && Object.keys(item).join() === 'tag,value' ? item.value : item,
  )

test.skipIf(!file)('the YAML test suite: every document is read, and every error is a Left', () => {
  const cases = Object.entries(JSON.parse(readFileSync(file, 'utf8')))
  const wrong = cases.filter(([, { yaml, error, documents }]) => {
    const results = [...decodeDocuments(c.unknown, yaml, { tags: 'keep' })]
    if (error) return !results.some(c.isLeft)
    if (!documents) return false
    // Empty documents are skipped, and the suite has them as null.
    const [actual, expected] = [results.map(({ right = 'Left' }) => untagged(right)), documents].map((all) =>
      all.filter((value) => value !== null),
    )
    return !isDeepStrictEqual(actual, expected)
  })
  expect(cases.length).toBeGreaterThan(300)
  expect(wrong.map(([name]) => name)).toEqual([])
})
