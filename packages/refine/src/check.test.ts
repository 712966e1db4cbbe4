import * as c from '@unmarshal/core'
import { at, firstOf, unwrap } from '@unmarshal/path'
import { decoded, encoded, failure, problems } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import * as r from './index.ts'

const Signup = c.pipe(
  c.struct({
    kind: c.literal('signup'),
    age: c.int,
    password: c.string,
    again: firstOf(['confirm.password', 'again'], c.string),
  }),
  r.checkFields(['password', 'again'], ({ password, again }) => password === again, {
    message: 'the passwords differ',
    at: 'again',
  }),
  r.check((form) => form.age > 17, { message: 'too young', at: 'age' }),
)
const form = { kind: 'signup', age: 30, password: 'a', confirm: { password: 'b' } }

test('checkFields runs whenever its own fields decoded, and lands on the wire path', () => {
  expect(problems(Signup, { ...form, age: 'x' })).toEqual([
    '$.age: expected an integer, got "x"',
    '$.confirm.password: the passwords differ',
  ])
  expect(problems(Signup, { ...form, age: 1, confirm: null, again: 'b' })).toEqual([
    '$.again: the passwords differ',
    '$.age: too young',
  ])
  expect(problems(Signup, { ...form, password: 1 })).toEqual(['$.password: expected a string, got 1'])
  expect(failure(c.array(Signup), [{ ...form, age: 'x' }, null])).toHaveLength(3)
  expect(() =>
    c.pipe(
      Signup,
      r.checkFields(['nope'], () => true),
    ),
  ).toThrow('no field "nope"')
})

test('a checked struct is still a struct', () => {
  for (const codec of [
    c.taggedUnion('kind', [Signup]),
    c.extend(Signup, { note: c.optional(c.string) }),
    c.omit(Signup, ['age']),
    c.partial(Signup),
  ])
    expect(problems(codec, form)).toEqual(['$.confirm.password: the passwords differ'])
  expect(decoded(c.pick(Signup, ['password']), form)).toEqual({ password: 'a' })
  expect(decoded(c.partial(Signup), { password: 'a' })).toEqual({ password: 'a' })
})

test('all failing checks are reported, with their codes and parameters', () => {
  const Name = c.pipe(c.string, r.minLength(3), r.pattern(/^[a-z]+$/g, 'letters only'), r.startsWith('x'))
  expect(failure(Name, '1')).toEqual([
    { code: 'min_length', path: [], message: 'expected at least 3 characters, got 1', params: { min: 3 } },
    { code: 'pattern', path: [], message: 'letters only', params: { pattern: '^[a-z]+$', flags: 'g' } },
    {
      code: 'starts_with',
      path: [],
      message: 'expected a string that starts with "x", got "1"',
      params: { prefix: 'x' },
    },
  ])
  expect(decoded(Name, 'xyz')).toBe('xyz')
  expect(c.generatedCode(Name)).toContain('.startsWith("x")')
  expect(failure(c.pipe(unwrap('a.b', c.string), r.nonEmpty()), { a: { b: '' } })[0].path).toEqual(['a', 'b'])
})

test('checks after a failed type guard do not throw', () => {
  const Present = c.pipe(
    c.nullable(c.string),
    r.check((text) => text !== null, 'needed'),
    r.nonEmpty(),
    r.check((text) => text.length < 9),
  )
  expect(problems(Present, null)).toEqual(['$: needed'])
})

test('normalisers run both ways, and change no object of the caller', () => {
  const Person = c.struct({
    age: c.pipe(c.int, r.clamp({ min: 0 })),
    mail: c.pipe(c.string, r.trim(), r.lowerCase(), r.nonEmpty()),
  })
  const person = Object.freeze({ age: -3, mail: ' A@B ' })
  expect([decoded(Person, person), encoded(Person, person)]).toEqual(Array(2).fill({ age: 0, mail: 'a@b' }))
  expect([Person.is(person), Person.is({ age: 1, mail: ' ' })]).toEqual([true, false])
  expect(decoded(c.pipe(c.bigint, r.clamp({ max: 5n })), 9)).toBe(5n)
  expect(decoded(c.pipe(c.unixMillis, r.clamp({ min: new Date(5) })), 1)).toEqual(new Date(5))
  expect(
    encoded(
      c.pipe(
        c.string,
        r.upperCase(),
        r.normalize((text) => text.slice(0, 2)),
      ),
      'abc',
    ),
  ).toBe('AB')
})

test('with checks at each of 50 levels, each runs once', () => {
  let calls = 0
  let [codec, input] = [c.int, 1]
  for (let level = 0; level < 50; level++)
    [codec, input] = [
      c.pipe(
        c.struct({ a: codec }),
        r.check(() => ++calls > 0),
        r.check(() => ++calls > 0),
      ),
      { a: input },
    ]
  decoded(codec, input)
  expect(calls).toBe(4 * 100)
})

test('unique reports every repeat, up to maxIssues, and calls a key function once for each item', () => {
  const rows = [1, 1, 2, 2, 1].map((id) => ({ id }))
  const Rows = c.array(c.struct({ id: c.int }))
  expect(failure(c.pipe(Rows, r.unique('id')), rows)).toMatchObject([
    { path: [1, 'id'], params: { index: 1, first: 0 } },
    { path: [3, 'id'], params: { index: 3, first: 2 } },
    { path: [4, 'id'], params: { index: 4, first: 0 } },
  ])
  expect(failure(c.pipe(c.array(c.int), r.unique(undefined, 'again')), Array(500).fill(1))).toHaveLength(100)
  let calls = 0
  c.pipe(
    Rows,
    r.unique(() => ++calls % 2),
  ).decode(rows)
  expect(calls).toBe(rows.length)
})

test('unique lands on the repeat in the wire data', () => {
  expect(
    failure(c.struct({ ids: at('l[*].id', c.pipe(c.array(c.int), r.unique())) }), {
      l: [{ id: 1 }, { id: 2 }, { id: 1 }],
    }),
  ).toMatchObject([{ code: 'unique', path: ['l', 2, 'id'], params: { index: 2, first: 0 } }])
  const Rows = c.array(c.struct({ id: at('user_id', c.int) }))
  expect(failure(c.pipe(Rows, r.unique('id')), [{ user_id: 1 }, { user_id: 1 }])[0].path).toEqual([
    1,
    'user_id',
  ])
  const Distinct = c.pipe(c.array(c.unknown), r.unique())
  expect(
    [
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
      [new Date(0), new Date(0)],
      [1, '1', [1], ['1'], null, 'null'],
    ].map(Distinct.is),
  ).toEqual([false, false, true])
})
