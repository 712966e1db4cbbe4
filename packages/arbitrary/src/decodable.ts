import { type Codec, issues } from '@unmarshal/core'
import {
  addRule,
  codecOf,
  type Description,
  describe,
  descriptionOf,
  mapParts,
  onceEach,
} from '@unmarshal/core/extend'
import type { Arbitrary, Value } from 'fast-check'
import type { Errors } from 'io-ts'
import { customArbitrary } from './combinators.ts'
import type { Context, Pair, Wires } from './context.ts'
import { NoValue, orRefused, REFUSED } from './no-value.ts'

/** A search ends when it has made this many tries, and this many values were judged in them, parts included. */
const PATIENCE = { tries: 300, judged: 30_000 }

/** The node as it is asked here, where decoding is synchronous and a wire value may be a text to write as it stands. */
const forJudging: (node: Description) => Description = onceEach((node) => {
  // Plain `decode` throws at an asynchronous check.
  if (node.rules && node.inner)
    return node.rules
      .filter((rule) => rule.test || rule.normalize)
      .reduce((checked, rule) => descriptionOf(addRule(rule)(codecOf(checked))), forJudging(node.inner))
  const whole = mapParts(node, forJudging)
  // The text of a `decimal` comes in an object, which a union must hand to it.
  return node.inFormat
    ? describe({ ...whole, admits: (kind) => kind === 'object' || whole.admits(kind) })
    : whole
})

export const codecFor: (node: Description) => Codec<unknown> = onceEach((node) => codecOf(forJudging(node)))

/** The wire values of some decoded values. */
export const encoded = (node: Description, values: Arbitrary<unknown>): Wires => {
  const { is, encode } = codecFor(node)
  return values.map((value) => orRefused(() => (is(value) ? encode(value) : REFUSED)))
}

interface Candidate {
  readonly drawn: Value<unknown>
  readonly pair?: Pair
  readonly errors?: Errors
}

/** Those of the wire values that the node takes. The node itself is the judge, so no value is wrong, however it was built. */
export const decodable = (node: Description, wires: Wires, context: Context): Arbitrary<Pair> => {
  const { decode, is } = codecFor(node)
  const { progress } = context

  const judge = (drawn: Value<unknown>): Candidate => {
    const wire = drawn.value
    progress.judged++
    if (wire === REFUSED) return { drawn }
    try {
      const result = decode(wire)
      if (result._tag === 'Left') return { drawn, errors: result.left }
      // After a one-way step, `is` refuses to answer.
      const fits = context.side === 'wire' || orRefused(() => is(result.right))
      return fits ? { drawn, pair: { wire, value: result.right } } : { drawn }
    } catch (cause) {
      throw new NoValue(context, 'opaque', `decoding a random value threw ${cause}`, { cause })
    }
  }

  return customArbitrary<Candidate, Pair>(
    (random, bias) => {
      const { room, misses, judged } = progress
      let errors: Errors | undefined
      for (let tries = 0; tries < PATIENCE.tries || progress.judged - judged < PATIENCE.judged; tries++) {
        progress.misses = misses + tries
        const candidate = judge(wires.generate(random, tries ? undefined : bias))
        progress.misses = misses
        if (candidate.pair) return candidate
        errors = candidate.errors ?? errors
        progress.room = room
      }
      const reason = errors ? issues(errors)[0].message : 'none could be both written and read back'
      throw new NoValue(context, 'opaque', `no value that was tried fits (${reason})`)
    },
    ({ drawn }) =>
      wires
        .shrink(drawn.value_, drawn.context)
        .map(judge)
        .filter(({ pair }) => !!pair),
    ({ pair }) => pair as Pair,
  )
}
