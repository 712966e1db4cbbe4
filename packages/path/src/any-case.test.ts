import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { decoded, encoded, failure, problems, roundTripped } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { anyCase, at, rest } from './index.ts'

const User = anyCase(
  c.struct({
    userId: c.int,
    city: at('home.city', c.string),
    tags: c.optional(c.record(c.string, c.array(c.struct({ id: c.bigint })))),
  }),
)

test("keys match in any case at every depth, but a record's stay, and issues have the input's spelling", () => {
  const value = roundTripped(User, { USERID: 1, Home: { CITY: 'a' }, Tags: { Key: [{ ID: 2 }] } })
  expect(encoded(User, value)).toEqual({ userId: 1, home: { city: 'a' }, tags: { Key: [{ id: 2n }] } })
  expect(problems(User, { Home: { CITY: 1 } })).toEqual([
    '$.userId: expected an integer, got nothing',
    '$.Home.CITY: expected a string, got 1',
  ])
})

test('an exact match wins, and two other spellings are an issue', () => {
  const Row = anyCase(c.struct({ id: c.int, more: rest(c.int) }))
  expect(decoded(Row, { ID: 1, id: 2, Id: 3 })).toEqual({ id: 2, more: { ID: 1, Id: 3 } })
  expect(problems(Row, { ID: 1, Id: 3 })).toEqual(['$.Id: the keys "ID" and "Id" both spell "id"'])
})

test('under json, and around it, large integers stay exact and no spelling is skipped', () => {
  const Row = c.struct({
    id: c.bigint,
    n: c.number,
    kind: c.taggedUnion('k', [c.struct({ k: c.literal(1) })]),
  })
  const text = '{"ID":9007199254740993,"N":10000000000000000000,"Kind":{"K":1}}'.padEnd(600)
  for (const codec of [json(anyCase(Row)), anyCase(json(Row))])
    expect(decoded(codec, text)).toEqual({ id: 9007199254740993n, n: 1e19, kind: { k: 1 } })
})

test('cyclic input is a Left', () => {
  const Tree = c.lazy(() => c.struct({ kids: c.array(Tree) }))
  const cycle = { KIDS: [] }
  cycle.KIDS.push(cycle, cycle)
  expect(failure(anyCase(Tree), cycle)).toMatchObject([{ code: 'too_deep' }])
})
