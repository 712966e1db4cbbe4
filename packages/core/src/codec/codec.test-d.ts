import type { StandardSchemaV1 } from '@standard-schema/spec'
import * as t from 'io-ts'
import { expectTypeOf, test } from 'vitest'
import * as c from '../index.ts'

const User = c.struct({
  id: c.int,
  born: c.dateTime,
  nick: c.optional(c.string),
  tags: c.withDefault(c.array(c.string), []),
  extra: c.unknown,
})
type User = { id: number; born: Date; nick?: string; tags: string[]; extra: unknown }

test('a struct has a plain decoded type and a plain wire type', () => {
  expectTypeOf<c.TypeOf<typeof User>>().toEqualTypeOf<User>()
  expectTypeOf<c.OutputOf<typeof User>>().toEqualTypeOf<{
    id: number
    born: string
    nick?: string
    tags: string[]
    extra: unknown
  }>()
  expectTypeOf<t.TypeOf<typeof User>>().toEqualTypeOf<User>()
  expectTypeOf<StandardSchemaV1.InferOutput<typeof User>>().toEqualTypeOf<User>()
  expectTypeOf(User).toExtend<StandardSchemaV1>()
  expectTypeOf(c.decodeOrThrow(User, 1)).toEqualTypeOf<User>()
})

test('structs are reshaped', () => {
  const Base = c.struct({ a: c.int, b: c.string })
  expectTypeOf(c.extend(Base, { b: c.boolean, d: c.null })._A).toEqualTypeOf<{
    a: number
    b: boolean
    d: null
  }>()
  expectTypeOf(c.pick(Base, ['a'])._A).toEqualTypeOf<{ a: number }>()
  expectTypeOf(c.omit(Base, ['a'])._O).toEqualTypeOf<{ b: string }>()
  expectTypeOf(c.partial(Base)._A).toEqualTypeOf<{ a?: number; b?: string }>()
  expectTypeOf(c.struct({ ...Base.props, e: c.int })._A).toEqualTypeOf<{ a: number; b: string; e: number }>()
  expectTypeOf(c.struct({ a: c.int }, { unknownKeys: 'keep' })._A.other).toBeUnknown()
  // @ts-expect-error no such field
  c.pick(Base, ['z'])
})

test('lists, records and choices', () => {
  expectTypeOf(c.tuple([c.int, c.dateTime])._A).toEqualTypeOf<[number, Date]>()
  expectTypeOf(c.record(c.string, c.dateTime)._O).toEqualTypeOf<Record<string, string>>()
  expectTypeOf(c.record(c.literal('a', 'b'), c.int)._A).toEqualTypeOf<{ a?: number; b?: number }>()
  expectTypeOf(c.union([c.literal(1, 'a'), c.dateTime])._A).toEqualTypeOf<1 | 'a' | Date>()
  expectTypeOf(c.intersection([c.struct({ a: c.int }), c.struct({ b: c.string })])._A).toEqualTypeOf<{
    a: number
    b: string
  }>()
  const members = [c.struct({ k: c.literal('a'), n: c.int }), c.struct({ k: c.literal('b') })] as const
  expectTypeOf(c.taggedUnion('k', members)._A).toEqualTypeOf<{ k: 'a'; n: number } | { k: 'b' }>()
  expectTypeOf(c.array(c.taggedUnion('k', members, { fallback: c.null }))._A).toEqualTypeOf<
    ({ k: 'a'; n: number } | { k: 'b' } | null)[]
  >()
  // @ts-expect-error no member has this field
  c.taggedUnion('kind', members)
})

test('steps get their argument types from the codec', () => {
  const Named = c.pipe(
    c.array(User),
    c.filter((user) => user.id > 0),
  )
  expectTypeOf(Named._A).toEqualTypeOf<User[]>()
  expectTypeOf(
    c.pipe(
      c.array(c.nullable(c.int)),
      c.filter((n) => n !== null),
    )._A,
  ).toEqualTypeOf<number[]>()
  const Link = c.pipe(
    c.string,
    c.map({ is: (u): u is URL => u instanceof URL, decode: (s) => new URL(s), encode: (u) => u.href }),
  )
  expectTypeOf(Link).toEqualTypeOf<c.Codec<URL, string>>()
  const Size = c.pipe(
    c.string,
    c.tryMap({
      is: c.int.is,
      decode: (s) => (s ? { _tag: 'Right', right: s.length } : { _tag: 'Left', left: 'empty' }),
      encode: (n) => 'x'.repeat(n),
    }),
  )
  expectTypeOf(Size).toEqualTypeOf<c.Codec<number, string>>()
  expectTypeOf(c.pipe(c.numberFromString, c.compose(c.unixSeconds))).toEqualTypeOf<c.Codec<Date, string>>()
  expectTypeOf(c.pipe(c.unknown, c.compose(c.dateTime))._A).toEqualTypeOf<Date>()
  expectTypeOf(c.pipe(c.literal('a', 'b'), c.fallback('a'))._A).toEqualTypeOf<'a' | 'b'>()
  expectTypeOf(c.pipe(c.nullable(c.int), c.fallback(null))._A).toEqualTypeOf<number | null>()
  expectTypeOf(c.pipe(c.array(c.int), c.fallback([]))._A).toEqualTypeOf<number[]>()
  expectTypeOf(c.pipe(User, c.annotate({ title: 'User' }))).toEqualTypeOf<typeof User>()
  // @ts-expect-error not of the decoded type
  c.pipe(c.int, c.fallback('none'))
  // @ts-expect-error a string would be written where a number is needed
  c.pipe(c.number, c.compose(c.dateTime))
})

test('io-ts works both ways', () => {
  expectTypeOf(t.type({ user: User, list: t.array(c.int) })._A.user).toEqualTypeOf<User>()
  expectTypeOf(c.struct({ a: t.string, b: t.union([t.number, t.undefined]) })._A).toEqualTypeOf<{
    a: string
    b?: number
  }>()
})

test('a recursive codec takes its written type', () => {
  type Tree = { at: Date; children: Tree[] }
  type Wire = { at: string; children: Wire[] }
  const Tree: c.Codec<Tree, Wire> = c.lazy(() => c.struct({ at: c.dateTime, children: c.array(Tree) }))
  expectTypeOf(Tree.encode).returns.toEqualTypeOf<Wire>()
})

test('Restyled agrees with restyle', () => {
  expectTypeOf<c.Restyled<'parseHTTP2Frame' | 'HTTPServer' | 'userID' | '_id', 'snake_case'>>().toEqualTypeOf<
    'parse_http2_frame' | 'http_server' | 'user_id' | '_id'
  >()
  expectTypeOf<c.Restyled<'NOT_FOUND' | 'utf8-text', 'camelCase'>>().toEqualTypeOf<'notFound' | 'utf8Text'>()
})

test('validate takes the options of Standard Schema 1.1', () => {
  expectTypeOf(User['~standard'].validate).toBeCallableWith({}, { libraryOptions: { a: 1 } })
})
