import type { Description } from '@unmarshal/core/extend'
import { type Shape, shapeAt, shapeOf } from '@unmarshal/core/format'
import { EVERY, type Place } from './place.ts'

/** Other codecs that read the same input as the one being written, from `depth` keys down. */
export interface Neighbours {
  readonly depth: number
  readonly descriptions: readonly Description[]
}

const shapesAt = (all: readonly Neighbours[], place: Place): Shape[] =>
  all.flatMap(({ depth, descriptions }) =>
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

/** The keys that neighbours name at a place, which a closed object must let through. */
export const keysOfNeighbours = (all: readonly Neighbours[], place: Place): string[] =>
  shapesAt(all, place).flatMap((shape) => [...shape.keys.keys()])

/** Whether they may name some key there, or further down. */
export const isReadByNeighbours = (all: readonly Neighbours[], place: Place): boolean =>
  shapesAt(all, place).some(({ keys, items, others }) => keys.size > 0 || !!items || !!others)
