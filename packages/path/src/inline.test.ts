import * as c from '@unmarshal/core'
import { decoded, encoded, failure, problems } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { at, inline, renameKeys, rest } from './index.ts'

const Address = c.struct({ zipCode: c.string })

test('inline reads from the parent, and its keys are claimed', () => {
  const Order = c.struct(
    { home: inline(Address), work: inline(c.struct({ in: inline(Address) }), { prefix: 'work_' }) },
    { unknownKeys: 'reject' },
  )
  const wire = { zipCode: '1', work_zipCode: '2' }
  expect(decoded(Order, wire)).toEqual({ home: { zipCode: '1' }, work: { in: { zipCode: '2' } } })
  expect(encoded(Order, decoded(Order, wire))).toEqual(wire)
  expect(problems(Order, { zipCode: '1', x: 1 })).toEqual([
    '$.work_zipCode: expected a string, got nothing',
    '$.x: unknown key "x"',
  ])
  expect(() => c.struct({ zipCode: c.int, home: inline(Address) })).toThrow(/"zipCode".*"home"/)
  expect(() => inline(c.struct({ more: rest(c.int) }))).toThrow('cannot collect unknown keys')
})

test('under partial, an inlined struct is absent when all its keys are, also once they are renamed', () => {
  const Order = renameKeys(c.partial(c.struct({ home: inline(Address) })), 'snake_case')
  expect([decoded(Order, {}), decoded(Order, { zip_code: '1' })]).toStrictEqual([
    {},
    { home: { zipCode: '1' } },
  ])
})

test('rest gets the keys that no field claims', () => {
  const Row = c.struct({ id: at('meta.id', c.int), home: inline(Address), more: rest(c.numberFromString) })
  const wire = { meta: { id: 1 }, zipCode: '', id: '2', more: '3' }
  expect(decoded(Row, wire).more).toEqual({ id: 2, more: 3 })
  expect(encoded(Row, decoded(Row, wire))).toEqual(wire)
  expect(failure(Row, { ...wire, x: 1 })[0].path).toEqual(['x'])
  expect(
    c.formatErrors(c.tryEncode(Row, { id: 1, home: { zipCode: '' }, more: { meta: 1 } }).left),
  ).toContain('"meta" belongs to a field')
  expect(() => c.extend(Row, { again: rest(c.int) })).toThrow('cannot both be written')
})

test('renameKeys changes names, not paths', () => {
  const User = renameKeys(
    c.struct({ userID: c.int, x: at('keepMe', c.int), homeAddress: Address }),
    'kebab-case',
  )
  expect(encoded(c.struct({ ...User.props }), { userID: 1, x: 2, homeAddress: { zipCode: '' } })).toEqual({
    'user-id': 1,
    keepMe: 2,
    'home-address': { zipCode: '' },
  })
  expect(() => renameKeys(c.struct({ userId: c.int, userID: c.int }), 'snake_case')).toThrow(
    /"userId".*"userID"/,
  )
})
