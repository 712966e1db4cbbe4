import * as fc from 'fast-check'
import { anyOf, customArbitrary } from './combinators.ts'
import { type Context, limitedBy } from './context.ts'
import { type Amount, all, type Limit } from './limits.ts'
import { feasible, NoValue } from './no-value.ts'

const BOUNDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'] as const
type Bound = (typeof BOUNDS)[number]

export const hasBounds = ({ limits }: Context): boolean =>
  BOUNDS.some((keyword) => all(limits, keyword).length)

const noneFits = (context: Context, what: string): NoValue =>
  new NoValue(context, 'limits', `no ${what} lies within the bounds of the checks`)

const least = (values: readonly bigint[]): bigint | undefined => values.toSorted((a, b) => Number(a - b))[0]
const greatest = (values: readonly bigint[]): bigint | undefined =>
  values.toSorted((a, b) => Number(b - a))[0]
const gcd = (a: bigint, b: bigint): bigint => (b ? gcd(b, a % b) : a)
const floorOf = (a: bigint, b: bigint): bigint => a / b - (a % b < 0n ? 1n : 0n)

/** An amount as digits × 10^-places. A fraction counts as it is written, as it does for `multipleOf`. */
const decimalOf = (amount: Amount): [digits: bigint, places: number] => {
  if (typeof amount === 'bigint' || Number.isInteger(amount)) return [BigInt(amount), 0]
  const [mantissa, exponent = '0'] = String(amount).split('e')
  const [whole, fraction = ''] = mantissa.split('.')
  return [BigInt(whole + fraction), fraction.length - Number(exponent)]
}

/** Draws from any of `sources`, and shrinks as `whole` does, which must hold all their values. */
const mixed = <A>(whole: fc.Arbitrary<A>, sources: fc.Arbitrary<A>): fc.Arbitrary<A> =>
  customArbitrary(
    (random, bias) => new fc.Value(sources.generate(random, bias).value, undefined),
    ({ value, context }) => whole.shrink(value, context),
    ({ value }) => value,
  )

/** The ends of a range, values of each size near the one that is closest to zero, and any others. */
const integers = (min: bigint, max: bigint): fc.Arbitrary<bigint> => {
  const within = (value: bigint): bigint => (value < min ? min : value > max ? max : value)
  const near = (reach: bigint): fc.Arbitrary<bigint> =>
    fc.bigInt({ min: within(within(0n) - reach), max: within(within(0n) + reach) })
  const whole = fc.bigInt({ min, max })
  const reaches = [10n, 1000n, 2n ** 20n, 2n ** 42n]
  return mixed(
    whole,
    fc.oneof(fc.constantFrom(min, max), { arbitrary: whole, weight: 2 }, ...reaches.map(near)),
  )
}

/** The values that are a multiple of every step, in decimal. Where a side is open, they go `reach` steps that way. */
const multiples = (
  context: Context,
  what: string,
  reach: bigint,
): fc.Arbitrary<[digits: bigint, places: number]> => {
  const decimalsOf = (keyword: Bound) =>
    all(context.limits, keyword)
      .filter((amount) => typeof amount === 'bigint' || Number.isFinite(amount))
      .map(decimalOf)
  const places = Math.max(...BOUNDS.flatMap(decimalsOf).map(([, count]) => count))
  /** The amounts under a keyword, as whole numbers of the last decimal place. */
  const scaled = (keyword: Bound): bigint[] =>
    decimalsOf(keyword).map(([digits, count]) => digits * 10n ** BigInt(places - count))
  const step = scaled('multipleOf').reduce((a, b) => (a * b) / gcd(a, b))
  const above = [...scaled('exclusiveMinimum'), ...scaled('minimum').map((bound) => bound - 1n)]
  const upTo = [...scaled('maximum'), ...scaled('exclusiveMaximum').map((bound) => bound - 1n)]
  // From here on, all is counted in steps.
  const low = greatest(above.map((bound) => floorOf(bound, step) + 1n))
  const high = least(upTo.map((bound) => floorOf(bound, step)))
  const min = low ?? (high !== undefined && high < 0n ? high : 0n) - reach
  const max = high ?? (min > 0n ? min : 0n) + reach
  if (min > max) throw noneFits(context, what)
  return integers(min, max).map((count) => [count * step, places])
}

const wholes = (context: Context, what: string, reach: bigint): fc.Arbitrary<bigint> =>
  multiples(limitedBy(context, [{ multipleOf: 1 }]), what, reach).map(
    ([digits, places]) => digits / 10n ** BigInt(places),
  )

export const bigints = (context: Context): fc.Arbitrary<bigint> => wholes(context, 'integer', 2n ** 70n)

/** The years 0 to 9999, which all codecs for dates can write. */
const WRITABLE: Limit = { minimum: -62_167_219_200_000, maximum: 253_402_300_799_999 }
const VALID: Limit = { minimum: -8.64e15, maximum: 8.64e15 }
const RECENT: Limit = { minimum: 946_684_800_000, maximum: 2_208_988_800_000 }

export const dates = (context: Context): fc.Arbitrary<Date> => {
  const within = (range: Limit) => () => wholes(limitedBy(context, [range]), 'date', 0n)
  const [any] = feasible(['limits'], [within(WRITABLE), within(VALID)])
  // Times near zero all lie in 1970, so the years 2000 to 2040 are mixed in.
  return anyOf(...feasible(['limits'], [() => any, within(RECENT)])).map((time) => new Date(Number(time)))
}

const stepped = (context: Context, limits: readonly Limit[]): fc.Arbitrary<number> =>
  // A number holds 15 digits for sure.
  multiples(limitedBy(context, limits), 'number', 10n ** 12n).map(([digits, places]) =>
    Number(`${digits}e-${places}`),
  )

/** fast-check counts -0 as less than 0, and JSON would lose its sign. */
const withoutMinusZero = (value: number): number => (value === 0 ? 0 : value)

const doubles = (context: Context): fc.Arbitrary<number> => {
  const amounts = (keyword: Bound): number[] => all(context.limits, keyword).map(Number)
  const [above, under] = [amounts('exclusiveMinimum'), amounts('exclusiveMaximum')]
  const min = withoutMinusZero(Math.max(-Number.MAX_VALUE, ...amounts('minimum'), ...above))
  const max = withoutMinusZero(Math.min(Number.MAX_VALUE, ...amounts('maximum'), ...under))
  const [minExcluded, maxExcluded] = [above.includes(min), under.includes(max)]
  const middle = min / 2 + max / 2
  const hasEnd = min < max ? !(minExcluded && maxExcluded) : min === max && !minExcluded && !maxExcluded
  if (!hasEnd && !(min < middle && middle < max)) throw noneFits(context, 'number')
  const whole = fc.double({ min, max, minExcluded, maxExcluded, noNaN: true })
  const ends = [min, max].filter((end) => whole.canShrinkWithoutContext(end))
  return mixed(whole, ends.length ? fc.oneof(fc.constantFrom(...ends), whole) : whole).map(withoutMinusZero)
}

const SAFE: Limit = { minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER }

export const numbers = (context: Context): fc.Arbitrary<number> => {
  if (all(context.limits, 'type').includes('integer')) return stepped(context, [{ multipleOf: 1 }])
  if (all(context.limits, 'multipleOf').length) return stepped(context, [])
  // Nearly all doubles are tiny or huge, so numbers as people write them are mixed in.
  const ways = [1, 0.01].map((multipleOf) => () => stepped(context, [{ multipleOf }, SAFE]))
  return anyOf(...feasible(['limits'], [...ways, () => doubles(context)]))
}
