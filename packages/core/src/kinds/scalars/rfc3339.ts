// RFC 3339, section 5.6. The offset is optional here only so that its absence can be named.
const DATE_TIME = /^\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d:\d\d(?:\.\d+)?(?:[Zz]|[+-]\d\d:\d\d)?$/

const DAY = 86_400_000
const DAYS_BEFORE_MONTH = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365]

/** The first and the last millisecond of the years that four digits can write. */
export const FIRST_TIME: number = -719_528 * DAY
export const LAST_TIME: number = 2_932_897 * DAY - 1

const digit = (text: string, at: number): number => text.charCodeAt(at) - 48
const pair = (text: string, at: number): number => digit(text, at) * 10 + digit(text, at + 1)

/** Days since 1 January of the year 0, or -1 for a day that does not exist. */
const dayNumber = (year: number, month: number, day: number): number => {
  if (month < 1 || month > 12 || day < 1) return -1
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 1 : 0
  const inYear = DAYS_BEFORE_MONTH[month - 1] + (month > 2 ? leap : 0) + day - 1
  if (inYear >= DAYS_BEFORE_MONTH[month] + (month > 1 ? leap : 0)) return -1
  return year * 365 + Math.ceil(year / 4) - Math.ceil(year / 100) + Math.ceil(year / 400) + inYear
}

const LOOSER = ', or read it with isoDateTime from @unmarshal/values'

const whyMalformed = (text: string): string => {
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return 'the time and the offset are missing'
  if (/^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(Z|[+-]\d\d:\d\d)$/i.test(text))
    return `the seconds are missing; add them${LOOSER}`
  if (/^\d{4}-\d\d-\d\d[T ][\d:.]+ ?([+-]\d\d(\d\d( \S+( m=\S+)?)?)?|UTC)$/i.test(text))
    return `the offset needs a colon, as in +01:00, or is Z; write it so${LOOSER}`
  return 'write it like 2024-05-31T09:30:00Z'
}

/** Gives the date, or the reason why the text is none. */
export const parseDateTime = (text: string): Date | string => {
  if (!DATE_TIME.test(text)) return whyMalformed(text)
  let end = text.length - 1
  let offset = 0
  if (digit(text, end) < 10) {
    end -= 5
    if (text[end] !== '+' && text[end] !== '-') return 'the offset is missing, such as Z or +02:00'
    if (pair(text, end + 1) > 23 || pair(text, end + 4) > 59) return 'that offset does not exist'
    offset = (pair(text, end + 1) * 60 + pair(text, end + 4)) * (text[end] === '-' ? -1 : 1)
  }
  const day = dayNumber(pair(text, 0) * 100 + pair(text, 2), pair(text, 5), pair(text, 8))
  if (day < 0) return 'that day does not exist'
  const hour = pair(text, 11)
  const minute = pair(text, 14)
  const second = pair(text, 17)
  const minutes = hour * 60 + minute - offset
  // A leap second ends a UTC day. A Date has none, so it counts as the second after, as in POSIX time.
  const lastSecond = (minutes + 1) % 1440 === 0 ? 60 : 59
  if (hour > 23 || minute > 59 || second > lastSecond) return 'that time does not exist'
  let millis = 0
  for (let at = 20; at < 23; at++) millis = millis * 10 + (at < end ? digit(text, at) : 0)
  const time = FIRST_TIME + day * DAY + (minutes * 60 + second) * 1000 + millis
  return time < FIRST_TIME || time > LAST_TIME ? 'in UTC it lies outside the years 0 to 9999' : new Date(time)
}
