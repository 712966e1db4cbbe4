import * as c from '@unmarshal/core'
import { email, min } from '@unmarshal/refine'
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
  const Post = c.omit(User, ['mail'])
  expect(sample(Post, { seed: 7 })).toEqual(sample(Post, { seed: 7 }))
  expect(sample(Post, { seed: 7 })).not.toEqual(sample(Post, { seed: 8 }))
  expect(sample(Post)).not.toEqual(sample(Post))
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

test('refuses what is no codec', () => {
  expect(() => sample({ type: 'string' })).toThrow(/^expected a codec, got [^;]*$/)
})

class Handle {}
const Opaque = new t.Type('Opaque', t.number.is, t.failure, String)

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
