import * as c from '@unmarshal/core'
import { check, length, nonEmpty, unique } from '@unmarshal/refine'
import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { arbitrary, sample } from './index.ts'

const partsOf = (value) => (typeof value === 'object' && value ? Object.values(value) : [])
const depthOf = (value) => 1 + Math.max(0, ...partsOf(value).map(depthOf))
const sizeOf = (value) => partsOf(value).reduce((sum, part) => sum + sizeOf(part), 1)
const some = (item) => c.pipe(c.array(item), nonEmpty())

const Tree = c.lazy(() => c.struct({ id: c.int, children: c.array(Tree) }))
const Sum = c.lazy(() => c.union([c.struct({ left: Sum, right: Sum }), c.struct({ all: some(Sum) }), c.int]))
const Team = c.lazy(() => c.struct({ members: some(Person) }))
const Person = c.lazy(() => c.struct({ leads: c.nullable(Team) }))
const Wide = c.lazy(() =>
  c.struct(Object.fromEntries([...'abcdefghijklmnopqrst'].map((key) => [key, c.optional(Wide)]))),
)
const fresh = () => c.lazy(() => c.struct({ next: c.nullable(fresh()) }))

test.each(Object.entries({ Tree, Sum, Team, Wide, 'new at each level': fresh() }))(
  '%s ends, and goes deep',
  (_, codec) => {
    const values = sample(codec, { seed: 1, count: 20 })
    expect(values.filter((value) => !codec.is(value))).toEqual([])
    expect(Math.max(...values.map(depthOf))).toBeGreaterThan(5)
    expect(Math.max(...values.map(sizeOf))).toBeLessThan(500)
  },
)

test('types that hold each other give small values often, and fill their later fields too', () => {
  const Org = c.lazy(() => c.struct({ users: c.array(User), repos: c.array(Repo) }))
  const User = c.lazy(() => c.struct({ org: Org, repos: c.array(Repo), posts: c.array(Post) }))
  const Repo = c.lazy(() => c.struct({ owner: User, forks: c.array(Repo), stars: c.array(User) }))
  const Post = c.lazy(() => c.struct({ repo: Repo, author: User, replies: c.array(Post) }))
  const posts = sample(Post, { seed: 1, count: 40 })
  const sizes = posts.map(sizeOf).sort((a, b) => a - b)
  const user = { org: { users: [], repos: [] }, repos: [], posts: [] }
  expect(posts).toContainEqual({ repo: { owner: user, forks: [], stars: [] }, author: user, replies: [] })
  expect(sizes[20]).toBeLessThan(200)
  expect(sizes.at(-1)).toBeLessThan(1500)
  expect(posts.some(({ replies }) => replies.some((reply) => reply.replies.length))).toBe(true)
})

test('a smallest value grows where a check needs that', () => {
  const Note = c.lazy(() => c.struct({ id: c.optional(c.int) }))
  const Filled = c.pipe(
    Note,
    check((note) => 'id' in note),
  )
  const Notes = c.lazy(() => c.tuple([Filled, c.pipe(c.array(Note), unique('id'), length(3))]))
  expect(sample(Notes, { seed: 1, count: 30 }).filter((notes) => !Notes.is(notes))).toEqual([])
})

test('a long chain of lazy codecs is no recursion', () => {
  const chain = Array.from({ length: 20 }).reduce((inner) => c.lazy(() => c.tuple([inner])), c.null)
  expect(sample(chain, { count: 1 }).map(depthOf)).toEqual([21])
})

test('a type with no finite value throws, unless it may be left out', () => {
  const Endless = c.lazy(() => c.union([some(Endless), c.struct({ next: Endless })]))
  expect(() => arbitrary(c.struct({ a: Endless }))).toThrow('$.a[*]: this recursive type has no finite value')
  expect(sample(c.struct({ a: c.optional(Endless), b: c.array(Endless) }), { count: 1 })).toEqual([{ b: [] }])
  expect(() => arbitrary(c.tuple([c.never]))).toThrow('$[0]: this type has no value')
})

test('shrinks to the smallest tree', () => {
  const smallest = (codec, holds) =>
    fc.check(fc.property(arbitrary(codec), holds), { seed: 1 }).counterexample[0]
  const leaf = { id: 0, children: [] }
  expect(smallest(Tree, (tree) => tree.children.length < 2)).toEqual({ id: 0, children: [leaf, leaf] })
  expect(smallest(Sum, (sum) => sum.left === undefined)).toEqual({ left: 0, right: 0 })
})
