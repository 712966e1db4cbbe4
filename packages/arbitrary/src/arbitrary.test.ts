import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { fromJsonSchema } from '@unmarshal/json-schema'
import { renameKeys } from '@unmarshal/path'
import { check, email, maxLength, min } from '@unmarshal/refine'
import * as fc from 'fast-check'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import { arbitrary, sample } from './index.ts'

const User = c.struct({
  id: c.pipe(c.int, min(10)),
  mail: c.pipe(c.string, email()),
  name: c.string,
  score: c.number,
  joined: c.optional(c.dateTime),
  tags: c.array(c.string),
})

test('shrinks to the smallest value that fits and fails', () => {
  const holds = (user) => user.id < 500 || !user.name.includes('e')
  const { counterexample, counterexamplePath, seed } = fc.check(fc.property(arbitrary(User), holds), {
    seed: 1,
    numRuns: 1000,
  })
  expect(counterexample).toEqual([{ id: 500, mail: 'a@a.aa', name: 'e', score: 0, tags: [] }])
  const replay = fc.check(fc.property(arbitrary(User), holds), {
    seed,
    path: counterexamplePath,
    endOnFailure: true,
  })
  expect(replay.counterexample).toEqual(counterexample)
})

test('sample gives the same for one seed, and others for another or for none', () => {
  expect(sample(User, { seed: 7 })).toEqual(sample(User, { seed: 7 }))
  expect(sample(User, { seed: 7 })).not.toEqual(sample(User, { seed: 8 }))
  expect(sample(User)).not.toEqual(sample(User))
  expect([undefined, 0, 3].map((count) => sample(c.int, { count }).length)).toEqual([10, 0, 3])
})

test.each([
  [{ count: -1 }, 'count must be a whole number, got -1'],
  [{ count: 1.5 }, 'count must be a whole number, got 1.5'],
  [{ seed: '1' }, 'seed must be an integer, got "1"'],
  [{ side: 'encoded' }, 'side must be "decoded" or "wire", got "encoded"'],
  [{ numRuns: 3 }, 'unknown option "numRuns"'],
  [{ overrides: [c.int, fc.nat()] }, 'overrides must be a list of pairs'],
  [{ overrides: { id: fc.nat() } }, 'overrides must be a list of pairs'],
  [3, 'the options must be an object, got 3'],
])('refuses the options %o', (options, message) => {
  expect(() => sample(c.int, options)).toThrow(message)
})

class Handle {}
const Opaque = new t.Type(
  'Opaque',
  t.number.is,
  (input, context) => (input === 'one' ? t.success(1) : t.failure(input, context)),
  () => 'one',
)

test('what cannot be made throws at once, with its place', () => {
  const Nested = c.lazy(() => c.struct({ next: c.optional(c.lazy(() => c.array(Opaque))) }))
  expect(() => arbitrary(c.struct({ a: c.optional(c.instanceOf(Handle)) }))).toThrow(
    '$.a: cannot make an instance of Handle; give an arbitrary for its codec in overrides',
  )
  expect(() => arbitrary(Nested)).toThrow('$.next[*]: cannot make a value of Opaque')
})

test("an error in a user's step gets its place, and stays the cause", () => {
  const cause = new Error('no')
  const Broken = c.pipe(
    c.int,
    c.transform(() => {
      throw cause
    }),
  )
  expect(() => sample(c.tuple([Broken]))).toThrow(
    expect.objectContaining({ cause, message: expect.stringMatching(/^\$\[0]: /) }),
  )
})

test('an override serves on both sides, also under further checks and in a rebuilt struct', () => {
  const Code = c.pipe(
    c.string,
    check((code) => code.startsWith('code:')),
  )
  const Whole = json(
    renameKeys(c.struct({ myCode: c.pipe(Code, maxLength(6)), in: t.type({ n: Opaque }) }), 'snake_case', {
      deep: true,
    }),
  )
  const overrides = new Map([
    [Code, fc.constantFrom('code:1', 'code:22')],
    [Opaque, fc.constant(1)],
  ])
  expect(new Set(sample(Whole, { overrides, side: 'wire' }))).toEqual(
    new Set(['{"my_code":"code:1","in":{"n":"one"}}']),
  )
  expect(sample(Whole, { overrides, count: 1 })).toEqual([{ myCode: 'code:1', in: { n: 1 } }])
})

test('the override that knows the most checks wins', () => {
  const Large = c.pipe(c.int, min(5))
  const overrides = [
    [c.int, fc.constant(1)],
    [Large, fc.constant(5)],
  ]
  expect(sample(c.tuple([c.int, Large]), { overrides, count: 1 })).toEqual([[1, 5]])
})

test('an override that does not fit is an error', () => {
  const Size = c.pipe(
    c.string,
    c.transform((text) => text.length),
  )
  expect(() => sample(c.tuple([c.int]), { overrides: [[c.int, fc.constant('1')]] })).toThrow(
    '$[0]: the override gave "1", which does not fit its codec',
  )
  expect(() => sample(Size, { overrides: [[Size, fc.nat()]] })).toThrow(
    'give one for the codec before its transform',
  )
})

test('a codec from a JSON Schema needs an override', () => {
  const Even = fromJsonSchema({ type: 'integer', multipleOf: 2 })
  expect(() => arbitrary(c.struct({ n: Even }))).toThrow(
    '$.n: cannot make a codec from fromJsonSchema; give an',
  )
  expect(sample(c.struct({ n: Even }), { overrides: [[Even, fc.constant(4)]], count: 1 })).toEqual([{ n: 4 }])
})
