import * as c from '@unmarshal/core'
import { expectTypeOf, test } from 'vitest'
import { at, dottedKeys, firstOf, inline, renameKeys, rest, unwrap } from './index.ts'

test('the wire type is nested by the paths', () => {
  const Commit = c.struct({
    sha: c.string,
    author: at('commit.author.name', c.string),
    date: at('commit.author.date', c.dateTime),
    message: at('commit.message', c.string),
  })
  expectTypeOf(Commit._A).toEqualTypeOf<{ sha: string; author: string; date: Date; message: string }>()
  expectTypeOf(Commit._O).toEqualTypeOf<{
    sha: string
    commit: { author: { name: string; date: string }; message: string }
  }>()
  expectTypeOf(c.pick(Commit, ['message'])._O).toEqualTypeOf<{ commit: { message: string } }>()
  expectTypeOf(c.partial(c.pick(Commit, ['message']))._O).toEqualTypeOf<{ commit?: { message?: string } }>()
})

test('indices, odd keys and wildcards', () => {
  expectTypeOf(c.struct({ x: at('a.b[0].c', c.int) })._O).toEqualTypeOf<{ a: { b: { c: number }[] } }>()
  expectTypeOf(c.struct({ x: at(['a.b', 0], c.int), y: at('d["x.y"].z', c.null) })._O).toEqualTypeOf<{
    'a.b': number[]
    d: { 'x.y': { z: null } }
  }>()
  const Labels = c.struct({
    names: at('labels[*].name', c.array(c.string)),
    ids: at('labels[*].id', c.array(c.int)),
  })
  expectTypeOf(Labels._O).toEqualTypeOf<{ labels: { name: string; id: number }[] }>()
  expectTypeOf(c.struct({ x: at('a[*].b[*]', c.optional(c.array(c.array(c.int)))) })._O).toEqualTypeOf<{
    a?: { b: number[] }[]
  }>()
})

test('a parent is optional only when all below it is', () => {
  const Some = c.struct({
    a: at('p.a', c.optional(c.int)),
    b: at('q.b', c.optional(c.int)),
    d: at('q.d', c.nullable(c.int)),
  })
  expectTypeOf(Some._A).toEqualTypeOf<{ a?: number; b?: number; d: number | null }>()
  expectTypeOf(Some._O).toEqualTypeOf<{ p?: { a?: number }; q: { b?: number; d: number | null } }>()
})

test('the other fields', () => {
  expectTypeOf(c.struct({ login: firstOf(['user.login', 'login'], c.string) })._O).toEqualTypeOf<{
    user: { login: string }
  }>()
  const Todo = c.struct({
    id: c.int,
    times: inline(c.struct({ deadline: c.dateTime })),
    home: inline(c.struct({ zipCode: c.string }), { prefix: 'home_' }),
  })
  expectTypeOf(Todo._A).toEqualTypeOf<{ id: number; times: { deadline: Date }; home: { zipCode: string } }>()
  expectTypeOf(Todo._O).toEqualTypeOf<{ id: number; deadline: string; home_zipCode: string }>()
  expectTypeOf(renameKeys(Todo, 'SCREAMING_SNAKE_CASE')._O).toEqualTypeOf<{
    ID: number
    DEADLINE: string
    HOME_ZIP_CODE: string
  }>()
  expectTypeOf(c.struct({ id: c.int, more: rest(c.dateTime) })._A).toEqualTypeOf<{
    id: number
    more: Record<string, Date>
  }>()
  expectTypeOf(c.struct({ id: c.int, more: rest(c.dateTime) })._O.id).toEqualTypeOf<number>()
  expectTypeOf(unwrap('data.items', c.array(c.dateTime))).toEqualTypeOf<
    c.Codec<Date[], { data: { items: string[] } }>
  >()
  expectTypeOf(
    renameKeys(c.struct({ userId: c.int, x: at('keepMe', c.int) }), 'snake_case')._O,
  ).toEqualTypeOf<{ user_id: number; keepMe: number }>()
  expectTypeOf(
    dottedKeys(c.struct({ a: c.struct({ b: c.int, d: c.optional(c.array(c.int)) }) }))._O,
  ).toEqualTypeOf<{ 'a.b': number; 'a.d'?: number[] }>()
  // @ts-expect-error a field is no codec
  c.array(at('a', c.int))
})
