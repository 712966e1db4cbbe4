import { formatPath } from '@unmarshal/core/extend'
import { codecName } from '../print/names.ts'

/** Where some values lie in the samples, and what to call their codec. */
export interface Place {
  readonly path: string
  readonly name: string
  /** The name of what they lie in, which goes before their own where that is taken. */
  readonly owner: string
}

const SINGULARS: readonly (readonly [RegExp, string])[] = [
  [/([cC]hild)ren$/, '$1'],
  [/(?<![mM]ov|[cC]ook|[sS]er|[sS]pec)ies$/, 'y'],
  [/(ss|x|[^a]ch|sh|[sS]tatus|[aA]lias)es$/, '$1'],
  [/(?<!s|u|i|[aA]lia|[nN]ew|[sS]erie|[sS]pecie)s$|(?<=.)List$/, ''],
]

const singularOf = (name: string): string => {
  const rule = SINGULARS.find(([ending]) => ending.test(name))
  return rule ? name.replace(...rule) : `${name.replace(/Item$/, '')}Item`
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
