import type { Codec } from '@unmarshal/core'
import { fromText, matching, Refusal, type Sort } from './from-text.ts'

// Both are worked out in whole nanoseconds, so that 1.1s is 1100 and not a number next to it.
const SECOND = 1_000_000_000n
const MINUTE = 60n * SECOND
const HOUR = 60n * MINUTE

const millisecondsUpTo = (max: number): Sort => ({
  name: 'milliseconds',
  expected: 'a number of milliseconds',
  kind: 'number',
  is: (value) => typeof value === 'number' && Math.abs(value) <= max,
  schema: { type: 'number', minimum: -max, maximum: max },
})

/** The nanoseconds in an amount of a unit, such as `1.5` hours. What is less than one is cut. */
const nanosOf = (amount: string, unit: bigint): bigint => {
  const [whole, fraction = ''] = amount.split(/[.,]/)
  return (BigInt(whole + fraction) * unit) / 10n ** BigInt(fraction.length)
}

const toMilliseconds = (nanos: bigint, isNegative: boolean, sort: Sort): number | Refusal => {
  const value = Number(`${isNegative ? -nanos : nanos}e-6`)
  return sort.is(value) ? value : new Refusal('it is too long')
}

const toNanos = (milliseconds: number): bigint => BigInt(Math.abs(milliseconds).toFixed(6).replace('.', ''))

/** An amount of nanoseconds in a unit that is a power of ten, without zeros at the end. */
const inUnit = (nanos: bigint, unit: bigint): string =>
  `${nanos / unit}.${String(unit + (nanos % unit)).slice(1)}`.replace(/\.?0*$/, '')

/** Such as `1h30m`, without the parts that are zero. */
const clockOf = (nanos: bigint): string =>
  [`${nanos / HOUR}h`, `${(nanos % HOUR) / MINUTE}m`, `${inUnit(nanos % MINUTE, SECOND)}s`]
    .filter((part) => !/^0.$/.test(part))
    .join('') || '0s'

const signOf = (milliseconds: number): string => (milliseconds < 0 && toNanos(milliseconds) ? '-' : '')

// Java puts a sign on each part, as in `PT-1H-30M`.
const AMOUNT = String.raw`([+-]?\d+(?:[.,]\d+)?)`
const ISO = new RegExp(
  String.raw`^([+-]?)P(?=[\dT+-])(?:${AMOUNT}Y)?(?:${AMOUNT}M)?(?:${AMOUNT}W)?(?:${AMOUNT}D)?(?:T(?=[\d+-])(?:${AMOUNT}H)?(?:${AMOUNT}M)?(?:${AMOUNT}S)?)?$`,
)
const ISO_UNITS = [7n * 24n * HOUR, 24n * HOUR, HOUR, MINUTE, SECOND]
const ISO_SORT = millisecondsUpTo(Number.MAX_SAFE_INTEGER)

/**
 * An ISO 8601 duration, as milliseconds. A day counts as 24 hours. Months and years have no fixed length, and are an issue.
 * Each part may have a sign of its own, as in Java's `PT-0.5S`.
 *
 * @example
 * c.decodeOrThrow(duration, 'PT1H30M') // => 5_400_000
 */
export const duration: Codec<number, string> = fromText<number>({
  name: 'duration',
  expected: 'an ISO 8601 duration',
  sort: ISO_SORT,
  maxLength: 1000,
  parse(text) {
    const [, sign, years = '', months = '', ...amounts] = ISO.exec(text) ?? []
    if (sign === undefined)
      return new Refusal(GO.test(text) ? 'read that with goDuration' : 'write it like PT1H30M')
    if (/[1-9]/.test(years + months))
      return new Refusal('months and years have no fixed length; read it with temporal(Temporal).duration')
    const nanos = ISO_UNITS.reduce((sum, unit, index) => sum + nanosOf(amounts[index] ?? '0', unit), 0n)
    return toMilliseconds(nanos, sign === '-', ISO_SORT)
  },
  print: (value) => `${signOf(value)}PT${clockOf(toNanos(value)).toUpperCase()}`,
  schema: matching(ISO),
})

const GO = /^[+-]?(?:0|(?:(?:\d+(?:\.\d*)?|\.\d+)(?:ns|[uµμ]s|ms|s|m|h))+)$/
const GO_UNITS: Readonly<Record<string, bigint>> = { ns: 1n, ms: 1_000_000n, s: SECOND, m: MINUTE, h: HOUR }
// Go counts nanoseconds in 64 bits.
const GO_SORT = millisecondsUpTo(9_223_372_036_854.775)

/**
 * A duration as Go's `time.ParseDuration` reads it, as milliseconds.
 *
 * @example
 * goDuration.encode(c.decodeOrThrow(goDuration, '1.5h')) // => '1h30m'
 */
export const goDuration: Codec<number, string> = fromText<number>({
  name: 'goDuration',
  expected: 'a Go duration',
  sort: GO_SORT,
  maxLength: 1000,
  parse(text) {
    if (!GO.test(text))
      return new Refusal(
        ISO.test(text)
          ? 'read that with duration'
          : 'write it like 1h30m, with the units h, m, s, ms, us and ns',
      )
    let nanos = 0n
    for (const [, amount, unit] of text.matchAll(/([\d.]+)([^\d.]+)/g))
      nanos += nanosOf(amount, GO_UNITS[unit] ?? 1000n)
    return toMilliseconds(nanos, text[0] === '-', GO_SORT)
  },
  print(value) {
    const nanos = toNanos(value)
    return signOf(value) + (nanos > 0 && nanos < SECOND ? `${inUnit(nanos, GO_UNITS.ms)}ms` : clockOf(nanos))
  },
  schema: matching(GO),
})
