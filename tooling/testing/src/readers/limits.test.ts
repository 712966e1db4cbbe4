// Law 8: data past a limit is a Left, and never a shorter result. This file runs with a heap of 256 MB.
import { getHeapStatistics } from 'node:v8'
import * as c from '@unmarshal/core'
import { describe, expect, test } from 'vitest'
import { outcomeOf } from '../index.ts'
import { READERS } from './table.ts'

test('the heap is capped', () => {
  expect(getHeapStatistics().heap_size_limit).toBeLessThan(320 * 2 ** 20)
})

const cases = READERS.flatMap((reader) =>
  reader.limits.map((limit) => [reader.name, limit.name, reader, limit]),
)

describe.each(cases)('%s, %s', (_reader, _limit, reader, { max, code, codec, options, make }) => {
  test('input at the limit is read whole', async () => {
    const { input, value } = make(max, reader.write)
    expect((await reader.read(codec, input, options)).map(outcomeOf)).toEqual([{ value }])
  })

  test('input just past the limit is a Left that names it', async () => {
    const results = await reader.read(codec, make(max + 1, reader.write).input, options)
    expect(results.filter(c.isRight)).toEqual([])
    expect(c.issues(results[0].left)).toMatchObject([{ code, params: { max } }])
  })
})

test.each(READERS.filter(({ limits }) => limits.some(({ code }) => code === 'too_many_aliases')))(
  '$name survives aliases that would fill the heap twice',
  async (reader) => {
    const { codec, make } = reader.limits.find(({ name }) => name === 'aliased characters')
    const [result] = await reader.read(codec, make(500_000_000).input)
    expect(c.issues(result.left)).toMatchObject([{ code: 'too_many_aliases' }])
  },
)

test.each(READERS.filter(({ name }) => !/^(form|env)$/.test(name)))(
  '$name needs little memory for many objects with one numeric key',
  async (reader) => {
    const wire = JSON.parse(`[${Array(40_000).fill('{"999":1}')}]`)
    const [result] = await reader.read(c.array(c.record(c.string, c.int)), reader.write(wire))
    expect(result.right).toHaveLength(40_000)
    expect(Object.getOwnPropertyDescriptors(result.right[0])).toEqual(
      Object.getOwnPropertyDescriptors(wire[0]),
    )
  },
)
