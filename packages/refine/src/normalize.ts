import type { Step } from '@unmarshal/core'
import { addRule, type Rule, requireCalled, show, timeOf } from '@unmarshal/core/extend'
import { boundOf, type Ordered } from './bounds.ts'

/**
 * Mends a value, on decode and on encode. The function must leave its argument as it is, and mended values too.
 *
 * @example
 * c.pipe(c.string, normalize((text) => text.normalize('NFC'))).encode('e\u0301') // => 'é'
 */
export const normalize = <A>(mend: (value: A) => NoInfer<A>): Step<A> =>
  addRule<A>({ name: 'normalize', normalize: mend })

/** The bounds of `clamp`, of the same type as the values. */
export interface Bounds<B> {
  readonly min?: B
  readonly max?: B
}

/**
 * Moves an out-of-range value to the nearest bound, on decode and on encode.
 *
 * @example
 * c.decodeOrThrow(c.pipe(c.int, clamp({ min: 0 })), -1) // => 0
 */
export function clamp(bounds: Bounds<number>): Step<number>
export function clamp(bounds: Bounds<bigint>): Step<bigint>
export function clamp(bounds: Bounds<Date>): Step<Date>
export function clamp({ min = -Infinity, max = Infinity }: Bounds<Ordered>): unknown {
  const [low, high] = [boundOf(min), boundOf(max)]
  if (low > high) throw new RangeError(`nothing lies from ${show(min)} to ${show(max)}`)
  const mend = (value: Ordered): Ordered => {
    const time = typeof value === 'object' ? timeOf(value) : undefined
    const amount = time ?? (value as number | bigint)
    const bound = amount < low ? low : amount > high ? high : undefined
    if (bound === undefined) return value
    return time !== undefined
      ? new Date(Number(bound))
      : typeof value === 'bigint'
        ? BigInt(bound)
        : Number(bound)
  }
  return addRule<Ordered>({ name: 'clamp', pure: true, normalize: mend })
}

const mendingText = (
  name: string,
  mend: (text: string) => string,
  resizes: Rule['resizes'],
  uncalled: unknown,
): Step<string> => {
  requireCalled(name, uncalled)
  return addRule<string>({ name, pure: true, normalize: mend, resizes })
}

/** Takes the white space off both ends of a string, on decode and on encode. */
export const trim = (uncalled?: 'write trim(), with parentheses'): Step<string> =>
  mendingText('trim', (text) => text.trim(), 'shorter', uncalled)

/** Lowers a string's letters, whatever the locale, on decode and on encode. */
export const lowerCase = (uncalled?: 'write lowerCase(), with parentheses'): Step<string> =>
  mendingText('lowerCase', (text) => text.toLowerCase(), 'longer', uncalled)

/** Raises a string's letters, whatever the locale, on decode and on encode. */
export const upperCase = (uncalled?: 'write upperCase(), with parentheses'): Step<string> =>
  mendingText('upperCase', (text) => text.toUpperCase(), 'longer', uncalled)
