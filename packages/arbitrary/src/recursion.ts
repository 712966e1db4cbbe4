import { type Description, once } from '@unmarshal/core/extend'
import type { Arbitrary, Random, Value } from 'fast-check'
import { customArbitrary } from './combinators.ts'
import { type Context, type Wires, wiresOf } from './context.ts'
import { NoValue, tolerating } from './no-value.ts'

/** A type whose smallest value lies deeper in lazy codecs than this is taken to have none. */
const MAX_NEEDED = 64
/** Below this many lazy codecs, each gives its smallest values. */
const MAX_RECURSION = 6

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

/** The values of a lazy codec. They branch freely until the whole value is large or deep. */
export const recursions = (target: Description, context: Context): Wires => {
  const least = shallowest(target, context, context.depthLeft ?? MAX_NEEDED)
  if (context.depthLeft !== undefined) return least
  const any = once(() => wiresOf(target, context))
  context.later.push(any)
  const { progress } = context
  const drawLeast = (random: Random): Drawn => ({ from: least, wire: least.generate(random, undefined) })

  return customArbitrary<Drawn, unknown>(
    (random, bias) => {
      if (progress.expansions <= 0 || progress.recursion >= MAX_RECURSION) return drawLeast(random)
      progress.expansions--
      progress.recursion++
      const wire = any().generate(random, bias)
      progress.recursion--
      return { from: any(), wire, spare: random.clone() }
    },
    function* ({ from, wire, spare }) {
      if (spare) yield drawLeast(spare.clone())
      yield* from.shrink(wire.value_, wire.context).map((smaller) => ({ from, wire: smaller }))
    },
    ({ wire }) => wire.value,
  )
}
