// Large unions and long lists of keys are indexed. Each test compares that with a form of the schema that is not.
import * as c from '@unmarshal/core'
import { failure } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { fromJsonSchema } from '../index.ts'

const range = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const byKey = (count, make) => Object.fromEntries(range(count, (n) => [`k${n}`, make(n)]))

const SCALARS = [0, 1, 1n, 3, 11, 99, '1', 'a', null, [1], [2], { id: 1 }, { id: 99 }, {}]
const VALUES = [...SCALARS, ...SCALARS.flatMap((kind) => [{ kind }, { kind, extra: 1 }]), { extra: 1 }]

test.each([
  [
    [
      ...range(12, (n) => ({ const: n })),
      { enum: [3, 3, null, [1]] },
      { const: { id: 1 } },
      { type: 'string' },
    ],
  ],
  [[...range(12, (n) => ({ properties: { kind: { enum: [n, [n]] } } })), { required: ['extra'] }]],
  [range(12, (n) => ({ type: 'object', required: ['kind'], properties: { kind: { const: n % 10 } } }))],
])('an indexed union accepts what a plain one does (%#)', (members) => {
  const hidden = members.map((member) => ({ if: true, else: false, not: { not: member } }))
  for (const keyword of ['anyOf', 'oneOf']) {
    const [indexed, plain] = [members, hidden].map((list) =>
      VALUES.map(fromJsonSchema({ [keyword]: list }).is),
    )
    expect(indexed).toEqual(plain)
    expect(new Set(indexed).size).toBe(2)
  }
})

test('indexed keys give the issues that plain ones do, in the same order', () => {
  const schemaOf = (count) => ({
    properties: byKey(count, () => ({ type: 'string' })),
    required: ['k2'],
    dependentRequired: byKey(count, () => ['x']),
    dependentSchemas: byKey(count, (n) => ({ required: [`y${n}`] })),
    unevaluatedProperties: false,
  })
  const input = { k4: 1, other: 1, k0: 1, k3: 'a' }
  const [indexed, plain] = [100, 5].map((count) => failure(fromJsonSchema(schemaOf(count)), input))
  expect(indexed).toEqual(plain)
  expect(indexed).toHaveLength(10)
})

test('an enum of objects compares content, and does not remember the values that it has seen', () => {
  const Listed = fromJsonSchema({ enum: [{ a: [1, { b: 2 }], c: null }] })
  const value = { c: null, a: [1n, { b: 2 }] as unknown[] }
  expect(Listed.is(value)).toBe(true)
  value.a.pop()
  expect([value, { b: 2 }, [1, { b: 2 }]].map(Listed.decode).some(c.isRight)).toBe(false)
})

test('uniqueItems reports every repeat', () => {
  const issues = failure(fromJsonSchema({ uniqueItems: true }), [{ a: 1 }, { a: 1 }, 2, 2])
  expect(issues.map(({ path }) => path)).toEqual([[1], [3]])
})
