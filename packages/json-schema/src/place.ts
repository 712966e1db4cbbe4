import { formatPath } from '@unmarshal/core/extend'

/** Stands for every item or entry. */
export const EVERY: unique symbol = Symbol('every')

export type Place = readonly (string | number | typeof EVERY)[]

export const cannotExpress = (what: string, place: Place, dialect = 'JSON Schema'): TypeError => {
  const path = place.map((key) => (key === EVERY ? '[*]' : formatPath([key]).slice(1))).join('')
  return new TypeError(
    `$${path}: ${dialect} cannot express ${what}; set allowInexpressible: true to leave that out`,
  )
}
