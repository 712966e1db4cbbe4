import { formatPath } from '@unmarshal/core/extend'
import { codecName, singularOf } from '../print/names.ts'

/** Where some values lie in the samples, and what to call their codec. */
export interface Place {
  readonly path: string
  readonly name: string
  /** The name of what they lie in, which goes before their own where that is taken. */
  readonly owner: string
}

export const rootPlace = (name: string): Place => ({ path: '$', name: codecName(name), owner: '' })

export const underKey = ({ path, name }: Place, key: string): Place => ({
  path: path + formatPath([key]).slice(1),
  name: codecName(key),
  owner: name,
})

/** The place of a list's items, or of a record's values. */
export const inside = (place: Place): Place => ({
  ...place,
  path: `${place.path}[*]`,
  name: singularOf(place.name),
})
