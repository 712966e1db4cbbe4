import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { at } from '@unmarshal/path'
import { decoded, encoded, failure, problems } from '@unmarshal/testing'
import { expect, test } from 'vitest'
import { enumByName, enumByValue, enumOf } from './index.ts'

enum Suit {
  Hearts = 1,
  Diamonds,
  Clubs,
  Spades,
}
enum Pill {
  Placebo,
  Aspirin,
  Ibuprofen,
  Paracetamol,
  Acetaminophen = Paracetamol,
}
enum Mixed {
  Zero = 0,
  Minus = -1,
  Half = 0.5,
  Text = 'Zero',
  Empty = '',
}

const SuitCodec = enumByName(Suit, {
  wire: { Hearts: '♥', Diamonds: '♦', Clubs: '♣', Spades: '♠' },
  aliases: { Hearts: ['hearts'], Spades: ['spades'] },
  ignoreCase: true,
  trim: true,
})

test('a suit is written as a sign, wherever it stands', () => {
  expect(['♥', 'hearts', ' HEARTS '].map((text) => decoded(SuitCodec, text))).toEqual([1, 1, 1])
  expect(json(c.struct({ value: c.int, suit: SuitCodec })).encode({ value: 7, suit: Suit.Spades })).toBe(
    '{"value":7,"suit":"♠"}',
  )
  const All = c.struct({
    a: c.array(SuitCodec),
    r: c.record(SuitCodec, SuitCodec),
    o: c.optional(SuitCodec),
    u: c.union([c.string, SuitCodec]),
    p: at('x.y', SuitCodec),
  })
  const value = { a: [4], r: { 4: 4 }, o: 4, u: 4, p: 4 }
  expect(encoded(All, value)).toEqual({ a: ['♠'], r: { '♠': '♠' }, o: '♠', u: '♠', x: { y: '♠' } })
  expect(problems(c.struct({ suit: SuitCodec }), { suit: 'spaeds' })).toEqual([
    '$.suit: expected one of "♥", "♦", "♣", "♠", got "spaeds"; did you mean "spades"?',
  ])
})

test('anything else is refused', () => {
  const Leave = enumOf(['AnnualLeave', 'Sick', 'BankHoliday', 'Other'])
  expect(problems(Leave, 'sick')[0]).toBe(
    '$: expected one of "AnnualLeave", "Sick", "BankHoliday", "Other", got "sick"; did you mean "Sick"?',
  )
  for (const input of ['Vacation', 'constructor', '__proto__', '', 1, null])
    expect(problems(Leave, input)[0]).not.toContain('did you mean')
})

test('of members that share a value, all decode and the first is written', () => {
  const codec = enumByName(Pill)
  expect(['Placebo', 'Acetaminophen'].map((name) => encoded(codec, decoded(codec, name)))).toEqual([
    'Placebo',
    'Paracetamol',
  ])
  expect(codec.values).toEqual([0, 1, 2, 3])
  expect(failure(codec, '1')).toHaveLength(1)
  expect(failure(enumByValue(Pill), 'Aspirin')).toHaveLength(1)
  expect(() => codec.encode(9)).toThrow('expected a member of the enum (one of 0, 1, 2, 3), got 9')
  expect(c.isLeft(c.tryEncode(codec, 9))).toBe(true)
})

test('zero, negative, string and mixed members', () => {
  const values = [0, -1, 0.5, 'Zero', '']
  expect(values.map((value) => encoded(enumByName(Mixed), value))).toEqual([
    'Zero',
    'Minus',
    'Half',
    'Text',
    'Empty',
  ])
  expect(values.map((value) => decoded(enumByValue(Mixed), value))).toEqual(values)
})

test('many members, renamed', () => {
  const names = ['KindHTTPServer', 'KindUtf8', 'KindOAuth2Token', ...'ABCDEFGH']
  const codec = enumOf(names, { trimPrefix: 'Kind', rename: 'snake_case' })
  const wire = encoded(c.array(codec), names)
  expect(wire).toEqual(['http_server', 'utf8', 'o_auth2_token', ...'abcdefgh'])
  expect(decoded(c.array(codec), wire)).toEqual(names)
})

test('unknown input', () => {
  expect(decoded(enumByName(Pill, { fallback: Pill.Placebo }), 'Other')).toBe(0)
  const Kept = enumByName(Pill, { keepUnknown: true })
  expect(decoded(Kept, 'Other')).toEqual({ unknown: 'Other' })
  expect(encoded(Kept, { unknown: 'Other' })).toBe('Other')
  expect([Kept.is({ unknown: 'Other' }), Kept.is({ unknown: 'Aspirin' })]).toEqual([true, false])
  expect(failure(Kept, null)).toHaveLength(1)
  expect(decoded(enumByValue(Pill, { keepUnknown: true }), 9)).toEqual({ unknown: 9 })
})

test('mistakes throw when the codec is built', () => {
  expect(() => enumOf(['a', 'A'], { ignoreCase: true })).toThrow('"a" and "A" are both spelt')
  expect(() => enumByName(Suit, { aliases: { Hearts: ['Clubs'] } })).toThrow('both spelt "Clubs"')
  expect(() => enumByName(Suit, { wire: { Heart: 'h' } })).toThrow('no member "Heart"')
  expect(() => enumByName(Suit, { fallback: 9 })).toThrow('no member')
  expect(() => enumByName(Suit, { fallback: 1, keepUnknown: true })).toThrow('not both')
})

test('an enum serves as a tag', () => {
  const Card = c.taggedUnion('suit', [
    c.struct({ suit: enumByName({ Hearts: Suit.Hearts }, { ignoreCase: true }), n: c.int }),
    c.struct({ suit: enumByName({ Clubs: Suit.Clubs }, { keepUnknown: true }) }),
  ])
  expect(encoded(Card, decoded(Card, { suit: 'HEARTS', n: 1 }))).toEqual({ suit: 'Hearts', n: 1 })
  expect(encoded(Card, decoded(Card, { suit: 'Stars' }))).toEqual({ suit: 'Stars' })
})

test("a namespace's functions are no members", () => {
  const Level = { Low: 1, 1: 'Low', parse: () => 1, Parser: class {} }
  expect([enumByName(Level).values, enumByValue(Level).encode(1)]).toEqual([[1], 1])
})
