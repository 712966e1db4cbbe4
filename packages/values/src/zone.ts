import { show } from '@unmarshal/core/extend'
import { DAY } from './calendar.ts'

/** What Go's `Time.String` prints after the offset: the zone's name, and perhaps a reading of the monotonic clock. */
export const GO_SUFFIX = ' [\\w/+:-]+(?: m=[+-]\\d+\\.\\d+)?'

/** The only names of three letters in the IANA database. */
const SHORT_IANA_NAME = /^(?:CET|EET|EST|GMT|HST|MET|MST|PRC|ROC|ROK|UCT|UTC|WET)$/i

/**
 * Whether a zone is an abbreviation that the IANA database does not have. `Intl` accepts 25 of those, which it has from
 * Java, and often means another place than people do: `BST` is Bangladesh, `AST` Alaska and `NST` New Zealand.
 */
export const isAbbreviation = (zone: string): boolean =>
  /^[a-z]{3}$/i.test(zone) && !SHORT_IANA_NAME.test(zone)

/** The zones that people usually mean by an abbreviation. */
const USUAL_MEANINGS: Readonly<Record<string, readonly string[]>> = {
  ACT: ['America/Rio_Branco', 'Australia/Darwin'],
  AET: ['Australia/Sydney'],
  AGT: ['America/Argentina/Buenos_Aires'],
  ART: ['America/Argentina/Buenos_Aires', 'Africa/Cairo'],
  AST: ['America/Halifax', 'Asia/Riyadh', 'America/Anchorage'],
  BET: ['America/Sao_Paulo'],
  BST: ['Europe/London', 'Asia/Dhaka'],
  CAT: ['Africa/Maputo'],
  CDT: ['America/Chicago'],
  CEST: ['Europe/Paris'],
  CNT: ['America/St_Johns'],
  CST: ['America/Chicago', 'Asia/Shanghai', 'America/Havana'],
  CTT: ['Asia/Shanghai'],
  EAT: ['Africa/Nairobi'],
  ECT: ['America/Guayaquil', 'Europe/Paris'],
  EDT: ['America/New_York'],
  IET: ['America/Indiana/Indianapolis'],
  IST: ['Asia/Kolkata', 'Europe/Dublin', 'Asia/Jerusalem'],
  JST: ['Asia/Tokyo'],
  MDT: ['America/Denver'],
  MIT: ['Pacific/Marquesas', 'Pacific/Apia'],
  NET: ['Asia/Yerevan'],
  NST: ['America/St_Johns', 'Pacific/Auckland'],
  PDT: ['America/Los_Angeles'],
  PLT: ['Asia/Karachi'],
  PNT: ['America/Phoenix'],
  PRT: ['America/Puerto_Rico'],
  PST: ['America/Los_Angeles', 'Asia/Manila'],
  SST: ['Pacific/Pago_Pago', 'Asia/Singapore', 'Pacific/Guadalcanal'],
  VST: ['Asia/Ho_Chi_Minh'],
}

const unknownZone = (zone: string, options?: ErrorOptions): TypeError => {
  const meanings = USUAL_MEANINGS[String(zone).toUpperCase()]
  const hint = meanings ? `; did you mean ${meanings.map(show).join(' or ')}?` : ''
  return new TypeError(
    `zone must be "UTC" or an IANA name such as "Europe/Oslo", got ${show(zone)}${hint}`,
    options,
  )
}

/** The offset that a text such as `+05:30`, `-0800` or `+1` gives, in milliseconds; `undefined` if there is no such offset. */
export const offsetIn = (text: string): number | undefined => {
  const [, sign, hours = '0', minutes = '0', seconds = '0'] =
    /([+\u2212-])(\d\d?):?(\d\d)?:?(\d\d)?$/.exec(text) ?? []
  const [h, m, s] = [hours, minutes, seconds].map(Number)
  return h > 23 || m > 59 || s > 59 ? undefined : ((h * 60 + m) * 60 + s) * (sign === '+' ? 1000 : -1000)
}

/** Gives a function from what a clock in the zone shows, read as UTC, to the times at which it shows that: none, one or two. */
export const timesIn = (zone: string): ((shown: number) => number[]) => {
  if (isAbbreviation(zone)) throw unknownZone(zone)
  let format: Intl.DateTimeFormat
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: 'longOffset' })
  } catch (cause) {
    throw unknownZone(zone, { cause })
  }
  if (zone === 'UTC') return (shown) => [shown]
  const offsetAt = (time: number): number => offsetIn(format.format(time)) ?? 0
  return (shown) => {
    // A zone's offset changes at most once within a day on either side.
    const offsets = new Set([offsetAt(shown - DAY), offsetAt(shown + DAY)])
    return [...offsets].flatMap((offset) => (offsetAt(shown - offset) === offset ? shown - offset : []))
  }
}
