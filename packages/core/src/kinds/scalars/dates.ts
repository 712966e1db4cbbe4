import { type Codec, toCodec } from '../../codec/codec.ts'
import { type Description, describe, same } from '../../ground/description.ts'
import { refuseToEncode } from '../../ground/refusal.ts'
import { timeOf } from '../../ground/values.ts'
import { show } from '../../words/show.ts'
import { converted } from './converted.ts'
import { leaf } from './primitive.ts'
import { FIRST_TIME, LAST_TIME, parseDateTime } from './rfc3339.ts'

// ECMAScript's range of time values, on either side of 1970.
const MAX_TIME = 8.64e15

/** The dates in a range, and the way to the time of one that throws for any other value. */
const datesBetween = (
  expected: string,
  first: number,
  last: number,
): { readonly decoded: Description; readonly timeOf: (date: Date) => number } => {
  const is = (value: unknown): boolean => {
    const time = timeOf(value) ?? Number.NaN
    return time >= first && time <= last
  }
  return {
    decoded: describe({
      ...leaf('Date', expected, 'object'),
      decode: (input, run) => (is(input) ? input : run.mismatch(expected, input)),
      encode: same,
      jsonSchema: (writer) => writer.inexpressible('a Date'),
    }),
    timeOf: (date) => (is(date) ? date.getTime() : refuseToEncode(`expected ${expected}, got ${show(date)}`)),
  }
}

const WRITABLE = datesBetween('a valid date in the years 0 to 9999', FIRST_TIME, LAST_TIME)
const VALID = datesBetween('a valid date', -MAX_TIME, MAX_TIME)

/** A valid `Date` of any realm, as it is. For one that travels as text, use `dateTime`. */
export const date: Codec<Date> = toCodec(VALID.decoded)

const dateAt = (time: number): Date | string =>
  Math.abs(time) <= MAX_TIME ? new Date(time) : 'it is out of range'

/**
 * An RFC 3339 date and time, with its offset. It is written in UTC; digits past the millisecond are cut.
 *
 * @example
 * c.dateTime.encode(c.decodeOrThrow(c.dateTime, '2024-05-31 11:30:00+02:00')) // => '2024-05-31T09:30:00.000Z'
 */
export const dateTime: Codec<Date, string> = converted<Date, 'string'>({
  name: 'dateTime',
  expected: 'an RFC 3339 date-time',
  from: 'string',
  to: WRITABLE.decoded,
  parse: parseDateTime,
  print: (date) => new Date(WRITABLE.timeOf(date)).toISOString(),
  schema: { format: 'date-time' },
})

/** Seconds since 1970. A fraction is kept, to the millisecond. */
export const unixSeconds: Codec<Date, number> = converted<Date, 'number'>({
  name: 'unixSeconds',
  expected: 'seconds since 1970',
  from: 'number',
  to: VALID.decoded,
  parse(seconds) {
    // Apart, so that the product stays exact far from 1970.
    const whole = Math.trunc(seconds)
    return dateAt(whole * 1000 + Math.round((seconds - whole) * 1000))
  },
  print: (date) => VALID.timeOf(date) / 1000,
  schema: { minimum: -MAX_TIME / 1000, maximum: MAX_TIME / 1000 },
})

/** Whole milliseconds since 1970. */
export const unixMillis: Codec<Date, number> = converted<Date, 'number'>({
  name: 'unixMillis',
  expected: 'whole milliseconds since 1970',
  from: 'number',
  to: VALID.decoded,
  parse: (millis) => (Number.isInteger(millis) ? dateAt(millis) : ''),
  print: VALID.timeOf,
  schema: { type: 'integer', minimum: -MAX_TIME, maximum: MAX_TIME },
})
