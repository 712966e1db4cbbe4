import { at } from '@unmarshal/path'
import { minLength, trim } from '@unmarshal/refine'
import { decoded, encoded, Money, newPrice, Price, problems, roundTripped, Tags } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import * as c from '../../index.ts'

const REJECT = { unknownKeys: 'reject' }
const both = (first, second, options) => c.intersection([c.struct(first, options), c.struct(second, options)])

test('what the members map to a class stays an instance', () => {
  const wire = { price: 5, tags: ['a'] }
  const value = { price: new Money(5), tags: new Set(['a']) }
  expect(
    roundTripped(both({ price: Price, tags: Tags }, { price: newPrice(), tags: Tags }), wire),
  ).toStrictEqual(value)
  const Boxed = c.pipe(
    c.struct({ cents: c.int }),
    c.map({ is: Price.is, decode: ({ cents }) => new Money(cents), encode: ({ cents }) => ({ cents }) }),
  )
  const labelled = roundTripped(c.intersection([c.struct({ label: c.string }), Boxed]), {
    cents: 5,
    label: 'a',
  })
  expect(labelled).toBeInstanceOf(Money)
  expect({ ...labelled }).toEqual({ label: 'a', cents: 5 })
})

test("one member's checks hold for what another has mended", () => {
  const [long, trimmed] = [
    { name: at('n', c.pipe(c.string, minLength(3))) },
    { name: at('n', c.pipe(c.string, trim())) },
  ]
  const [plainLong, plainTrimmed] = [{ n: c.pipe(c.string, minLength(3)) }, { n: c.pipe(c.string, trim()) }]
  for (const Name of [both(plainLong, plainTrimmed), both(plainTrimmed, plainLong)]) {
    expect(problems(Name, { n: ' a ' })).toEqual(['$.n: expected at least 3 characters, got 1'])
    expect(roundTripped(Name, { n: ' abc ' })).toEqual({ n: 'abc' })
  }
  expect(c.isLeft(both(long, trimmed).decode({ n: ' a ' }))).toBe(true)
})

test('one member may check on the wire what another converts', () => {
  const Stamp = both({ at: c.pipe(c.string, minLength(20)) }, { at: c.dateTime })
  expect(roundTripped(Stamp, { at: '1970-01-01T00:00:00Z' })).toEqual({ at: new Date(0) })
  expect(Stamp.is({ at: 1 })).toBe(false)
})

test('a key that another member names is not unknown, at any depth', () => {
  const Both = both(
    { a: c.int, n: c.struct({ a: c.int }, REJECT) },
    { b: c.int, n: c.struct({ b: c.int }, REJECT) },
    REJECT,
  )
  const wire = { a: 1, b: 2, n: { a: 3, b: 4 } }
  expect(roundTripped(Both, wire)).toEqual(wire)
  expect(problems(Both, { ...wire, z: 1, n: { ...wire.n, n: 1 } })).toEqual([
    '$.n.n: unknown key "n"',
    '$.z: unknown key "z"',
  ])
  const Open = c.intersection([c.struct({ a: c.int }, REJECT), c.record(c.string, c.int)])
  expect(problems(Open, { a: 1, b: 2 })).toEqual(['$.b: unknown key "b"'])
})

test('members do not share a default', () => {
  const List = c.withDefault(c.array(c.int), () => [])
  const { a, b } = decoded(both({ a: at('x', List) }, { b: at('x', List) }), {})
  expect(a).not.toBe(b)
})

test('members write their own indices of one array', () => {
  const members = [0, 2, 1].map((index) => c.struct({ [`n${index}`]: at(`pos[${index}]`, c.int) }))
  expect(encoded(c.intersection(members), { n0: 5, n1: 6, n2: 7 })).toEqual({ pos: [5, 6, 7] })
})

test('an instance with private fields cannot take further keys, which tryEncode says', () => {
  class Id {
    #n
    constructor(n) {
      this.#n = n
    }
    toJSON() {
      return { n: this.#n }
    }
  }
  const toId = c.map({
    is: (it) => it instanceof Id,
    decode: ({ n }) => new Id(n),
    encode: (id) => id.toJSON(),
  })
  const Both = c.intersection([c.pipe(c.struct({ n: c.int }), toId), c.struct({ b: c.int })])
  expect(c.isLeft(c.tryEncode(Both, decoded(Both, { n: 1, b: 2 })))).toBe(true)
})
