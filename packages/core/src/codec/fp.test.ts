import { either, function as functions } from 'fp-ts'
import { expect, test } from 'vitest'
import * as c from '../index.ts'

test('results are those of fp-ts', () => {
  for (const value of [1, undefined, { _tag: 'Left' }]) {
    expect([c.left(value), c.right(value)]).toStrictEqual([either.left(value), either.right(value)])
    for (const result of [either.left(value), either.right(value)])
      expect([c.isLeft(result), c.isRight(result)]).toEqual([either.isLeft(result), either.isRight(result)])
  }
})

test.each([0, 1, 2, 9, 19])('pipe runs %i steps as fp-ts does, each with one argument', (count) => {
  const steps = Array.from(
    { length: count },
    (_, index) =>
      (...given) =>
        `${index}(${given})`,
  )
  expect(c.pipe('x', ...steps)).toBe(functions.pipe('x', ...steps))
})
