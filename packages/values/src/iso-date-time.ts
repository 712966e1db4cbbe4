import type { Codec } from '@unmarshal/core'
import { DATE, DAY, dateAt, timeOfClock } from './calendar.ts'
import { fromText, Refusal } from './from-text.ts'
import { GO_SUFFIX, offsetIn, timesIn } from './zone.ts'

/** Options of `isoDateTime`. */
export interface IsoDateTimeOptions {
  /**
   * The zone of a bare date, and of a time without an offset. Without this option, those are an issue.
   * It must be `'UTC'` or an IANA name. An ambiguous abbreviation such as `'BST'` throws.
   */
  readonly zone?: string
}

// Beyond ISO 8601, this accepts what Go, PostgreSQL, Ruby, Java and YAML print. The zone's name may follow the offset,
// and is ignored. PostgreSQL's `BC` stands at the same place, but changes the year, so it is rejected.
const ZONE = String.raw` *([Zz]|UTC|GMT|[+-]\d{4}(?! BC$)${GO_SUFFIX}|(?:UTC|GMT)?[+-](?:\d{4}|\d\d?(?::\d\d(?::\d\d)?)?)(?: (?!BC$)[A-Z]{2,5}| [+-]\d{2,4})?)(?:\[[\w/+:-]+\])?`

/** The extended and the basic form. `quantifier` goes after the time and the offset: `?` lets them be absent. */
const formsOf = (quantifier: '' | '?'): string[] => [
  String.raw`(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]| +)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?:${ZONE})${quantifier})${quantifier}`,
  String.raw`(\d{4})(\d\d)(\d\d)[Tt](\d\d)(\d\d)(?:(\d\d)(?:[.,](\d+))?)?(?:${ZONE})${quantifier}`,
]

const NEEDS_ZONE = "give isoDateTime the zone that is meant, as in { zone: 'UTC' }"

/**
 * A date and time as real systems print it: `+0100`, `+01`, no seconds, a space, ` UTC`. It is written in UTC.
 *
 * @example
 * c.decodeOrThrow(isoDateTime({ zone: 'Europe/Oslo' }), '2024-05-31 11:30') // => new Date('2024-05-31T09:30:00Z')
 */
export const isoDateTime = ({ zone }: IsoDateTimeOptions = {}): Codec<Date, string> => {
  const forms = formsOf('?').map((form) => new RegExp(`^${form}$`))
  const timesOf = zone === undefined ? undefined : timesIn(zone)

  const inZone = (shown: number, isBareDate: boolean): number | Refusal => {
    if (!timesOf)
      return new Refusal(
        `${isBareDate ? 'the time and the offset are' : 'the offset is'} missing; ${NEEDS_ZONE}`,
      )
    const times = timesOf(shown)
    if (times.length === 1) return times[0]
    // A day starts when it first is that day, also where the clocks change at midnight.
    if (isBareDate && times.length) return Math.min(...times)
    // Where midnight was skipped, that is just after the last moment of the day before.
    const [lastBefore] = isBareDate ? timesOf(shown - 1) : []
    if (lastBefore !== undefined && timesOf(shown + DAY / 2).length) return lastBefore + 1
    return new Refusal(
      `in ${zone} that time ${times.length ? 'came twice, as the clocks went back' : 'never came, as the clocks went forward'}; add its offset`,
    )
  }

  const parse = (text: string): Date | Refusal => {
    const match = forms[0].exec(text) ?? forms[1].exec(text)
    if (!match) return new Refusal('write it like 2024-05-31T09:30:00Z')
    const [, year, month, day, hour, minute = '0', second = '0', fraction = '', offsetText] = match
    const shown = timeOfClock([+year, +month, +day, +(hour ?? 0), +minute, +second])
    if (shown instanceof Refusal) return shown
    const offset = offsetText === undefined ? undefined : offsetIn(offsetText.split(' ')[0])
    if (offsetText !== undefined && offset === undefined) return new Refusal('that offset does not exist')
    const time = offset === undefined ? inZone(shown, hour === undefined) : shown - offset
    return time instanceof Refusal
      ? time
      : dateAt(time + Number(fraction.slice(0, 3).padEnd(3, '0')), +second)
  }

  return fromText<Date>({
    name: 'isoDateTime',
    expected: 'an ISO 8601 date-time',
    sort: DATE,
    parse,
    print: (date) => date.toISOString(),
    schema: { pattern: `^(?:${formsOf(timesOf ? '?' : '').join('|')})$` },
  })
}
