import { decoded, encoded, failure, problems, withSettings } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import * as c from '../../index.ts'

test.each([
  [c.string, 'a', 1, 'a string, got 1'],
  [c.string, '', undefined, 'a string, got nothing'],
  [c.number, -1.5, Number.NaN, 'a number, got NaN'],
  [c.number, 0, Infinity, 'a number, got Infinity'],
  [c.number, -0, -Infinity, 'a number, got -Infinity'],
  [c.number, Number.MAX_VALUE, '1', 'a number, got "1"'],
  [c.int, 2 ** 53 - 1, 1.5, 'an integer, got 1.5'],
  [c.boolean, false, 'true', 'a boolean, got "true"'],
  [c.null, null, [], 'null, got an array'],
  [c.literal('open', 0), 0, 'opne', 'one of "open", 0, got "opne"; did you mean "open"?'],
  [c.bigint, 2n ** 70n, '1', 'an integer, got "1"'],
])('scalar %#', (codec, good, bad, message) => {
  expect(encoded(codec, decoded(codec, good))).toBe(good)
  expect([codec.is(good), codec.is(bad)]).toEqual([true, false])
  expect(problems(codec, bad)).toEqual([`$: expected ${message}`])
})

test('no integer is rounded silently', () => {
  expect(problems(c.bigint, 1e30)[0]).toContain('up to maxDigits digits')
  expect(decoded(c.bigint, 2 ** 53 - 1)).toBe(9007199254740991n)
  expect(c.bigint.is(1)).toBe(false)
  for (const codec of [c.bigint, c.int])
    expect(failure(codec, 2 ** 53)).toMatchObject([
      { code: 'unsafe_integer', message: expect.stringContaining('json()') },
    ])
  expect(problems(c.numberFromString, '9007199254740993')[0]).toContain('bigintFromString')
})

test('a number that JSON would turn into null is not encoded', () => {
  expect(() => c.number.encode(Number.NaN)).toThrow('cannot encode: expected a finite number, got NaN')
})

test('numbers in strings', () => {
  for (const text of ['', ' 1', '0x10', '1,5', 'Infinity', '1e999', '1_0', '1\n'])
    expect(failure(c.numberFromString, text)[0].code).toBe('invalid_format')
  for (const text of ['-0', '1.2345678901234568e18', '1e21', '.5', '+7']) {
    const value = decoded(c.numberFromString, text)
    expect(value).toBe(Number(text))
    expect(decoded(c.numberFromString, encoded(c.numberFromString, value))).toBe(value)
  }
  expect(decoded(c.booleanFromString, 'false')).toBe(false)
  expect(failure(c.booleanFromString, 'no')).toHaveLength(1)
})

test('an integer in a string has at most 1,000 digits', () => {
  expect(decoded(c.bigintFromString, `-${'9'.repeat(1000)}`)).toBe(1n - 10n ** 1000n)
  expect(problems(c.bigintFromString, '9'.repeat(1001))[0]).toContain('more than 1000 digits')
  expect(withSettings({ maxDigits: 1001 }, () => decoded(c.bigintFromString, '9'.repeat(1001)))).toBe(
    10n ** 1001n - 1n,
  )
})
