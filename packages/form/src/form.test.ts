import * as c from '@unmarshal/core'
import { enumByValue, flags } from '@unmarshal/enum'
import { at, inline, renameKeys } from '@unmarshal/path'
import { min } from '@unmarshal/refine'
import { decoded, failure, problems, refusal } from '@unmarshal/testing'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import { form } from './index.ts'

const Anything = form(c.unknown)

/** The value of a query string, once it is seen to come back from what is written for it. */
const read = (codec, query) => {
  const value = decoded(form(codec), query)
  expect(decoded(form(codec), String(c.tryEncode(form(codec), value).right))).toEqual(value)
  return value
}
const field = (codec, query) => read(c.struct({ a: codec }), query).a

test.each([
  [c.int, 'a=-5', -5],
  [c.number, 'a=1.5e3', 1500],
  [c.bigint, 'a=9007199254740993', 9007199254740993n],
  [c.string, 'a=1+%C3%A9', '1 é'],
  [c.numberFromString, 'a=7', 7],
  [c.unixSeconds, 'a=1', new Date(1000)],
  [c.literal(1, true), 'a=on', true],
  [enumByValue({ Low: 0, High: 5 }), 'a=5', 5],
  [c.union([c.int, c.literal('all')]), 'a=all', 'all'],
  [c.union([c.int, c.array(c.int)]), 'a[]=1', [1]],
  [t.number, 'a=3', 3],
  [c.boolean, 'a=YES', true],
  [c.boolean, 'a=off', false],
  [c.array(c.int), 'a=1', [1]],
  [c.array(c.int), 'a=1&a=2', [1, 2]],
  [c.array(c.string), 'a[]=1,2&a[]=', ['1,2', '']],
  [c.array(c.string), 'a[]=', ['']],
  [c.pipe(c.array(c.int), c.filter(Boolean)), 'a=1', [1]],
  [c.tuple([c.int, c.boolean]), 'a[1]=1&a[0]=1', [1, true]],
  [flags({ A: 1, B: 2 }), 'a=B', 2],
  [c.array(c.struct({ b: c.int })), 'a[0][b]=1&a.1.b=2', [{ b: 1 }, { b: 2 }]],
  [c.record(c.int, c.boolean), 'a[7]=1', { 7: true }],
  [c.record(c.string, c.int), 'a[x.y]=1&a.z=2', { 'x.y': 1, z: 2 }],
  [
    c.taggedUnion('k', [c.struct({ k: c.literal(1), v: c.int }), c.struct({ k: c.literal(2), v: c.string })]),
    'a.k=2&a.v=3',
    { k: 2, v: '3' },
  ],
])('a string becomes what its place wants (%#)', (codec, query, value) => {
  expect(field(codec, query)).toEqual(value)
})

test.each([
  [c.withDefault(c.int, 20), 20, 20],
  [c.optional(c.dateTime), undefined, undefined],
  [c.optional(c.string), '', undefined],
  [c.boolean, false, false],
  [c.withDefault(c.boolean, true), true, true],
  [c.nullable(c.int), null, null],
  [c.array(c.string), [], []],
  [c.struct({ box: c.boolean }), { box: false }, { box: false }],
  [c.optional(c.struct({ box: c.boolean })), undefined, undefined],
])('what is empty, and what is absent (%#)', (codec, empty, absent) => {
  expect([field(codec, 'a='), field(codec, '')]).toEqual([empty, absent])
})

test('what cannot be converted is an issue at its field, never the default', () => {
  const Page = form(
    c.struct({
      size: c.withDefault(c.pipe(c.int, min(1)), 20),
      all: c.boolean,
      name: at('user.name', c.optional(c.string)),
      home: c.struct({ zip: c.int }),
    }),
  )
  expect(problems(Page, 'size=ten&all=maybe&user.name=a&user[name]=b')).toEqual([
    '$.size: expected an integer, got "ten"',
    '$.all: expected a boolean, got "maybe"',
    '$.user.name: expected one value, got 2',
    '$.home.zip: expected an integer, got nothing',
  ])
  for (const size of ['0x10', ' 1', '1.5', '9007199254740993', '0'])
    expect(failure(Page, new URLSearchParams({ size, 'home.zip': '1' }))).toMatchObject([{ path: ['size'] }])
  expect(problems(form(c.struct({ a: c.tuple([c.int, c.int, c.int]) })), 'a[0]=1&a[2]=3')).toEqual([
    '$.a[1]: expected an integer, got nothing',
  ])
})

test('paths, renaming and strict work as for JSON', () => {
  const Filter = c.struct({
    pageSize: c.int,
    dotted: at(['a.b'], c.int),
    ids: at('rows[*].id', c.array(c.int)),
    in: inline(c.optional(c.struct({ x: c.int }))),
  })
  const Renamed = c.strict(renameKeys(Filter, 'snake_case'))
  expect(read(Renamed, '?page_size=1&a.b=2&rows[0][id]=3')).toEqual({ pageSize: 1, dotted: 2, ids: [3] })
  expect(problems(form(Renamed), 'page_size=1&a.b=2&page_sise=3')).toEqual([
    '$.page_sise: unknown key "page_sise"; did you mean "page_size"?',
  ])
})

test('files', () => {
  const Upload = form(
    c.struct({ title: c.string, files: c.array(c.instanceOf(File)), extra: c.optional(c.instanceOf(File)) }),
  )
  const data = Upload.encode({ title: 'a', files: [new File(['x'], 'x.txt')] })
  data.append('extra', new File([], ''))
  const { files, ...others } = c.decodeOrThrow(Upload, data)
  expect([files.map((file) => file.name), others]).toEqual([['x.txt'], { title: 'a' }])
  data.set('title', files[0])
  expect(problems(Upload, data)).toEqual(['$.title: expected a string, got a File'])
  expect(Upload.encode({ title: 'a', files: [] })).toBeInstanceOf(URLSearchParams)
})

test("a framework's object of fields is read too, but nothing else is read as an empty form", () => {
  expect(
    decoded(form(c.struct({ a: c.array(c.int), b: c.int })), { a: ['1', '2'], b: ['3'], z: undefined }),
  ).toEqual({ a: [1, 2], b: 3 })
  for (const input of [
    undefined,
    1,
    { a: 1 },
    new Map(),
    Buffer.from('a=1'),
    '{"a":1}',
    'https://example.org/?a=1',
    '/search?a=1',
    'a=%E9',
  ])
    expect(c.isLeft(Anything.decode(input))).toBe(true)
})

test('hostile names are plain data or a Left, within the limits', () => {
  expect(decoded(Anything, 'a[999999999]=1&b[=2')).toEqual({ a: { 999999999: '1' }, 'b[': '2' })
  expect(problems(form(c.struct({ a: c.array(c.int) })), 'a[999999999]=1')).toEqual([
    '$.a: the list has an index of 1000 or more (maxFields)',
  ])
  expect(JSON.stringify(decoded(Anything, '__proto__[x]=1&constructor.prototype.x=1'))).toBe(
    '{"__proto__":{"x":"1"},"constructor":{"prototype":{"x":"1"}}}',
  )
  expect({}.x).toBeUndefined()
  const codeOf = (query, options) => c.issues(form(c.unknown, options).decode(query).left ?? [])[0]?.code
  expect([1000, 1001].map((count) => codeOf('a=1&'.repeat(count)))).toEqual([undefined, 'too_large'])
  expect([31, 32, 100_000].map((depth) => codeOf(`a${'[a]'.repeat(depth)}=1`))).toEqual([
    undefined,
    'too_deep',
    'too_deep',
  ])
  expect([3, 2].map((maxBytes) => codeOf('a=1', { maxBytes }))).toEqual([undefined, 'too_large'])
  expect(['a=1&a.b=2', 'a.b=2&a=1'].map((query) => codeOf(query))).toEqual(['conflict', 'conflict'])
})

test('what a form cannot hold is refused', () => {
  expect(refusal(Anything, { a: { 'b]': '1' } })).toMatch('cannot stand in')
  expect(refusal(Anything, 'a')).toMatch('a form holds fields')
  expect(c.isLeft(c.tryEncode(form(c.struct({ a: c.withDefault(c.array(c.int), [1]) })), { a: [] }))).toBe(
    true,
  )
})

test('gaps in the indices are closed, and issues keep the indices that were sent', () => {
  const Rows = c.struct({ rows: c.array(c.struct({ n: c.optional(c.int), done: c.boolean })) })
  expect(read(Rows, 'rows[0][n]=1&rows[999][n]=3').rows).toEqual([
    { n: 1, done: false },
    { n: 3, done: false },
  ])
  expect(failure(form(Rows), 'rows[2][n]=1&rows[7][n]=x')).toMatchObject([{ path: ['rows', 7, 'n'] }])
})

test('an optional group whose fields were all left empty is absent', () => {
  const Range = c.optional(c.struct({ from: c.int, to: c.int }))
  expect(read(c.struct({ range: Range }), 'range.from=&range.to=')).toEqual({})
  expect(read(c.struct({ range: inline(Range) }), 'from=&to=')).toEqual({})
  expect(failure(form(c.struct({ range: Range })), 'range.from=1&range.to=')).toMatchObject([
    { path: ['range', 'to'] },
  ])
})

test('absentIf knows its numbers as text, a missing field keeps its whole path, and what is not read cannot clash', () => {
  expect(read(c.struct({ n: c.absentIf([-1], c.optional(c.int)) }), 'n=-1&utm=1&utm.x=2')).toEqual({})
  expect(failure(form(c.struct({ host: at('db.host', c.string) })), '')).toMatchObject([
    { path: ['db', 'host'] },
  ])
})

test('a null or an empty list that would come back as the default is refused', () => {
  const Query = form(
    c.struct({ n: c.withDefault(c.nullable(c.int), 5), tags: c.withDefault(c.array(c.string), ['x']) }),
  )
  expect(refusal(Query, { n: null, tags: ['a'] })).toMatch('$.n would not come back')
  expect(refusal(Query, { n: 1, tags: [] })).toMatch('$.tags would not come back')
})

test('a repeated key under unknown is a plain array', () => {
  expect(decoded(Anything, 't=x&t=y&a.b=1&a.b=2')).toStrictEqual({ t: ['x', 'y'], a: { b: ['1', '2'] } })
})

test('under strict, paths and inlined groups are prepared as without it', () => {
  const Range = c.optional(c.struct({ from: c.int, to: c.int }))
  const Filter = c.strict(
    c.struct({ range: inline(Range), first: at('tags[0]', c.int), host: at('db.host', c.string) }),
  )
  expect(read(Filter, 'from=&to=&tags=1&db.host=h')).toEqual({ first: 1, host: 'h' })
  expect(failure(form(Filter), 'tags=1')).toMatchObject([{ path: ['db', 'host'] }])
})

test('a malformed name is a key of its own, also where it starts like a declared one', () => {
  expect(field(c.array(c.int), 'a[]=1&a[]x=2')).toEqual([1])
})
