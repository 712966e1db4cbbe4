import type { Arbitrary, Random, Value } from 'fast-check'
import { customArbitrary } from './combinators.ts'
import type { Context } from './context.ts'
import { all } from './limits.ts'
import { NoValue } from './no-value.ts'

/** How many items in a row may be turned down: while the list is too short, and after that. */
const MAX_SKIPS = { needed: 10_000, spare: 10 }
/** An upper bound further than this from the lower one is not aimed at. */
export const MAX_REACH = 300

export interface Lengths {
  readonly min: number
  readonly max: number
}

export const lengthsAt = (context: Context): Lengths => {
  const min = Math.max(0, ...all(context.limits, 'minLength'))
  const max = Math.min(...all(context.limits, 'maxLength'))
  if (min > max) throw new NoValue(context, 'limits', `no length is at least ${min} and at most ${max}`)
  return { min, max }
}

export interface ListShape<A> extends Lengths {
  /** How many items a list usually has at most, beyond those that it needs. */
  readonly spread: number
  /** Whether an item may follow these. */
  readonly accepts?: ((items: readonly A[], item: A) => boolean) | undefined
}

const drawLength = ({ min, max, spread }: ListShape<never>, nesting: number, random: Random): number => {
  const roll = random.nextInt(0, 19)
  if (roll === 0 && nesting < 2 && max - min <= MAX_REACH >> (4 * nesting)) return max
  return roll === 1 ? min : random.nextInt(min, Math.min(max, min + spread))
}

/** Lists of all the lengths in a range. Those inside others are shorter, so that depth does not multiply the size. */
export const listsOf = <A>(
  item: Arbitrary<A>,
  shapeAt: (nesting: number) => ListShape<A>,
  context: Context,
): Arbitrary<A[]> => {
  const { progress } = context
  const { min, accepts } = shapeAt(0)

  const draw = (random: Random, bias: number | undefined): Value<A>[] => {
    const length = drawLength(shapeAt(progress.nesting), progress.nesting, random)
    const drawn: Value<A>[] = []
    const items: A[] = []
    progress.nesting++
    for (
      let skips = 0;
      items.length < length && skips < MAX_SKIPS[items.length < min ? 'needed' : 'spare'];
    ) {
      const next = item.generate(random, skips ? undefined : bias)
      skips = !accepts || accepts(items, next.value) ? 0 : skips + 1
      if (skips) continue
      drawn.push(next)
      items.push(next.value)
    }
    progress.nesting--
    if (items.length >= min) return drawn
    throw new NoValue(
      context,
      'opaque',
      `${min} items are needed, but only ${items.length} were found that may stand together`,
    )
  }

  function* smaller({ drawn, from }: Shrinking<A>): Iterable<Shrinking<A>> {
    for (let count = drawn.length - min; count > 0; count >>= 1)
      for (let end = drawn.length; end >= count; end -= count)
        yield { drawn: drawn.toSpliced(end - count, count), from: 0 }
    for (let step = 0; step < drawn.length; step++) {
      const index = (from + step) % drawn.length
      for (const next of item.shrink(drawn[index].value_, drawn[index].context))
        yield { drawn: drawn.with(index, next), from: index }
    }
  }

  return customArbitrary<Shrinking<A>, A[]>(
    (random, bias) => ({ drawn: draw(random, bias), from: 0 }),
    smaller,
    ({ drawn }) => drawn.map(({ value }) => value),
  )
}

interface Shrinking<A> {
  readonly drawn: readonly Value<A>[]
  /** The item that shrank last, where it goes on. */
  readonly from: number
}
