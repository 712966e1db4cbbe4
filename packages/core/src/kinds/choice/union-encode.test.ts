import { at } from '@unmarshal/path'
import { check, clamp, email, lowerCase, pattern } from '@unmarshal/refine'
import { decoded, encoded, Money, Price, roundTripped, writtenUnfaithfully } from '@unmarshal/testing'
import * as t from 'io-ts'
import { expect, test } from 'vitest'
import * as c from '../../index.ts'

test('an instance is written by its own member, not by a struct that would find nothing in it', () => {
  const Range = c.struct({ from: c.optional(c.dateTime) })
  expect(encoded(c.union([Range, c.dateTime]), new Date(0))).toBe('1970-01-01T00:00:00.000Z')
  expect(encoded(c.union([Range, Price]), new Money(5))).toBe(5)
})

test('a member that would mend a value leaves it to one that decodes to it', () => {
  expect(roundTripped(c.union([c.pipe(c.int, clamp({ max: 5 })), c.numberFromString]), '7')).toBe(7)
  const Contact = c.union([c.pipe(c.string, lowerCase(), email()), c.string])
  expect(c.tryEncode(Contact, 'A@example.org').right).toBe('a@example.org')
})

test('where an earlier member would misread the result, the next that takes the value writes it', () => {
  expect(encoded(c.union([c.string, c.numberFromString, c.int]), 1)).toBe(1)
})

test('where none is left, its member still writes it, and only tryEncode says that it would not come back', () => {
  const When = c.union([c.pipe(c.string, pattern(/Z$/)), c.dateTime])
  expect(writtenUnfaithfully(When, decoded(When, '1970-01-01T01:00:00+01:00'))).toBe(
    '1970-01-01T00:00:00.000Z',
  )
  const Loose = c.union([c.struct({ a: c.optional(c.int) }), c.struct({ b: c.int })])
  expect(writtenUnfaithfully(Loose, { b: 2 })).toEqual({ b: 2 })
  expect(writtenUnfaithfully(c.array(c.nullable(Loose)), [{ a: 1 }, { b: 2 }])).toEqual([{ a: 1 }, { b: 2 }])
})

test('a member that decoding never reaches still writes, and only tryEncode says that it would not come back', () => {
  const Short = c.struct({ a: c.int })
  for (const [codec, value, wire] of [
    [
      c.union([Short, c.extend(Short, { b: c.dateTime })]),
      { a: 1, b: new Date(0) },
      { a: 1, b: new Date(0).toJSON() },
    ],
    [c.union([c.string, c.dateTime]), new Date(0), new Date(0).toJSON()],
    [c.union([c.numberFromString, c.string]), '12', '12'],
  ]) {
    expect(encoded(codec, value)).toEqual(wire)
    expect(c.issues(c.tryEncode(codec, value).left)).toMatchObject([{ code: 'cannot_encode' }])
  }
})

test('two fields with one default get a value each, though the members share their work', () => {
  const Mails = c.withDefault(c.array(c.pipe(c.string, check(Boolean))), [])
  const fields = { to: at('h.to', Mails), bcc: at('h.bcc', Mails) }
  for (const members of [
    [c.struct(fields), c.struct({ cc: Mails })],
    [c.struct({ ...fields, id: c.int }), c.struct(fields)],
  ]) {
    const { to, bcc } = decoded(c.union(members), {})
    expect([to, bcc]).toEqual([[], []])
    expect(to).not.toBe(bcc)
  }
})

test("a fallback's value that looks like a member's is written by the fallback", () => {
  const Kind = c.pipe(c.literal('push'), c.annotate({}))
  const Event = c.taggedUnion('type', [c.struct({ type: at('meta.type', Kind), size: c.int })], {
    fallback: c.unknown,
  })
  expect(roundTripped(Event, { type: 'push', meta: { type: 'star' } })).toEqual({
    type: 'push',
    meta: { type: 'star' },
  })
  expect(encoded(Event, { type: 'push', size: 1 })).toEqual({ meta: { type: 'push' }, size: 1 })
})

test.each([
  [c.union([c.string, c.numberFromString]), c.int, 1],
  [c.nullable(c.union([c.string, c.dateTime])), c.unixSeconds, 1],
  [t.partial({ note: t.string }), Price, 5],
  [c.taggedUnion('k', [c.struct({ k: c.literal(1) })], { fallback: c.unknown }), c.numberFromString, '1'],
])(
  'a member that takes a value, but would not read it back, leaves it to a later one (%#)',
  (first, second, wire) => {
    const Either = c.union([first, second])
    expect(encoded(Either, decoded(Either, wire))).toBe(wire)
  },
)
