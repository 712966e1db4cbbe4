import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { decoded, encoded, failure, problems } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { dottedKeys } from './index.ts'

const Any = dottedKeys(c.record(c.string, c.unknown))

test('nests on decode, flattens on encode, and reports the wire key', () => {
  const Config = dottedKeys(c.struct({ db: c.struct({ port: c.int, hosts: c.array(c.string) }) }), {
    separator: '__',
  })
  expect(encoded(Config, decoded(Config, { db__port: 1, db__hosts: ['a'] }))).toEqual({
    db__port: 1,
    db__hosts: ['a'],
  })
  expect(problems(Config, { db__hosts: [1] })).toEqual([
    '$.db__port: expected an integer, got nothing',
    '$.db__hosts[0]: expected a string, got 1',
  ])
})

test('nothing is lost or changed', () => {
  const input = { a: Object.freeze({ x: 1, 'p.q': 2 }), 'a.y': {}, '__proto__.polluted': 1 }
  expect(decoded(Any, encoded(Any, decoded(Any, input)))).toEqual(
    JSON.parse('{"a":{"x":1,"p.q":2,"y":{}},"__proto__":{"polluted":1}}'),
  )
  expect({}.polluted).toBeUndefined()
  expect(failure(Any, { 'a.b': 2, a: 1 })).toMatchObject([{ code: 'conflict', path: ['a.b'] }])
  expect(failure(Any, { ['a.'.repeat(600)]: 1 })[0].code).toBe('too_deep')
  expect(() => Any.encode({ 'a.b': 1 })).toThrow('holds the separator')
})

test('large integers stay exact', () => {
  const Ids = json(dottedKeys(c.struct({ a: c.struct({ id: c.bigint, n: c.number }) })))
  expect(decoded(Ids, '{"a.id": 9007199254740993, "a.n": 100000000000000000000}')).toEqual({
    a: { id: 9007199254740993n, n: 1e20 },
  })
})
