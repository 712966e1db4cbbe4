import { type Description, once } from '@unmarshal/core/extend'
import type { Arbitrary, Random, Value } from 'fast-check'
import { chosenBy, customArbitrary } from './combinators.ts'
import { type Context, type Wires, wiresOf } from './context.ts'
import { NoValue, tolerating } from './no-value.ts'

/** A type whose smallest value lies deeper in lazy codecs than this is taken to have none. */
const MAX_NEEDED = 64

/** The values that pass through the fewest lazy codecs. */
const shallowest = (target: Description, context: Context, maxDepth: number): Wires => {
  let failure = new NoValue(context, 'empty', 'this recursive type has no finite value')
  for (let depthLeft = 0; depthLeft < maxDepth; depthLeft++) {
    const wires = tolerating(['empty'], () => wiresOf(target, { ...context, depthLeft }))
    if (!(wires instanceof NoValue)) return wires
    // The shallowest failure has the shortest path to the cause.
    if (!depthLeft) failure = wires
  }
  throw failure
}

interface Drawn {
  readonly from: Arbitrary<unknown>
  readonly wire: Value<unknown>
  /** To draw a shallowest value in this one's place. */
  readonly spare?: Random
}

/**
 * The values of a lazy codec: any while there is room, and then the smallest. Each keeps a random share of the room
 * back from its own parts, so that the first field does not starve the later ones.
 */
export const recursions = (target: Description, context: Context): Wires => {
  const least = shallowest(target, context, context.depthLeft ?? MAX_NEEDED)
  const { progress } = context
  if (context.depthLeft !== undefined)
    return chosenBy(() => {
      progress.room--
      return least
    })
  const any = once(() => wiresOf(target, context))
  context.later.push(any)
  const drawLeast = (random: Random): Drawn => ({ from: least, wire: least.generate(random, undefined) })

  return customArbitrary<Drawn, unknown>(
    (random, bias) => {
      if (--progress.room < 0) return drawLeast(random)
      const keptBack = random.nextInt(0, progress.room)
      progress.room -= keptBack
      const wire = any().generate(random, bias)
      // Smallest values take room too, even where there is none. Half of what was kept back is safe from them.
      progress.room = Math.max(progress.room + keptBack, Math.floor(keptBack / 2))
      return { from: any(), wire, spare: random.clone() }
    },
    function* ({ from, wire, spare }) {
      if (spare) yield drawLeast(spare.clone())
      yield* from.shrink(wire.value_, wire.context).map((smaller) => ({ from, wire: smaller }))
    },
    ({ wire }) => wire.value,
  )
}
