import { decoded, encoded, failure, problems } from '@unmarshal/testing'
import * as t from 'io-ts'
import { PathReporter } from 'io-ts/lib/PathReporter.js'
import { NumberFromString } from 'io-ts-types/lib/NumberFromString.js'
import { withFallback } from 'io-ts-types/lib/withFallback.js'
import { withMessage } from 'io-ts-types/lib/withMessage.js'
import { expect, test } from 'vitest'
import * as c from '../index.ts'

const Event = c.struct({ at: c.unixMillis })

test('io-ts codecs are members of ours', () => {
  const Mixed = c.struct({
    n: NumberFromString,
    list: t.array(t.union([t.type({ a: t.string }), t.null])),
    maybe: t.union([t.string, t.undefined]),
  })
  expect(encoded(Mixed, decoded(Mixed, { n: '1', list: [null] }))).toStrictEqual({ n: '1', list: [null] })
  expect(problems(Mixed, { n: '1', list: [{ a: 1 }] })).toEqual([
    '$.list[0].a: expected string, got 1',
    '$.list[0]: expected null, got an object',
  ])
  const Tagged = c.taggedUnion('k', [
    c.struct({ k: t.literal('a') }),
    t.type({ k: t.literal('b'), n: NumberFromString }),
  ])
  for (const wire of [{ k: 'a' }, { k: 'b', n: '1' }])
    expect(c.tryEncode(Tagged, decoded(Tagged, wire)).right).toEqual(wire)
  expect(
    failure(c.array(new t.Type('Mute', t.string.is, () => t.failures([]), t.identity)), [1]),
  ).toHaveLength(1)
})

test('ours are members of those of io-ts', () => {
  const Log = t.type({ events: t.array(t.union([Event, c.null])) })
  expect(Log.encode(decoded(Log, { events: [{ at: 1 }, null] }))).toEqual({ events: [{ at: 1 }, null] })
  expect([[{ at: new Date() }], [{ at: 1 }]].map((events) => Log.is({ events }))).toEqual([true, false])
  expect(PathReporter.report(t.type({ events: t.array(Event) }).decode({ events: [{ at: 'x' }] }))).toEqual([
    '$.events[0].at: expected whole milliseconds since 1970, got "x"',
  ])
  expect(failure(c.struct({ log: Log }), { log: { events: [{}] } })[0].path).toEqual([
    'log',
    'events',
    0,
    'at',
  ])
  const Tree = t.recursion('Tree', () => c.struct({ kids: c.array(Tree) }))
  expect(problems(Tree, { kids: [{ kids: [1] }] })).toEqual(['$.kids[0].kids[0]: expected an object, got 1'])
})

test('a clone with another validate is not taken for its original', () => {
  const Lenient = c.struct({ n: withFallback(c.int, 7), s: withMessage(c.string, () => 'give a name') })
  expect(decoded(Lenient, { n: 'x', s: '' })).toEqual({ n: 7, s: '' })
  expect(problems(Lenient, {})).toEqual(['$.s: give a name'])
  expect(withFallback(c.int, 7)['~standard'].validate('x')).toEqual({ value: 7 })
})

test('a codec is a Standard Schema, without the methods that tRPC prefers', () => {
  const { validate, version } = Event['~standard']
  expect([version, validate({ at: 0 })]).toEqual([1, { value: { at: new Date(0) } }])
  expect(validate({}).issues).toMatchObject([
    { path: ['at'], message: 'expected whole milliseconds since 1970, got nothing' },
  ])
  expect(['parse', 'parseAsync', 'validateSync', 'create', 'assert'].filter((name) => name in Event)).toEqual(
    [],
  )
  expect(Event).toBeInstanceOf(t.Type)
})
