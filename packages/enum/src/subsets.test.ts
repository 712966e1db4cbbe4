import * as c from '@unmarshal/core'
import { failure } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { enumByName, enumByValue, flags } from './index.ts'

enum Access {
  Read = 1,
  Write = 2,
  Admin = 4,
}

test("a subset of a numeric enum does not have the removed members' reverse mappings", () => {
  const { Write, ...rest } = Access
  for (const codec of [enumByValue(rest), enumByName(rest), flags(rest)]) expect(codec.values).toEqual([1, 4])
  for (const input of ['Write', Write, '2'])
    for (const codec of [enumByValue(rest), enumByName(rest)])
      expect(c.isLeft(codec.decode(input))).toBe(true)
  expect(failure(flags(rest), ['Write', 'Read', '2']).map(({ path }) => path)).toEqual([[0], [2]])
})

test('the same holds for negative, fractional and shared values, and beside string members', () => {
  enum Mixed {
    Zero = 0,
    Minus = -1,
    Half = 0.5,
    One = 1,
    Uno = One,
    Text = 'text',
  }
  const { Minus: _minus, Half: _half, Uno: _uno, ...rest } = Mixed
  expect(enumByValue(rest).values).toEqual([0, 1, 'text'])
})

test('a plain object keeps its numeric keys', () => {
  expect(enumByValue({ 404: 'NotFound', 500: 'Failed' }).values).toEqual(['NotFound', 'Failed'])
  expect(enumByValue({ 1: 'uno', one: 1 }).values).toEqual(['uno', 1])
  expect(enumByName({ 1: 'a', a: '1' }).values).toEqual(['a', '1'])
})
