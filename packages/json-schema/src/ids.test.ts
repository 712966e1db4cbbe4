import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { minLength } from '@unmarshal/refine'
import { expect, test } from 'vitest'
import { fromJsonSchema, toJsonSchema } from './index.ts'

const string = { type: 'string' }
const id = (name) => c.annotate({ id: name })
const to = (name) => ({ $ref: `#/$defs/${name}` })
const Name = c.pipe(c.string, c.annotate({ id: 'Name', title: 'A name' }))
const User = c.pipe(c.struct({ name: Name }), id('User'))

test('a codec with an id is written once, and referred to', () => {
  const Team = c.struct({ lead: User, others: c.array(User), name: c.nullable(Name) })
  const { properties, $defs } = toJsonSchema(Team)
  expect(properties).toEqual({
    lead: to('User'),
    others: { type: 'array', items: to('User') },
    name: { anyOf: [to('Name'), { type: 'null' }] },
  })
  expect($defs).toEqual({
    User: { type: 'object', properties: { name: to('Name') }, required: ['name'] },
    Name: { ...string, title: 'A name' },
  })
  expect(toJsonSchema(Team, { side: 'decoded' }).$defs).toEqual($defs)
  expect(toJsonSchema(Team, { target: 'draft-07' }).properties.lead).toEqual({ $ref: '#/definitions/User' })
})

test('steps after the id stay at the place of use', () => {
  const Long = c.pipe(c.withDefault(Name, 'abc'), minLength(3), c.annotate({ description: 'Long' }))
  const { prefixItems, $defs } = toJsonSchema(c.tuple([c.pipe(Name, minLength(2), id('Pair')), Long]))
  expect(prefixItems).toEqual([
    to('Pair'),
    { ...to('Name'), ...string, default: 'abc', minLength: 3, description: 'Long' },
  ])
  expect($defs).toEqual({
    Pair: { ...string, title: 'A name', minLength: 2 },
    Name: { ...string, title: 'A name' },
  })
})

test('recursion takes the id as its name, inside or outside lazy', () => {
  const Outside = c.pipe(
    c.lazy(() => c.array(Outside)),
    id('Tree'),
  )
  const Inside = c.lazy(() => c.pipe(c.array(Inside), id('Tree')))
  for (const Tree of [Outside, Inside])
    expect(toJsonSchema(Tree).$defs).toEqual({ Tree: { type: 'array', items: to('Tree') } })
  const endless = () => c.lazy(() => c.pipe(c.array(endless()), id('Tree')))
  expect(() => toJsonSchema(endless())).toThrow('without end')
})

test('what is made from a codec with an id does not pass for it', () => {
  const All = c.tuple([User, c.extend(User, { age: c.number }), c.strict(User), User])
  const codec = fromJsonSchema(toJsonSchema(All))
  const [plain, aged] = [{ name: 'a' }, { name: 'a', age: 1 }]
  expect(
    [
      [plain, aged, plain, aged],
      [plain, plain, plain, plain],
      [plain, aged, aged, plain],
    ].map(codec.is),
  ).toEqual([true, false, false])
})

test('a new id replaces an inherited one', () => {
  const Admin = c.pipe(c.extend(User, { x: c.boolean }), id('Admin'))
  const { $defs } = toJsonSchema(c.struct({ a: Admin, u: User }))
  expect(Object.keys($defs).sort()).toEqual(['Admin', 'Name', 'User'])
  expect([$defs.Admin.required, $defs.User.required]).toEqual([['name', 'x'], ['name']])
})

test('a reshaped struct has no id', () => {
  for (const other of [c.extend(User, { x: c.int }), c.extend(User, { name: c.int }), c.required(User)]) {
    expect(toJsonSchema(other).$ref).toBeUndefined()
    expect(toJsonSchema(c.tuple([other, User])).prefixItems[1]).toEqual(to('User'))
  }
})

test('the original keeps its name, whatever the order', () => {
  const Users = c.pipe(c.array(User), id('Users'))
  const Read = fromJsonSchema({ items: to('User'), $defs: { User: string } })
  const { $defs } = toJsonSchema(Users)
  for (const other of [c.extend(User, { x: c.boolean }), c.strict(Users), Read])
    for (const pair of [
      [other, Users],
      [Users, other],
    ]) {
      const all = toJsonSchema(c.tuple(pair)).$defs
      expect([all.User, all.Users]).toEqual([$defs.User, $defs.Users])
    }
})

test('a reference inside the text of a format is named too', () => {
  expect(toJsonSchema(json(c.array(User))).contentSchema.items).toEqual(to('User'))
})

test('a closed struct lets through the keys of its neighbours only where it has them', () => {
  const Closed = c.pipe(c.struct({ a: c.number }, { unknownKeys: 'reject' }), id('Closed'))
  const Holder = c.pipe(c.struct({ in: Closed }), id('Holder'))
  const All = c.tuple([
    Closed,
    Holder,
    c.intersection([Holder, c.struct({ in: c.struct({ b: c.number }) })]),
    Holder,
  ])
  const [narrow, wide] = [{ in: { a: 1 } }, { in: { a: 1, b: 1 } }]
  const inputs = [
    [{ a: 1 }, narrow, wide, narrow],
    [{ a: 1 }, narrow, wide, wide],
  ]
  expect(inputs.map((input) => c.isRight(All.decode(input)))).toEqual([true, false])
  expect(inputs.map(fromJsonSchema(toJsonSchema(All)).is)).toEqual([true, false])
})

test('two codecs may share an id only if they have one schema', () => {
  expect(
    Object.keys(toJsonSchema(c.tuple([c.pipe(c.string, id('A')), c.pipe(c.string, id('A'))])).$defs),
  ).toEqual(['A'])
  expect(() => toJsonSchema(c.tuple([c.pipe(c.string, id('A')), c.pipe(c.number, id('A'))]))).toThrow(
    'two codecs with different schemas have the id "A"',
  )
  expect(() => toJsonSchema(c.pipe(c.string, id('')))).toThrow('expected a name as the id')
})

test.each(['a/b~c %#', '__proto__', '$defs', 'schema0'])('any text can be an id: %s', (name) => {
  const List = c.lazy(() => c.array(List))
  for (const target of ['draft-2020-12', 'draft-07']) {
    const schema = toJsonSchema(c.tuple([c.pipe(c.string, id(name)), List]), { target })
    expect(Object.keys(schema.$defs ?? schema.definitions)).toContain(name)
    expect(
      [
        ['a', []],
        [[], []],
        ['a', 'a'],
      ].map(fromJsonSchema(schema).is),
    ).toEqual([true, false, false])
  }
})

test('codecs that share their parts stay small', () => {
  const Wide = Array.from({ length: 40 }).reduce(
    (part, _, level) => c.pipe(c.struct({ a: part, b: part }), id(`L${level}`)),
    c.string,
  )
  expect(Object.keys(toJsonSchema(Wide).$defs)).toHaveLength(40)
})
