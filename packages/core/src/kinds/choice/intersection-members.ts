import { shareWork } from '../../engine/shared-work.ts'
import type { Description } from '../../ground/description.ts'
import type { Path } from '../../ground/path.ts'
import type { Attempt, Run } from '../../ground/run.ts'
import { type Shape, shapeAt, shapesOf } from '../../walks/shape.ts'

/** Whether a codec of this shape names the place at `path`, as a field does. Taking every key, as a record does, is not naming. */
export const namesPlace = (root: Shape, path: Path): boolean => {
  const last = path.at(-1)
  const parent = path
    .slice(0, -1)
    .reduce<Shape | undefined>((shape, key) => shape && shapeAt(shape, key), root)
  return last === undefined || !!(typeof last === 'string' ? parent?.keys.has(last) : parent?.items)
}

/**
 * Gives a function that tries one input on every member of an intersection. To a struct that rejects unknown keys,
 * a key that another member names is not unknown.
 */
export const attemptingAll = (members: readonly Description[]): ((input: unknown, run: Run) => Attempt[]) => {
  // By member, the shape of all the others. Not before the first use: a lazy codec may not be defined yet.
  const others: Shape[] = []
  const othersThan = (index: number): Shape => {
    others[index] ??= shapesOf(members.filter((_, other) => other !== index)).root
    return others[index]
  }

  return (input, run) => {
    const attempts: Attempt[] = []
    const depth = run.path.length
    const outerMemo = shareWork(run, members)
    const outerClaims = run.useClaims(
      (path) => namesPlace(othersThan(attempts.length), path.slice(depth)) || !!outerClaims?.(path),
    )
    for (const member of members) {
      const mark = run.memoInUse()?.mark() ?? 0
      attempts.push(run.attempt(member, input))
      // Two members may decode one recursive part. Its value is merged with itself, so they can share it.
      if (attempts.length < members.length) run.memoInUse()?.release(mark, 'recursive')
    }
    run.useClaims(outerClaims)
    run.useMemo(outerMemo)
    return attempts
  }
}
