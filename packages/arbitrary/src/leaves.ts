import { type Description, decodedSide, mapParts } from '@unmarshal/core/extend'
import * as fc from 'fast-check'
import { codecFor, encoded } from './fitting.ts'
import { anyOf } from './hand-made.ts'
import { lengthsAt, listsOf } from './lists.ts'
import { orRefused, REFUSED } from './no-value.ts'
import { bigints, dates, numbers } from './numbers.ts'
import { bySchema } from './schemas.ts'
import { limitedBy, type Site, type Wires, wiresOf } from './site.ts'
import { hasForm, texts } from './texts.ts'

const bytes = (site: Site): Wires => {
  const shape = { ...lengthsAt(site), spread: 16 }
  return listsOf(fc.nat(255), () => shape, site).map((items) => Uint8Array.from(items))
}

const floats = (site: Site, node: Description): Wires => {
  const { encode } = codecFor(site.format ? mapParts(site.format, () => node) : node)
  if (orRefused(() => encode(Number.NaN)) === REFUSED) return numbers(site)
  return anyOf({ arbitrary: numbers(site), weight: 9 }, fc.constantFrom(Number.NaN, Infinity, -Infinity))
}

const ZONES = ['UTC', 'Europe/Oslo', 'America/New_York', 'Asia/Kolkata']

/** A text for Temporal, from a date and time such as `2024-05-31T09:30:00.123456789`. */
const fromClock =
  (write: (clock: string, zone: string) => string) =>
  (site: Site): Wires =>
    fc
      .tuple(
        dates({ ...site, limits: [] }),
        anyOf(fc.constant(0), fc.nat(999_999)),
        fc.constantFrom(...ZONES),
      )
      .map(([date, nanos, zone]) =>
        write(date.toISOString().slice(0, -1) + String(nanos).padStart(6, '0'), zone),
      )

/** By name, the scalars of which JSON Schema says too little. */
const BY_NAME: ReadonlyMap<string, (site: Site, node: Description) => Wires> = new Map(
  Object.entries({
    bigint: bigints,
    Date: dates,
    Uint8Array: bytes,
    URL: (site: Site) => texts({ ...site, limits: [{ format: 'web_url' }] }).map((text) => new URL(text)),
    float: floats,
    digits: (site: Site, node: Description) =>
      hasForm(site) ? bySchema(node, site) : numbers(site).map(String),
    'Temporal.Instant': fromClock((clock) => `${clock}Z`),
    'Temporal.ZonedDateTime': fromClock((clock, zone) => `${clock}Z[${zone}]`),
    'Temporal.PlainDate': fromClock((clock) => clock.slice(0, 10)),
    'Temporal.PlainTime': fromClock((clock) => clock.slice(11)),
    'Temporal.PlainDateTime': fromClock((clock) => clock),
    'Temporal.Duration': (site: Site) => texts(limitedBy(site, [{ format: 'duration' }])),
  }),
)

/** Checks are about the decoded value. So where that is not the wire value, it is built first, and then written. */
export const scalars = (node: Description, site: Site): Wires => {
  const side = decodedSide(node)
  const known = BY_NAME.get(node.name)
  if (known) return known(site, node)
  return side !== node && node.decoded ? encoded(node, wiresOf(side, site)) : bySchema(node, site)
}

export const choices = (node: Description, site: Site): Wires => {
  const { inputs = [], listed = inputs } = node.choices ?? {}
  const known = fc.integer({ min: 0, max: listed.length - 1 }).map((index) => listed[index])
  // An enum that keeps what it does not know decodes that to an object.
  if (!decodedSide(node).admits('object')) return known
  const free = { ...site, limits: [] }
  return anyOf<unknown>({ arbitrary: known, weight: 4 }, node.admits('string') ? texts(free) : numbers(free))
}
