import type { Arbitrary, Random, Value } from 'fast-check'
import { customArbitrary } from './combinators.ts'
import type { Context } from './context.ts'
import { all } from './limits.ts'
import { NoValue } from './no-value.ts'

/** How many items in a row may be turned down: while the list is too short, and after that. */
const MAX_SKIPS = { needed: 10_000, spare: 10 }
/** The `reach` of strings and bytes. */
export const MAX_REACH = 5000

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

/** How many items a list has beyond those that it needs. */
export interface Surplus {
  /** The most that it usually has. */
  readonly usual: number
  /** The most that it has now and then, to get to an upper bound. One that lies further off is not aimed at. */
  readonly reach: number
}

export interface ListShape<A> extends Lengths {
  /** Asked at each draw. */
  readonly surplus: () => Surplus
  /** Whether an item may follow these. */
  readonly accepts?: ((items: readonly A[], item: A) => boolean) | undefined
}

const drawLength = ({ min, max }: Lengths, { usual, reach }: Surplus, random: Random): number => {
  const oneIn = (count: number): boolean => random.nextInt(1, count) === 1
  if (max - min <= reach && oneIn(10)) return oneIn(2) ? max : random.nextInt(min, max)
  return oneIn(20) ? min : random.nextInt(min, Math.min(max, min + usual))
}

/** Lists of all the lengths in a range. */
export const listsOf = <A>(item: Arbitrary<A>, shape: ListShape<A>, context: Context): Arbitrary<A[]> => {
  const { progress } = context
  const { min, surplus, accepts } = shape

  const draw = (random: Random, bias: number | undefined): Value<A>[] => {
    const length = drawLength(shape, surplus(), random)
    const { misses } = progress
    const drawn: Value<A>[] = []
    const items: A[] = []
    let skips = 0
    progress.nesting++
    while (items.length < length && skips < (items.length < min ? MAX_SKIPS.needed : MAX_SKIPS.spare)) {
      progress.misses = misses + skips
      const next = item.generate(random, skips ? undefined : bias)
      if (accepts && !accepts(items, next.value)) skips++
      else {
        skips = 0
        drawn.push(next)
        items.push(next.value)
      }
    }
    progress.nesting--
    progress.misses = misses
    if (items.length >= min) return drawn
    throw new NoValue(
      context,
      'opaque',
      `expected ${min} items that may stand together, found only ${items.length}`,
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
