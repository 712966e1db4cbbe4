import * as c from '@unmarshal/core'
import { isoDate } from '@unmarshal/refine'
import { isoDateTime } from '@unmarshal/values'
import { BIGINT, DATE_TIME, INT, type Leaf, NUMBER, STRING, type Type } from '../model.ts'

/** The types that strings may have, the narrowest first, each with its codec. */
const STRINGS: readonly (readonly [Type, c.Codec<string> | c.Codec<Date, string>])[] = [
  [DATE_TIME, c.dateTime],
  [{ ...DATE_TIME, from: 'values', name: 'isoDateTime', args: [] }, isoDateTime()],
  // A day is no moment, and as a `Date` it would be another day in most zones.
  [
    { kind: 'checked', inner: STRING, checks: [{ from: 'refine', name: 'isoDate' }] },
    c.pipe(c.string, isoDate()),
  ],
]

export const stringTypeOf = (strings: readonly string[]): Type =>
  STRINGS.find(([, codec]) => strings.every((text) => c.isRight<unknown>(codec.decode(text))))?.[0] ?? STRING

const FLOAT: Leaf = { ...NUMBER, from: 'values', name: 'float' }

/** A boxed number is one that was written with a fraction, as `10.0` is. */
export const numberTypesOf = (numbers: readonly unknown[]): Type[] => {
  const small = numbers.filter((number) => typeof number !== 'bigint')
  const large = small.length < numbers.length ? [BIGINT] : []
  if (small.every(Number.isSafeInteger)) return [large[0] ?? INT]
  return [small.every((number) => Number.isFinite(Number(number))) ? NUMBER : FLOAT, ...large]
}
