import * as c from '@unmarshal/core'
import { anyCase, at } from '@unmarshal/path'
import { decoded, encoded, failure, problems, refusal } from '@unmarshal/testing'
import { setOf } from '@unmarshal/values'
import { expect, test } from 'vitest'
import { env, form } from './index.ts'

const Row = c.struct({ n: c.optional(c.int) })
const Chain = c.lazy(() => c.struct({ v: c.optional(c.int), next: c.optional(Chain) }))

/** A value of `Chain` whose number lies under this many keys. */
const chain = (depth) => (depth === 1 ? { v: 1 } : { next: chain(depth - 1) })

test.each([
  ['array', c.array(Row)],
  ['optional', c.optional(c.array(Row))],
  ['orEmpty', c.orEmpty(c.array(Row))],
  ['oneOrMany', c.oneOrMany(Row)],
  ['validItems', c.validItems(Row)],
  ['setOf', setOf(Row)],
  ['union', c.union([Row, c.array(Row)])],
  ['strict', c.strict(c.array(Row))],
  ['anyCase', anyCase(c.array(c.struct({ n: c.int })))],
  ['[*]', at('a[*].n', c.array(c.int))],
])('under %s, the index 999 is read and a larger one is too large', (_, list) => {
  const codec = c.struct({ a: list })
  const inputs = (index) => [
    [env(codec), { A_0_N: '1', [`A_${index}_N`]: '2' }],
    [form(codec), `a[0][n]=1&a[${index}][n]=2`],
  ]
  for (const [flat, input] of inputs(999)) expect([...decoded(flat, input).a]).toHaveLength(2)
  for (const index of [1000, 2 ** 32, '9'.repeat(400)])
    for (const [flat, input] of inputs(index))
      expect(failure(flat, input)).toMatchObject([{ code: 'too_large', params: { max: 1000 } }])
})

test('the issue for a large index names its variable', () => {
  expect(problems(env(c.struct({ a: c.array(c.string) })), { A_0: 'x', A_1000: 'y' })).toEqual([
    '$.A_1000: the index is too large; a list with gaps can only have indices below 1000',
  ])
})

test('in the environment, a list without gaps may have any length', () => {
  const Rows = env(c.struct({ a: c.array(Row) }))
  const value = { a: Array.from({ length: 1200 }, (_, n) => ({ n })) }
  expect(c.decodeOrThrow(Rows, Rows.encode(value))).toEqual(value)
})

test('a variable is read and written up to 32 keys deep', () => {
  expect(decoded(env(Chain), encoded(env(Chain), chain(32)))).toEqual(chain(32))
  for (const depth of [33, 34, 5000]) {
    const name = `${'NEXT_'.repeat(depth - 1)}V`
    expect(failure(env(Chain), { [name]: '1' })).toMatchObject([{ code: 'too_deep', path: [name] }])
  }
  expect(refusal(env(Chain), chain(33))).toMatch('nested more than 32 levels')
})

test('variables that the codec does not read pass no limit', () => {
  const unrelated = { A_2024_REPORT: 'x', B_5000: 'x', [`A${'_A'.repeat(100)}`]: 'x' }
  expect(decoded(env(c.struct({ a: c.array(c.string) })), { ...unrelated, A_0: 'y' })).toEqual({ a: ['y'] })
})

test('every field of a very large codec is read', () => {
  const range = Array.from({ length: 80 }, (_, index) => `k${index}`)
  const structOf = (make) => c.struct(Object.fromEntries(range.map((key) => [key, make()])))
  const Large = structOf(() => structOf(() => c.optional(c.struct({ n: c.int }))))
  expect(c.decodeOrThrow(env(Large), { K79_K79_N: '1' }).k79).toEqual({ k79: { n: 1 } })
})

test('tryEncode reports a form with more fields or levels than it reads, and encode still writes it', () => {
  const Ids = form(c.struct({ a: c.array(c.int) }), { maxFields: 3 })
  expect(decoded(Ids, Ids.encode({ a: [1, 2, 3] }))).toEqual({ a: [1, 2, 3] })
  expect(String(Ids.encode({ a: [1, 2, 3, 4] }))).toBe('a=1&a=2&a=3&a=4')
  expect(c.formatErrors(c.tryEncode(Ids, { a: [1, 2, 3, 4] }).left)).toMatch('more than 3 fields (maxFields)')
  for (const maxDepth of [32, 120]) {
    const Deep = form(Chain, { maxDepth })
    expect(decoded(Deep, Deep.encode(chain(maxDepth)))).toEqual(chain(maxDepth))
    expect(c.formatErrors(c.tryEncode(Deep, chain(maxDepth + 1)).left)).toMatch(
      `more than ${maxDepth} levels deep (maxDepth)`,
    )
  }
})

test('the depth of a name counts its keys, not its dots and brackets', () => {
  expect(decoded(form(c.unknown, { maxDepth: 2 }), 'a[x.y.z]=1')).toEqual({ a: { 'x.y.z': '1' } })
  expect(decoded(form(c.unknown, { maxDepth: 2 }), '[a][b]=1')).toEqual({ a: { b: '1' } })
})

test('without limits of its own, a form still gives a Left for a name that would end the stack', () => {
  const Unlimited = form(c.unknown, { maxDepth: Infinity })
  expect(failure(Unlimited, `a${'[a]'.repeat(100_000)}=1`)).toMatchObject([{ code: 'too_deep' }])
})

test('a gap before an appended item is closed too', () => {
  expect(decoded(form(c.struct({ a: c.array(c.nullable(c.int)) })), 'a[998]=1&a[]=2')).toEqual({ a: [1, 2] })
})

test('items beside fields are a conflict where a struct would drop the items', () => {
  const codec = c.struct({ a: c.oneOrMany(Row) })
  expect(failure(form(codec), 'a[0][n]=1&a[n]=2')).toMatchObject([{ code: 'conflict', path: ['a'] }])
  expect(failure(env(codec), { A_0_N: '1', A_N: '2' })).toMatchObject([{ code: 'conflict' }])
})
