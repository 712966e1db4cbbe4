import type { Codec } from '@unmarshal/core'
import { once } from '@unmarshal/core/extend'
import { DATE, dateAt, timeOfClock } from './calendar.ts'
import { fromText, Refusal } from './from-text.ts'

const MONTHS = 'Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec'
const DAYS = 'Sun|Mon|Tue|Wed|Thu|Fri|Sat'
const TIME = String.raw`(\d\d):(\d\d):(\d\d)`

// RFC 9110, section 5.6.7: the form that is written, and the two obsolete ones that a recipient must read.
const FIXED = String.raw`(${DAYS}), (\d\d) (${MONTHS}) (\d{4}) ${TIME} GMT`
const RFC_850 = String.raw`(Sunday|Monday|Tuesday|Wednesday|Thursday|Friday|Saturday), (\d\d)-(${MONTHS})-(\d\d) ${TIME} GMT`
const ASCTIME = String.raw`(${DAYS}) (${MONTHS}) ([ \d]\d) ${TIME} (\d{4})`

const forms = once(() => [FIXED, RFC_850, ASCTIME].map((form) => new RegExp(`^${form}$`)))

/** Returns the day, the month, the year and the three parts of the time. The name of the weekday is left out. */
const partsIn = (text: string): string[] | undefined => {
  const [fixed, obsolete, asctime] = forms()
  const dayFirst = fixed.exec(text) ?? obsolete.exec(text)
  if (dayFirst) return dayFirst.slice(2)
  const [, name, month, day, hour, minute, second, year] = asctime.exec(text) ?? []
  return name === undefined ? undefined : [day, month, year, hour, minute, second]
}

/** Two digits are the latest such year that is at most 50 years ahead. */
const fullYear = (digits: string): number => {
  if (digits.length > 2) return Number(digits)
  const latest = new Date().getUTCFullYear() + 50
  return latest - ((latest - Number(digits)) % 100)
}

const parse = (text: string): Date | Refusal => {
  const parts = partsIn(text)
  if (!parts) return new Refusal('write it like Sun, 06 Nov 1994 08:49:37 GMT')
  const [day, month, year, hour, minute, second] = parts
  const time = timeOfClock([
    fullYear(year),
    MONTHS.split('|').indexOf(month) + 1,
    +day,
    +hour,
    +minute,
    +second,
  ])
  return time instanceof Refusal ? time : dateAt(time, +second)
}

/**
 * The date of an HTTP header, by RFC 9110. It holds whole seconds, so milliseconds are not written.
 * The weekday is not compared with the date, because servers do send wrong ones.
 *
 * @example
 * httpDate.encode(new Date(0)) // => 'Thu, 01 Jan 1970 00:00:00 GMT'
 */
export const httpDate: Codec<Date, string> = fromText<Date>({
  name: 'httpDate',
  expected: 'an HTTP date',
  sort: DATE,
  parse,
  print: (date) => date.toUTCString(),
  schema: { pattern: `^(?:${FIXED}|${RFC_850}|${ASCTIME})$` },
})
