import * as c from '@unmarshal/core'
import { decoded, encoded, failure, problems } from '@unmarshal/testing'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import { at, firstOf, unwrap } from './index.ts'

const Commit = c.struct({
  author: at('commit.author.name', c.string),
  message: at('commit.message', c.string),
})

test('fields that share a parent merge, and visit it once', () => {
  const wire = { commit: { author: { name: 'a' }, message: 'm' } }
  expect(encoded(Commit, decoded(Commit, wire))).toEqual(wire)
  let visits = 0
  for (let use = 1; use < 4; use++) {
    Commit.decode({
      get commit() {
        return ++visits && wire.commit
      },
    })
    expect(visits).toBe(use)
  }
  expect(problems(c.array(Commit), [{ commit: { author: { name: null }, message: '' } }])).toEqual([
    '$[0].commit.author.name: expected a string, got null',
  ])
})

test('a parent that is missing, null or wrong is one issue', () => {
  for (const [commit, got] of [
    [undefined, 'nothing'],
    [null, 'null'],
    [[], 'an array'],
  ])
    expect(problems(Commit, { commit })).toEqual([`$.commit: expected an object, got ${got}`])
})

test('a missing or null parent is an absent leaf', () => {
  const Soft = c.struct({
    a: at('p.q.a', c.optional(c.int)),
    b: at('p.q.b', c.withDefault(c.int, 2)),
    n: at('author.login', c.nullable(c.string)),
  })
  for (const p of [undefined, null, { q: null }])
    expect(decoded(Soft, { p, author: null })).toStrictEqual({ b: 2, n: null })
  expect(problems(Soft, { p: 1 })).toEqual([
    '$.p: expected an object, got 1',
    '$.author: expected an object, got nothing',
  ])
  expect(encoded(c.pick(Soft, ['a']), {})).toStrictEqual({})
})

test('indices and odd keys', () => {
  const Odd = c.struct({
    a: at('l[2].c', c.int),
    b: at('l[0]', c.optional(c.int)),
    d: at(['a.b', 0], c.int),
    e: at('o["x.\\"y"][\'z\']', c.int),
    p: at('__proto__.polluted', c.int),
  })
  const text = '{"l":[null,null,{"c":1}],"a.b":[2],"o":{"x.\\"y":{"z":3}},"__proto__":{"polluted":4}}'
  expect(decoded(Odd, JSON.parse(text))).toStrictEqual({ a: 1, d: 2, e: 3, p: 4 })
  expect(JSON.stringify(encoded(Odd, { a: 1, d: 2, e: 3, p: 4 }))).toBe(text)
  expect({}.polluted).toBeUndefined()
  const Point = c.struct({ x: at('[0]', c.int), y: at('[1]', c.int) })
  expect(encoded(Point, decoded(Point, [1, 2]))).toEqual([1, 2])
})

test('[*] collects over an array, and rebuilds it', () => {
  const Issue = c.struct({
    names: at('labels[*].name', c.array(c.string)),
    owners: at('labels[*].owner.id', c.array(c.nullable(c.int))),
  })
  expect(
    decoded(Issue, {
      labels: [
        { name: 'a', owner: null },
        { name: 'b', owner: { id: 1 } },
      ],
    }),
  ).toEqual({ names: ['a', 'b'], owners: [null, 1] })
  expect(encoded(Issue, { names: ['a'], owners: [1] })).toEqual({ labels: [{ name: 'a', owner: { id: 1 } }] })
  expect(problems(Issue, { labels: [7, { name: 1, owner: null }] })).toEqual([
    '$.labels[0]: expected an object, got 7',
    '$.labels[1].name: expected a string, got 1',
  ])
  expect(problems(Issue, {})).toEqual(['$.labels: expected an array, got nothing'])
  const Grid = c.struct({ cells: at('rows[*].cells[*].n', c.withDefault(c.array(c.array(c.int)), [])) })
  expect(encoded(Grid, { cells: [[1], []] })).toEqual({ rows: [{ cells: [{ n: 1 }] }, { cells: [] }] })
  expect(decoded(Grid, { rows: null })).toEqual({ cells: [] })
})

test('[*] works with any codec for the list', () => {
  const lists = [
    t.array(t.string),
    c.lazy(() => c.array(c.string)),
    c.tuple([c.string, c.string]),
    c.pipe(c.array(c.string), c.filter(Boolean)),
  ]
  for (const list of lists) {
    const Names = c.struct({ names: at('l[*].name', list) })
    const wire = { l: [{ name: 'a' }, { name: 'b' }] }
    expect(encoded(Names, decoded(Names, wire))).toEqual(wire)
    expect(failure(Names, { l: [{ name: 'a' }, { name: 1 }] }).map((issue) => issue.path)).toEqual([
      ['l', 1, 'name'],
    ])
  }
})

test.each([
  '',
  'a..b',
  '.a',
  'a.',
  'a[',
  'a[-1]',
  'a[01]',
  'a[x]',
  'a[0]b',
  'a]',
  'a["x]',
  'a["\\x"]',
  'a["\\u12"]',
  'a["\n"]',
  [],
  [1.5],
])('the path %j is malformed', (path) => {
  expect(() => at(path, c.int)).toThrow('malformed path')
})

test.each([
  ['a.b', 'a.b'],
  ['a', 'a.b'],
  ['a[0]', 'a.b'],
  ['l[*].x', 'l[1].x'],
  ['l[*].x', 'l.x'],
  ['[0]', 'a'],
])('%s and %s cannot both be written', (one, other) => {
  const field = (path) => at(path, path.includes('*') ? c.array(c.int) : c.int)
  expect(() => c.struct({ first: field(one), second: field(other) })).toThrow(
    /"first".*"second".*cannot both be written/,
  )
})

test('a struct and a path beside its keys can both be written', () => {
  const Both = c.struct({ user: c.struct({ id: c.int }), name: at('user.name', c.string) })
  expect(encoded(Both, { user: { id: 1 }, name: 'a' })).toEqual({ user: { id: 1, name: 'a' } })
  expect(() => c.extend(Both, { id: at('user.id', c.int) })).toThrow('cannot both be written')
})

test('firstOf', () => {
  const User = c.struct({ login: firstOf(['user.login', 'login'], c.string) })
  expect(
    [
      { user: { login: 'a' }, login: 'b' },
      { user: null, login: 'b' },
    ].map((wire) => decoded(User, wire).login),
  ).toEqual(['a', 'b'])
  expect(problems(User, { user: { login: 1 }, login: 'b' })).toEqual([
    '$.user.login: expected a string, got 1',
  ])
  expect(problems(User, { login: 1 })).toEqual(['$.login: expected a string, got 1'])
  expect(failure(User, {})).toHaveLength(1)
  expect(encoded(User, { login: 'b' })).toEqual({ user: { login: 'b' } })
  expect(decoded(c.partial(User), {})).toStrictEqual({})
})

test('unwrap, and a tag at a path', () => {
  const Items = unwrap(
    'data.items',
    c.array(
      c.taggedUnion(
        'kind',
        ['a', 'b'].map((tag) => c.struct({ kind: at('meta.type', c.literal(tag)) })),
      ),
    ),
  )
  const wire = { data: { items: [{ meta: { type: 'b' } }] } }
  expect(decoded(Items, wire)).toEqual([{ kind: 'b' }])
  expect(encoded(Items, [{ kind: 'b' }])).toEqual(wire)
  expect(failure(Items, { data: { items: [{ meta: { type: 'z' } }] } })[0].path).toEqual([
    'data',
    'items',
    0,
    'meta',
    'type',
  ])
  expect(decoded(unwrap('[*].id', c.array(c.int)), [{ id: 1 }])).toEqual([1])
})
