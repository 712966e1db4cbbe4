import type { Codec } from '@unmarshal/core'
import { restyle } from '@unmarshal/core/extend'
import { fromText, matching, Refusal } from './from-text.ts'
import { fromGoTime, fromSignedParts, GO_TIME, requireIanaZone } from './temporal-dialects.ts'

/** A class of `Temporal`. */
interface TemporalClass {
  readonly prototype: object
  from(text: string): object
}

/** The `Temporal` object: the runtime's own, or that of a polyfill. */
export type TemporalLike = Readonly<
  Record<
    'Instant' | 'ZonedDateTime' | 'PlainDate' | 'PlainTime' | 'PlainDateTime' | 'Duration',
    TemporalClass
  >
>

/** A codec for each of its classes. */
export type TemporalCodecs<T extends TemporalLike> = {
  readonly [Name in keyof TemporalLike as Uncapitalize<Name>]: Codec<ReturnType<T[Name]['from']>, string>
}

const DAY_PART = String.raw`(?:\d{4}|[+-]\d{6})-?\d\d-?\d\d`
const TIME_PART = String.raw`\d\d(?::?\d\d(?::?\d\d(?:[.,]\d{1,9})?)?)?`
const OFFSET = `(?:[Zz]|[+-]${TIME_PART})`
const NOTES = String.raw`(?:\[[^\]]+\])`
const CALENDAR = String.raw`(?:\[!?u-ca=[^\]]+\])?`

/** `prepare` turns a text that matches the pattern into the text for `from`, or rejects it. */
type Form = readonly [pattern: string, example: string, prepare?: (text: string) => string | Refusal]

// `from` also takes a text with more parts than its class has, and drops those without a word. These forms have none to drop.
const FORMS: Readonly<Record<keyof TemporalLike, Form>> = {
  Instant: [
    `(?:${DAY_PART}[Tt ]${TIME_PART}${OFFSET}${NOTES}*|${GO_TIME})`,
    '2024-05-31T09:30:00Z',
    fromGoTime,
  ],
  ZonedDateTime: [
    `${DAY_PART}(?:[Tt ]${TIME_PART}${OFFSET}?)?${NOTES}+`,
    '2024-05-31T11:30:00+02:00[Europe/Oslo]',
    requireIanaZone,
  ],
  PlainDate: [`${DAY_PART}${CALENDAR}`, '2024-05-31'],
  PlainTime: [`[Tt]?${TIME_PART}`, '09:30:00'],
  PlainDateTime: [`${DAY_PART}(?:[Tt ]${TIME_PART})?${CALENDAR}`, '2024-05-31T09:30:00'],
  Duration: [String.raw`[+-]?[Pp][\d.,YMWDTHSymwdths+-]+`, 'P1MT2H', fromSignedParts],
}

const codecOfClass = (name: keyof TemporalLike, given: TemporalClass): Codec<object, string> => {
  const [pattern, example, prepare] = FORMS[name]
  const form = new RegExp(`^${pattern}$`)
  const expected = `a Temporal.${name}`
  // A local time that never was, or was twice, must not be moved to another.
  const from = given.from.bind(given) as (text: string, options: object) => object
  return fromText<object>({
    name: `Temporal.${name}`,
    expected,
    sort: {
      name,
      expected,
      kind: 'object',
      is: (value) => Object.prototype.isPrototypeOf.call(given.prototype, value as object),
    },
    maxLength: 1000,
    parse(text) {
      if (!form.test(text)) return new Refusal(`write it like ${example}`)
      const prepared = prepare?.(text) ?? text
      if (prepared instanceof Refusal) return prepared
      try {
        return from(prepared, { disambiguation: 'reject' })
      } catch (error) {
        if (Object(error).name !== 'RangeError') throw error
        return new Refusal(
          name === 'ZonedDateTime' ? 'that is no single time in a known zone' : 'there is no such value',
        )
      }
    },
    print: String,
    schema: matching(form),
  })
}

/**
 * Codecs for the classes of `Temporal`, native or from a polyfill. Nanoseconds survive.
 *
 * @example
 * const { Temporal } = await import('temporal-polyfill')
 * c.decodeOrThrow(temporal(Temporal).instant, '1970-01-01T00:00:00.000000001Z').epochNanoseconds // => 1n
 */
export const temporal = <T extends TemporalLike>(Temporal: T): TemporalCodecs<T> => {
  if (typeof Temporal?.Instant?.from !== 'function')
    throw new TypeError("expected the Temporal object; where the runtime has none, import a polyfill's")
  const names = Object.keys(FORMS) as (keyof TemporalLike)[]
  return Object.fromEntries(
    names.map((name) => [restyle(name, 'camelCase'), codecOfClass(name, Temporal[name])]),
  ) as never
}
