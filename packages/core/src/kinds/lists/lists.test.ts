import { decoded, encoded, problems } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import * as c from '../../index.ts'

test('arrays and tuples', () => {
  expect(problems(c.array(c.int), [1, 'a', 2, null])).toEqual([
    '$[1]: expected an integer, got "a"',
    '$[3]: expected an integer, got null',
  ])
  expect(problems(c.array(c.int), Array(1))).toEqual(['$[0]: expected an integer, got nothing'])
  const Pair = c.tuple([c.string, c.numberFromString])
  expect(encoded(Pair, decoded(Pair, ['a', '1']))).toEqual(['a', '1'])
  expect(problems(Pair, ['a', '1', 2])).toEqual(['$: expected 2 items, got 3'])
})

test('validItems hands over what it drops, with its wire path', () => {
  const drops = []
  const Some = c.struct({
    list: c.validItems(c.int, { onDrop: (errors, index) => drops.push([index, c.formatErrors(errors)]) }),
  })
  expect(c.decodeOrThrow(Some, { list: [1, 'a', 3] })).toEqual({ list: [1, 3] })
  expect(drops).toEqual([[1, '$.list[1]: expected an integer, got "a"']])
  c.decodeOrThrow(Some, { list: Array(300).fill(null) })
  expect(drops).toHaveLength(301)
})

test('a member of a union that was not taken has dropped nothing', () => {
  const drops = []
  const list = c.validItems(c.int, { onDrop: (errors) => drops.push(errors) })
  const Either = c.union([c.struct({ list, k: c.literal(1) }), c.struct({ k: c.literal(2) })])
  expect(decoded(Either, { list: ['a'], k: 2 })).toEqual({ k: 2 })
  expect(drops).toEqual([])
})
