import { show } from '@unmarshal/core/extend'
import { DAY } from './calendar.ts'

/** The offset that a text such as `+05:30`, `-0800` or `+1` gives, in milliseconds; `undefined` if there is no such offset. */
export const offsetIn = (text: string): number | undefined => {
  const [, sign, hours = '0', minutes = '0', seconds = '0'] =
    /([+\u2212-])(\d\d?):?(\d\d)?:?(\d\d)?$/.exec(text) ?? []
  const [h, m, s] = [hours, minutes, seconds].map(Number)
  return h > 23 || m > 59 || s > 59 ? undefined : ((h * 60 + m) * 60 + s) * (sign === '+' ? 1000 : -1000)
}

/** Gives a function from what a clock in the zone shows, read as UTC, to the times at which it shows that: none, one or two. */
export const timesIn = (zone: string): ((shown: number) => number[]) => {
  let format: Intl.DateTimeFormat
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: 'longOffset' })
  } catch (cause) {
    throw new TypeError(`zone must be "UTC" or an IANA name such as "Europe/Oslo", got ${show(zone)}`, {
      cause,
    })
  }
  if (zone === 'UTC') return (shown) => [shown]
  const offsetAt = (time: number): number => offsetIn(format.format(time)) ?? 0
  return (shown) => {
    // A zone's offset changes at most once within a day on either side.
    const offsets = new Set([offsetAt(shown - DAY), offsetAt(shown + DAY)])
    return [...offsets].flatMap((offset) => (offsetAt(shown - offset) === offset ? shown - offset : []))
  }
}
