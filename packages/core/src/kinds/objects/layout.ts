import type { Description } from '../../ground/description.ts'
import type { Fields, Source } from '../../ground/field.ts'
import { isKind } from '../../ground/node-kind.ts'
import type { Path } from '../../ground/path.ts'
import { formatPath } from '../../words/show.ts'

/** How a struct's fields share the wire object. */
export interface Layout {
  /** Whether the wire value is an array, as when all paths start with an index. */
  readonly isArray: boolean
  /** Whether a field may find in its place what is written for another: a part of it, or the `null` of a gap. */
  readonly overlaps: boolean
  /** The keys of the wire object that fields read. */
  readonly claimed: ReadonlySet<string>
  /** The keys of the decoded object. */
  readonly names: ReadonlySet<string>
}

const EVERY_INDEX = -1

/** The parts that a description writes one by one. A lazy one may not be defined yet, so it counts as whole. */
export const placesOf = (description: Description): Source[] => {
  const { at = [], items, entries } = (!isKind(description, 'lazy') && description.reads?.()) || {}
  if (entries) return []
  const parts = at.map(([path, part]) => ({ path, description: part }))
  return items ? [...parts, { path: [EVERY_INDEX], description: items }] : parts
}

const clash = (a: Source, b: Source, onOverlap: () => void): boolean => {
  if (a.path.length > b.path.length) return clash(b, a, onOverlap)
  for (const [index, key] of a.path.entries()) {
    const other = b.path[index]
    if (typeof key !== typeof other) return true
    if (key !== other && key !== EVERY_INDEX && other !== EVERY_INDEX) return false
  }
  onOverlap()
  const parts = placesOf(a.description)
  const below = { ...b, path: b.path.slice(a.path.length) }
  return !parts.length || parts.some((part) => clash(part, below, onOverlap))
}

export const firstKeys = ({ path, description }: Source): Path =>
  path.length ? [path[0]] : placesOf(description).flatMap(firstKeys)

/** Throws where two fields cannot both be written. */
export const layoutOf = (fields: Fields): Layout => {
  let overlaps = false
  const onOverlap = (): void => {
    overlaps = true
  }
  const places = fields.map((field) => field.sources[0])
  fields.forEach((field, index) => {
    const key = places[index].path[0]
    for (let before = 0; before < index; before++) {
      const other = fields[before]
      const otherKey = places[before].path[0]
      // Most pairs are this case, and a struct may have thousands.
      if (typeof key === 'string' && typeof otherKey === 'string' && key !== otherKey) continue
      if (
        field.rest || other.rest ? field.rest && other.rest : clash(places[index], places[before], onOverlap)
      )
        throw new TypeError(
          `the fields ${[before, index].map((at) => `"${fields[at].name}" (${formatPath(places[at].path)})`).join(' and ')} cannot both be written`,
        )
    }
  })
  // Only a field's first path is written, but it also reads its others.
  for (const field of fields)
    for (const source of field.sources.slice(1))
      for (const place of places) if (place !== field.sources[0]) clash(place, source, onOverlap)
  overlaps ||= places.some(({ path }) => path.some((key) => typeof key === 'number'))
  const keys = fields.flatMap((field) => field.sources.flatMap(firstKeys))
  return {
    isArray: typeof keys[0] === 'number',
    overlaps,
    claimed: new Set(keys.map(String)),
    names: new Set(fields.map((field) => field.name)),
  }
}
