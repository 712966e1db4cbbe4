import { setTimeout } from 'node:timers/promises'
import * as c from '@unmarshal/core'
import { form } from '@unmarshal/form'
import { decodeLines, decodeStream, json } from '@unmarshal/json'
import { at } from '@unmarshal/path'
import { withSettings } from '@unmarshal/testing'
import { decodeDocuments, yaml } from '@unmarshal/yaml'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import { checkAsync, minLength, trim } from './index.ts'

const isFree = async (name) => !name.startsWith('taken')
const Name = c.pipe(c.string, trim(), minLength(2), checkAsync(isFree, 'it is taken'))
const User = c.struct({ name: at('user.name', Name), age: c.int })

/** The lines of a Left, the same before and after the codec is compiled. */
const linesOf = async (codec, input) => {
  const results = []
  for (let use = 0; use < 3; use++) results.push(await c.decodeAsync(codec, input))
  const [first, ...others] = results.map((result) =>
    c.isLeft(result) ? c.formatErrors(result.left).split('\n') : [],
  )
  expect(others).toEqual([first, first])
  return first
}

test('its issues stand beside the others, at their wire paths, also through a format', async () => {
  const lines = (first, second) => [
    `$.age: expected an integer, got "x"${first}`,
    `$.user.name: it is taken${second}`,
  ]
  expect(await linesOf(User, { user: { name: ' taken' }, age: 'x' })).toEqual(lines('', ''))
  expect(await linesOf(form(User), 'user.name=taken&age=x')).toEqual(lines('', ''))
  expect(await linesOf(json(User), '{"user":{"name":"taken"},"age":"x"}')).toEqual(
    lines(' (line 1, column 32)', ' (line 1, column 17)'),
  )
  expect(await linesOf(yaml(User), 'user:\n  name: taken\nage: x')).toEqual(
    lines(' (line 3, column 6)', ' (line 2, column 9)'),
  )
  expect(await c.decodeAsync(User, { user: { name: ' ada ' }, age: 1 })).toEqual(
    c.right({ name: 'ada', age: 1 }),
  )
  const Pair = c.pipe(
    c.struct({ a: at('x.a', c.int) }),
    checkAsync(async () => false, { at: 'a' }),
    c.withMessage('no'),
  )
  expect(await linesOf(c.struct({ io: t.type({ pair: Pair }) }), { io: { pair: { x: { a: 1 } } } })).toEqual([
    '$.io.pair.x.a: failed a check',
  ])
})

test('checks run at the same time up to the limit, and report in order however long each takes', async () => {
  let [running, most] = [0, 0]
  const slow = checkAsync(async (delay) => {
    most = Math.max(most, ++running)
    await setTimeout(delay)
    return !running--
  })
  const { left } = await c.decodeAsync(c.array(c.pipe(c.int, slow)), [9, 1, 5, 0, 3], { concurrency: 3 })
  expect([most, c.issues(left).map(({ path }) => path[0])]).toEqual([3, [0, 1, 2, 3, 4]])
})

test('they stop at the limit on issues, and at a rejection, which passes through', async () => {
  let calls = 0
  const Many = (test) =>
    c.array(
      c.pipe(
        c.int,
        checkAsync(async () => ++calls && test()),
      ),
    )
  expect(
    (
      await c.decodeAsync(
        Many(() => false),
        Array(1000).fill(1),
      )
    ).left,
  ).toHaveLength(100)
  expect(calls).toBeLessThan(120)
  calls = 0
  const failure = new Error('the database is down')
  await expect(
    c.decodeAsync(
      Many(() => Promise.reject(failure)),
      Array(1000).fill(1),
    ),
  ).rejects.toBe(failure)
  await setTimeout(5)
  expect(calls).toBe(16)
})

test('it runs once for a value that passed its other checks, and never chooses a member', async () => {
  const seen = []
  const Noted = c.pipe(
    c.string,
    minLength(2),
    checkAsync(async (text) => !seen.push(text), 'no'),
  )
  const Either = c.union([
    c.struct({ a: Noted, k: c.literal(1) }),
    c.struct({ a: Noted, b: Noted }),
    c.unknown,
  ])
  const { left } = await c.decodeAsync(c.tuple([Either, Noted]), [{ a: 'aa', b: 'bb' }, 'x'])
  expect([seen, c.issues(left).map(({ path }) => path.join())]).toEqual([
    ['aa', 'bb'],
    ['1', '0,a', '0,b'],
  ])
})

test('validate gives a promise for such a codec, and only for such a one', async () => {
  for (const input of [1, { user: { name: 'taken' }, age: 1 }]) {
    const result = User['~standard'].validate(input)
    expect(result).toBeInstanceOf(Promise)
    expect((await result).issues).toHaveLength(1)
  }
  expect(c.int['~standard'].validate(1)).toEqual({ value: 1 })
  const pending = withSettings({ messages: () => 'Worded' }, () =>
    c
      .pipe(
        c.int,
        checkAsync(() => false),
      )
      ['~standard'].validate(1),
  )
  expect((await pending).issues[0].message).toBe('Worded')
})

test('what cannot wait says so, and what does not decode does without it', () => {
  for (const input of ['ada', 1, 'ada']) expect(() => Name.decode(input)).toThrow('use decodeAsync')
  for (const start of [
    () => decodeStream(User, []),
    () => decodeLines(User, []),
    () => [...decodeDocuments(User, '')],
  ])
    expect(start).toThrow('cannot run asynchronous checks')
  expect([Name.is('taken'), c.tryEncode(Name, 'taken').right]).toEqual([true, 'taken'])
})
