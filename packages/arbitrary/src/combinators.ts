import * as fc from 'fast-check'

/**
 * An arbitrary that draws a state, shrinks that, and gives the value that the state stands for.
 * It serves where fast-check's own would try for ever, as its `filter` and `uniqueArray` do.
 */
export const customArbitrary = <State, A>(
  draw: (random: fc.Random, bias: number | undefined) => State,
  smaller: (state: State) => Iterable<State>,
  valueIn: (state: State) => A,
): fc.Arbitrary<A> => {
  const toValue = (state: State): fc.Value<A> => new fc.Value(valueIn(state), { state })
  return new (class extends fc.Arbitrary<A> {
    generate(random: fc.Random, bias: number | undefined): fc.Value<A> {
      return toValue(draw(random, bias))
    }
    canShrinkWithoutContext(_value: unknown): _value is A {
      return false
    }
    shrink(_value: A, context: unknown): fc.Stream<fc.Value<A>> {
      const states = context ? smaller((context as { state: State }).state) : []
      return new fc.Stream(states[Symbol.iterator]() as IterableIterator<State>).map(toValue)
    }
  })()
}

/** Draws from the arbitrary that `choose` gives at that moment. */
export const chosenBy = <A>(choose: () => fc.Arbitrary<A>): fc.Arbitrary<A> =>
  customArbitrary(
    (random, bias) => {
      const from = choose()
      return { from, drawn: from.generate(random, bias) }
    },
    ({ from, drawn }) => from.shrink(drawn.value_, drawn.context).map((next) => ({ from, drawn: next })),
    ({ drawn }) => drawn.value,
  )

/** Any of these, shrinking to the first. */
export const anyOf = <A>(...members: (fc.Arbitrary<A> | fc.WeightedArbitrary<A>)[]): fc.Arbitrary<A> =>
  fc.oneof({ withCrossShrink: true }, ...members)

/** `usual` four times in five, and else `rare`, to which it shrinks. */
export const sometimes = <A>(rare: fc.Arbitrary<A>, usual: fc.Arbitrary<A>): fc.Arbitrary<A> =>
  anyOf(rare, { arbitrary: usual, weight: 4 })
