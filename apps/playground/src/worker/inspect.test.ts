import { expect, test } from 'vitest'
import { inspect } from './inspect.ts'

test('values that JSON lacks show for what they are', () => {
  expect(inspect({ a: 1n, 'b c': [new Date(0)], d: {} })).toEqual({
    text: '{ a: 1n, "b c": [new Date("1970-01-01T00:00:00.000Z")], d: {} }',
    isCut: false,
  })
})

test('a key __proto__ is written so that it would be a key', () => {
  expect(inspect(JSON.parse('{"__proto__":7}')).text).toBe('{ ["__proto__"]: 7 }')
})

test('long lists, long strings and deep values are cut, and say so', () => {
  const deep = JSON.parse(`${'['.repeat(500)}${']'.repeat(500)}`)
  for (const value of [Array(1000).fill(1), 'x'.repeat(1000), deep]) {
    const { text, isCut } = inspect(value)
    expect(isCut).toBe(true)
    expect(text).toMatch(/\/\* (700|1) more \*\/|x…"/)
  }
})
