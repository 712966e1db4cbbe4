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

test('deep renaming goes through lists, unions, inlined structs and recursion, and leaves paths and record keys', () => {
  const Node = c.lazy(() =>
    c.taggedUnion('nodeKind', [
      c.struct({
        nodeKind: c.literal('leafNode'),
        home: inline(Address, { prefix: 'home_' }),
        id: at('keepMe', Address),
      }),
      c.struct({ nodeKind: c.literal('list'), byName: c.record(c.string, c.array(Node)) }),
    ]),
  )
  const Tree = renameKeys(c.struct({ rootNode: Node }), 'snake_case', { deep: true })
  const leaf = { node_kind: 'leafNode', home_zip_code: '1', keepMe: { zip_code: '2' } }
  const wire = { root_node: { node_kind: 'list', by_name: { someKey: [leaf] } } }
  expect(encoded(Tree, decoded(Tree, wire))).toEqual(wire)
  expect(encoded(c.extend(Tree, { asItIs: c.int }), { ...decoded(Tree, wire), asItIs: 1 })).toEqual({
    ...wire,
    asItIs: 1,
  })
  expect(() => renameKeys(Node, 'snake', { deep: true })).toThrow('unknown naming style')
})

test('an optional inlined struct is absent when none of its keys is there', () => {
  const Place = c.struct({ city: c.string, zip: c.int })
  const Order = c.struct({
    home: inline(c.optional(Place), { prefix: 'home_' }),
    work: inline(c.withDefault(Place, { city: 'Oslo', zip: 1 })),
  })
  expect(decoded(Order, {})).toStrictEqual({ work: { city: 'Oslo', zip: 1 } })
  expect(encoded(Order, decoded(Order, {}))).toStrictEqual({ city: 'Oslo', zip: 1 })
  expect(problems(Order, { home_zip: 2 })).toEqual(['$.home_city: expected a string, got nothing'])
})

test('an inlined tagged union has its keys in the parent', () => {
  const Payment = c.taggedUnion(
    'method',
    [
      c.struct({ method: c.literal('card'), lastFour: c.string }, { unknownKeys: 'reject' }),
      c.struct({ method: c.literal('cash') }),
    ],
    { unknownTag: 'other' },
  )
  const Order = renameKeys(
    c.struct({ id: c.int, pay: inline(Payment, { prefix: 'pay_' }) }, { unknownKeys: 'reject' }),
    'snake_case',
  )
  for (const wire of [
    { id: 1, pay_method: 'card', pay_last_four: '1' },
    { id: 1, pay_method: 'coin' },
  ])
    expect(encoded(Order, decoded(Order, wire))).toEqual(wire)
  expect(() => c.struct({ method: c.int, pay: inline(Payment) })).toThrow('cannot both be written')
  expect(() => inline(c.array(Address))).toThrow('inline needs a struct')
})

test('a field in the place of a codec, and a single value for [*], are named when the codec is built', () => {
  expect(() => c.optional(at('a', c.int))).toThrow('at(path, optional(codec))')
  for (const codec of [c.string, c.optional(c.string), Address])
    expect(() => at('a[*].b', codec)).toThrow('read it with array(')
})

test('an optional struct is absent also where its parent is there for another field', () => {
  const Place = c.struct({ lat: at('user.lat', c.number), lon: at('user.lon', c.number) })
  const User = c.struct({ name: at('user.name', c.string), place: inline(c.optional(Place)) })
  expect(encoded(User, decoded(User, { user: { name: 'a' } }))).toEqual({ user: { name: 'a' } })
  expect(problems(User, { user: { name: 'a', lat: 1 } })).toEqual([
    '$.user.lon: expected a number, got nothing',
  ])
})
