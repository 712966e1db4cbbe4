import { timeOf } from '@unmarshal/core/extend'
import { Refusal, type Sort } from './from-text.ts'

export const DAY = 86_400_000

/** The years 0 to 9999, which four digits can write. */
const FIRST_TIME = -62_167_219_200_000
const LAST_TIME = 253_402_300_799_999

export const DATE: Sort = {
  name: 'Date',
  expected: 'a valid date in the years 0 to 9999',
  kind: 'object',
  is(value) {
    const time = timeOf(value) ?? Number.NaN
    return time >= FIRST_TIME && time <= LAST_TIME
  },
}

export type Clock = readonly [
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
]

/** The time at which a clock in UTC shows this. A leap second counts as the second after it, as in POSIX time. */
export const timeOfClock = ([year, month, day, hour, minute, second]: Clock): number | Refusal => {
  // `Date.UTC` would take the years up to 99 for 1900 and on.
  const date = new Date(0)
  date.setUTCFullYear(year, month - 1, day)
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day)
    return new Refusal('that day does not exist')
  if (hour > 23 || minute > 59 || second > 60) return new Refusal('that time does not exist')
  return date.getTime() + ((hour * 60 + minute) * 60 + second) * 1000
}

/** `second` is what the clock showed: 60 is there only at the end of a day in UTC. */
export const dateAt = (time: number, second: number): Date | Refusal => {
  if (second === 60 && Math.floor(time / 1000) % 86_400 !== 0) return new Refusal('that time does not exist')
  return DATE.is(new Date(time)) ? new Date(time) : new Refusal('in UTC it lies outside the years 0 to 9999')
}
