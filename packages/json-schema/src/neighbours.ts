import type { Description } from '@unmarshal/core/extend'
import { type Shape, shapeAt, shapeOf } from '@unmarshal/core/format'
import { EVERY, type Place } from './place.ts'

/** Other codecs that read the same input as the one being written, from `depth` keys down. */
export interface Neighbours {
  readonly depth: number
  readonly descriptions: readonly Description[]
}

/** The keys that neighbours name at a place, which a closed object must let through. */
export const keysOfNeighbours = (all: readonly Neighbours[], place: Place): string[] => {
  const shapes = all.flatMap(({ depth, descriptions }) =>
    descriptions.flatMap(
      (description) =>
        place
          .slice(depth)
          .reduce<Shape | undefined>(
            (shape, key) => shape && (key === EVERY ? (shape.items ?? shape.others) : shapeAt(shape, key)),
            shapeOf(description).root,
          ) ?? [],
    ),
  )
  return shapes.flatMap((shape) => [...shape.keys.keys()])
}
