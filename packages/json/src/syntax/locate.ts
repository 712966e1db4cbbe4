import type { Finding } from '@unmarshal/core/extend'
import type { Spot } from '@unmarshal/core/format'
import { type Text, walk } from './walk.ts'

/** A place on the path of an issue, with those below it. */
export type Place = Map<string | number, Place> & { spot?: Spot }

/** The tree of the places that issues name, and what gives the issues' spots once the places have theirs. */
export const placesFor = (findings: readonly Finding[]): { root: Place; spots(): Spot[] } => {
  const root: Place = new Map()
  const trails = findings.map(({ path }) => {
    let place = root
    return [
      root,
      ...path.map((key) => {
        place = place.set(key, place.get(key) ?? new Map()).get(key) as Place
        return place
      }),
    ]
  })
  // A place that lies before its parent was in an earlier value of a repeated key.
  const further = (furthest: Spot, { spot }: Place): Spot =>
    spot && spot.offset >= furthest.offset ? spot : furthest
  return { root, spots: () => trails.map((trail) => trail.reduce(further, { offset: 0 })) }
}

/**
 * Where the values of these issues start in a text that is valid as far as it goes, found in one pass. For a path that breaks off,
 * it is the last value on the way. Of repeated keys, the last counts.
 */
export const locate = (findings: readonly Finding[], text: Text): Spot[] => {
  const { root, spots } = placesFor(findings)
  const open: (Place | undefined)[] = []
  walk(
    text,
    { maxDepth: Infinity, relaxed: true, nonFinite: true },
    {
      value(_, path, start) {
        const depth = path.length
        const place = depth ? open[depth - 1]?.get(path[depth - 1]) : root
        open[depth] = place
        if (place) place.spot = { offset: start }
        return !!place?.size
      },
    },
  )
  return spots()
}
