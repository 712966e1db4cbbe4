import { decoded, encoded, problems } from '@unmarshal/testing'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as c from '../../index.ts'

test.each([
  ['2024-02-29t23:30:00.1z', '2024-02-29T23:30:00.100Z'],
  ['2024-02-29 23:30:00.123999999-01:30', '2024-03-01T01:00:00.123Z'],
  ['0001-01-01T00:00:00+00:00', '0001-01-01T00:00:00.000Z'],
  ['1990-12-31T15:59:60-08:00', '1991-01-01T00:00:00.000Z'],
])('reads %s', (text, iso) => {
  expect(encoded(c.dateTime, decoded(c.dateTime, text))).toBe(iso)
})

test.each([
  ['2023-02-29T00:00:00Z', 'that day does not exist'],
  ['1900-02-29T00:00:00Z', 'that day does not exist'],
  ['2024-04-31T00:00:00Z', 'that day does not exist'],
  ['2024-01-01T24:00:00Z', 'that time does not exist'],
  ['2024-01-01T12:00:60Z', 'that time does not exist'],
  ['2024-01-01T12:00:00', 'the offset is missing'],
  ['2024-01-01T12:00:00.123456', 'the offset is missing'],
  ['2024-01-01T12:00:00+24:00', 'that offset does not exist'],
  ['2024-01-01', 'the time and the offset are missing'],
  ['9999-12-31T23:59:59-01:00', 'outside the years 0 to 9999'],
  ['yesterday', 'write it like'],
])('refuses %s', (text, reason) => {
  expect(problems(c.dateTime, text)[0]).toContain(reason)
})

test('every date comes back the same', () => {
  const dates = fc.date({
    min: new Date('0000-01-01T00:00:00Z'),
    max: new Date('9999-12-31T23:59:59.999Z'),
    noInvalidDate: true,
  })
  const property = fc.property(dates, (date) => {
    for (const codec of [c.dateTime, c.unixSeconds, c.unixMillis])
      expect(c.decodeOrThrow(codec, codec.encode(date))).toEqual(date)
  })
  fc.assert(property, { seed: 1, numRuns: 3000 })
})

test('dates that cannot be, or cannot be written', () => {
  expect(problems(c.unixSeconds, 1e13)[0]).toContain('out of range')
  expect(problems(c.unixMillis, 0.5)[0]).toContain('whole milliseconds')
  expect(c.dateTime.is(new Date(Number.NaN))).toBe(false)
  expect(() => c.dateTime.encode(new Date(Number.NaN))).toThrow('got an invalid date')
})
