import type { StandardSchemaV1 } from '@standard-schema/spec'
import { form } from '@unmarshal/form'
import { at, inline, renameKeys, unwrap } from '@unmarshal/path'
import { brand, checkAsync, minLength, trim } from '@unmarshal/refine'
import { assertType, expectTypeOf, test } from 'vitest'
import * as c from '../index.ts'

const Page = c.struct({ query: c.string, size: c.withDefault(c.int, 20) })
type Taken = { query: string; size?: number }
type Written = { query: string; size: number }

test('a key with a default is optional in InputOf and for Standard Schema, at any depth', () => {
  expectTypeOf<c.InputOf<typeof Page>>().toEqualTypeOf<Taken>()
  expectTypeOf<StandardSchemaV1.InferInput<typeof Page>>().toEqualTypeOf<Taken>()
  expectTypeOf<c.OutputOf<typeof Page>>().toEqualTypeOf<Written>()
  const Deep = c.struct({
    list: c.pipe(
      c.array(c.nullable(Page)),
      minLength(1),
      c.filter(Boolean),
      c.transform((list) => list.length),
    ),
    path: at('a.b', c.withDefault(c.dateTime, new Date())),
    byName: c.record(c.string, c.union([c.int, c.strict(Page)])),
    pair: c.tuple([c.pipe(Page, brand<'Page'>())]),
    in: inline(Page, { prefix: 'p_' }),
  })
  expectTypeOf<c.InputOf<typeof Deep>>().toEqualTypeOf<{
    list: (Taken | null)[]
    a?: { b?: string }
    byName: Record<string, number | Taken>
    pair: [Taken]
    p_query: string
    p_size?: number
  }>()
  expectTypeOf<
    c.InputOf<ReturnType<typeof c.extend<typeof Page.props, 'strip', { a: typeof c.int }>>>
  >().toEqualTypeOf<{ query: string; size?: number; a: number }>()
  const Wrapped = unwrap('data', Page)
  expectTypeOf<c.InputOf<typeof Wrapped>>().toEqualTypeOf<{ data: Taken }>()
  expectTypeOf<c.InputOf<typeof c.dateTime>>().toEqualTypeOf<string>()
})

test('such a codec is still a Codec of two types, and does not widen the second', () => {
  assertType<c.Codec<Written>>(Page)
  const listOf = <A, O>(item: c.Codec<A, O>): c.Codec<A[], O[]> => c.array(item)
  expectTypeOf(listOf(Page)._O).toEqualTypeOf<Written[]>()
  expectTypeOf(listOf(c.array(Page))._O).toEqualTypeOf<Written[][]>()
  const asStandard = <A, O>(codec: c.Codec<A, O>): StandardSchemaV1<O, A> => codec
  expectTypeOf(asStandard(Page)).toEqualTypeOf<StandardSchemaV1<Written, Written>>()
  const both = <C extends c.CodecLike>(codec: C & c.CodecLike<object>): C => codec
  expectTypeOf(both(Page)).toEqualTypeOf(Page)
})

test('a function that is generic in a codec wraps it in a struct, and reads the result', () => {
  const dataOf = <A, O>(item: c.Codec<A, O>, input: unknown): A =>
    c.decodeOrThrow(c.struct({ data: item }), input).data
  const anyOf = <C extends c.CodecLike>(item: C, input: unknown): c.TypeOf<C> =>
    c.decodeOrThrow(c.struct({ data: item, n: at('a.n', c.int) }), input).data
  const pageOf = <A, O>(item: c.Codec<A, O>) =>
    c.struct({ first: item, items: c.array(item), last: c.optional(item), next: c.nullable(c.string) })
  const lastOf = <A, O>(item: c.Codec<A, O>, value: A): [A, A | undefined, O] => {
    const { first, last } = c.decodeOrThrow(pageOf(item), {})
    return [first, last, pageOf(item).encode({ first: value, items: [], next: null }).first]
  }
  expectTypeOf([dataOf(c.dateTime, {}), anyOf(c.dateTime, {})]).toEqualTypeOf<Date[]>()
  expectTypeOf(lastOf(c.dateTime, new Date())).toEqualTypeOf<[Date, Date | undefined, string]>()
  expectTypeOf(pageOf(c.optional(c.int))._A).toEqualTypeOf<{
    first?: number
    items: (number | undefined)[]
    last?: number
    next: string | null
  }>()
  expectTypeOf(c.struct({ a: c.unknown, b: c.optional(c.never), d: c.never })._A).toEqualTypeOf<{
    a: unknown
    b?: undefined
    d: never
  }>()
})

test('codecFor holds a codec to a written type, and keeps its wire type', () => {
  interface User {
    readonly id: number
    seen?: Date
    homes: readonly { city: string; zip?: number }[]
  }
  const props = {
    id: c.int,
    seen: c.optional(c.dateTime),
    homes: c.array(c.struct({ city: c.string, zip: c.optional(c.int) })),
  }
  const User = c.codecFor<User>()(c.struct(props))
  expectTypeOf(User._A).toEqualTypeOf<User>()
  expectTypeOf(User._O.seen).toEqualTypeOf<string | undefined>()
  // @ts-expect-error an optional key is missing
  c.codecFor<User>()(c.omit(c.struct(props), ['seen']))
  // @ts-expect-error an optional key is extra
  c.codecFor<User>()(c.struct({ ...props, more: c.optional(c.int) }))
  // @ts-expect-error an optional key is missing further down
  c.codecFor<User>()(c.struct({ ...props, homes: c.array(c.struct({ city: c.string })) }))
  // @ts-expect-error a key is required in the codec alone
  c.codecFor<User>()(c.struct({ ...props, seen: c.dateTime }))
  // @ts-expect-error another type
  c.codecFor<User>()(c.struct({ ...props, id: c.string }))
  type Tree = { name: string; kids: Tree[] } | null
  const Tree: c.Codec<Tree> = c.lazy(() =>
    c.codecFor<Tree>()(c.nullable(c.struct({ name: c.string, kids: c.array(Tree) }))),
  )
})

test('a switch over an open tagged union narrows in each case', () => {
  const Event = c.taggedUnion('type', [c.struct({ type: c.literal('push'), size: c.int })], {
    unknownTag: 'other',
    fallback: c.struct({ type: c.string, id: c.dateTime }),
  })
  const event = c.decodeOrThrow(Event, {})
  switch (event.type) {
    case 'push':
      return expectTypeOf(event).toEqualTypeOf<{ type: 'push'; size: number }>()
    case 'other':
      return expectTypeOf(event).toEqualTypeOf<{ type: 'other'; unknown: string; id: Date }>()
    default:
      return expectTypeOf(event).toBeNever()
  }
})

test('loose shapes and steps', () => {
  expectTypeOf(c.tuple([c.string, c.optional(c.int)])._A).toEqualTypeOf<[string, (number | undefined)?]>()
  expectTypeOf(c.tuple([c.optional(c.int), c.string])._A).toEqualTypeOf<[number | undefined, string]>()
  expectTypeOf(c.tuple([c.string], { rest: c.dateTime })._O).toEqualTypeOf<[string, ...string[]]>()
  expectTypeOf(c.required(c.partial(Page))._A).toEqualTypeOf<Written>()
  expectTypeOf(c.struct({ a: c.nullish(c.int) })._A).toEqualTypeOf<{ a?: number | null }>()
  expectTypeOf(c.pipe(c.array(c.int), c.readonly())._A).toEqualTypeOf<readonly number[]>()
  expectTypeOf(c.instanceOf(URL)._A).toEqualTypeOf<URL>()
  const Loose = c.struct({
    a: c.oneOrMany(c.int),
    b: c.absentIf([''], c.optional(c.int)),
    d: c.orEmpty(c.array(c.int)),
  })
  expectTypeOf(Loose._O).toEqualTypeOf<{ a: number[]; b?: number; d: number[] }>()
  expectTypeOf<{ a: 1; b: '' }>().toExtend<c.InputOf<typeof Loose>>()
  expectTypeOf(
    c.pipe(
      c.string,
      c.tryTransform((text) => (text ? c.right(text.length) : c.left('empty'))),
    ),
  ).toEqualTypeOf<c.Codec<number, string>>()
  expectTypeOf(
    c.pipe(
      Page,
      c.sensitive(),
      c.withMessage('no'),
      checkAsync(async ({ size }) => size > 0),
    ),
  ).toEqualTypeOf<typeof Page>()
  expectTypeOf(c.pipe(c.record(c.string, c.int), minLength(1))._A).toEqualTypeOf<Record<string, number>>()
  expectTypeOf(form(Page)._A).toEqualTypeOf<Written>()
})

test('deep renaming, and inlined choices', () => {
  const Address = c.struct({ zipCode: c.withDefault(c.int, 1), id: at('keepMe', c.int) })
  const User = renameKeys(
    c.struct({
      homeAddress: Address,
      allHomes: c.array(c.nullable(Address)),
      byName: c.record(c.string, Address),
    }),
    'snake_case',
    { deep: true },
  )
  type Home = { zip_code: number; keepMe: number }
  expectTypeOf(User._O).toEqualTypeOf<{
    home_address: Home
    all_homes: (Home | null)[]
    by_name: { [x: string]: Home }
  }>()
  expectTypeOf<c.InputOf<typeof User>['all_homes']>().toEqualTypeOf<
    ({ zip_code?: number; keepMe: number } | null)[]
  >()
  type Tree = { subTrees: Tree[] }
  const Tree: c.Codec<Tree> = c.lazy(() => c.struct({ subTrees: c.array(Tree) }))
  expectTypeOf(renameKeys(Tree, 'snake_case', { deep: true })._O.sub_trees[0]).toHaveProperty('sub_trees')
  const Pay = c.taggedUnion('k', [c.struct({ k: c.literal('a'), n: c.int }), c.struct({ k: c.literal('b') })])
  expectTypeOf(c.struct({ id: c.int, pay: inline(Pay) })._O).toEqualTypeOf<
    { k: 'a'; n: number; id: number } | { k: 'b'; id: number }
  >()
  expectTypeOf(c.struct({ id: c.int, home: inline(c.optional(c.struct({ zip: c.int }))) })._O).toEqualTypeOf<{
    zip?: number
    id: number
  }>()
})

test('common slips do not compile', () => {
  // @ts-expect-error the step was not called
  c.pipe(c.string, trim)
  // @ts-expect-error a field is no codec
  c.optional(at('a', c.int))
  // @ts-expect-error [*] gives a list
  c.struct({ a: at('a[*].b', c.string) })
})
