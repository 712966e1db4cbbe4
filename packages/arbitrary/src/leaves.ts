import { type Description, decodedSide, mapParts } from '@unmarshal/core/extend'
import * as fc from 'fast-check'
import { anyOf } from './combinators.ts'
import { type Context, limitedBy, type Wires, wiresOf } from './context.ts'
import { codecFor, encoded } from './decodable.ts'
import { lengthsAt, listsOf, MAX_REACH } from './lists.ts'
import { orRefused, REFUSED } from './no-value.ts'
import { bigints, dates, numbers } from './numbers.ts'
import { bySchema } from './schemas.ts'
import { hasForm, texts } from './texts.ts'

const bytes = (context: Context): Wires => {
  const shape = { ...lengthsAt(context), surplus: () => ({ usual: 16, reach: MAX_REACH }) }
  return listsOf(fc.nat(255), shape, context).map((items) => Uint8Array.from(items))
}

const floats = (context: Context, node: Description): Wires => {
  const { encode } = codecFor(context.format ? mapParts(context.format, () => node) : node)
  if (orRefused(() => encode(Number.NaN)) === REFUSED) return numbers(context)
  return anyOf({ arbitrary: numbers(context), weight: 9 }, fc.constantFrom(Number.NaN, Infinity, -Infinity))
}

const ZONES = ['UTC', 'Europe/Oslo', 'America/New_York', 'Asia/Kolkata']

/** A text for Temporal, from a date and time such as `2024-05-31T09:30:00.123456789`. */
const fromClock =
  (write: (clock: string, zone: string) => string) =>
  (context: Context): Wires =>
    fc
      .tuple(
        dates({ ...context, limits: [] }),
        anyOf(fc.constant(0), fc.nat(999_999)),
        fc.constantFrom(...ZONES),
      )
      .map(([date, nanos, zone]) =>
        write(date.toISOString().slice(0, -1) + String(nanos).padStart(6, '0'), zone),
      )

/** By name, the scalars of which JSON Schema says too little. */
const BY_NAME: ReadonlyMap<string, (context: Context, node: Description) => Wires> = new Map(
  Object.entries({
    bigint: bigints,
    Date: dates,
    Uint8Array: bytes,
    URL: (context: Context) =>
      texts({ ...context, limits: [{ format: 'web_url' }] }).map((text) => new URL(text)),
    float: floats,
    digits: (context: Context, node: Description) =>
      hasForm(context) ? bySchema(node, context) : numbers(context).map(String),
    'Temporal.Instant': fromClock((clock) => `${clock}Z`),
    'Temporal.ZonedDateTime': fromClock((clock, zone) => `${clock}Z[${zone}]`),
    'Temporal.PlainDate': fromClock((clock) => clock.slice(0, 10)),
    'Temporal.PlainTime': fromClock((clock) => clock.slice(11)),
    'Temporal.PlainDateTime': fromClock((clock) => clock),
    'Temporal.Duration': (context: Context) => texts(limitedBy(context, [{ format: 'duration' }])),
  }),
)

/** Checks are about the decoded value. So where that is not the wire value, it is built first, and then written. */
export const scalars = (node: Description, context: Context): Wires => {
  const side = decodedSide(node)
  const known = BY_NAME.get(node.name)
  if (known) return known(context, node)
  return side !== node && node.decoded ? encoded(node, wiresOf(side, context)) : bySchema(node, context)
}

export const choices = (node: Description, context: Context): Wires => {
  const { inputs = [], listed = inputs } = node.choices ?? {}
  const known = fc.integer({ min: 0, max: listed.length - 1 }).map((index) => listed[index])
  // An enum that keeps what it does not know decodes that to an object.
  if (!decodedSide(node).admits('object')) return known
  const free = { ...context, limits: [] }
  return anyOf<unknown>({ arbitrary: known, weight: 4 }, node.admits('string') ? texts(free) : numbers(free))
}
