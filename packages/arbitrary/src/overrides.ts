import type { CodecLike } from '@unmarshal/core'
import { type Description, descriptionOf, show } from '@unmarshal/core/extend'
import type { Arbitrary } from 'fast-check'
import type { Context, Override, Wires } from './context.ts'
import { codecFor } from './decodable.ts'
import { ioTsCodecOf } from './io-ts.ts'
import { orRefused, REFUSED } from './no-value.ts'

const baseOf = (node: Description): unknown => {
  const base = node.rules ? (node.inner as Description) : node
  return ioTsCodecOf(base) ?? base
}

/** A further check makes a new node with all the rules, in which the codec that it was added to no longer stands. */
const isMadeFrom = (node: Description, other: Description): boolean =>
  baseOf(node) === baseOf(other) && (other.rules ?? []).every((rule, index) => rule === node.rules?.[index])

const toOverride = (pair: unknown): Override => {
  const [codec, values] = Array.isArray(pair) ? pair : []
  if (typeof codec?.validate === 'function' && typeof values?.generate === 'function')
    return { node: descriptionOf(codec), values }
  throw new TypeError('overrides must be a list of pairs, as in [[codec, arbitrary]]')
}

/** Finds the override for a node: of those that apply, the one that knows the most of its checks. */
export const overridesOf = (
  pairs: Iterable<readonly [CodecLike, Arbitrary<unknown>]>,
): Context['overrideOf'] => {
  const overrides = (Symbol.iterator in Object(pairs) ? [...pairs] : [pairs])
    .map(toOverride)
    .sort((a, b) => (b.node.rules?.length ?? 0) - (a.node.rules?.length ?? 0))
  return (node) => overrides.find((override) => isMadeFrom(node, override.node))
}

/** The wire values of an override. One that its own codec refuses is the user's mistake, and is not passed over. */
export const overridden = ({ node, values }: Override, { place }: Context): Wires => {
  const { is, encode } = codecFor(node)
  return values.map((value) => {
    const fits = orRefused(() => is(value))
    if (fits === REFUSED)
      throw new TypeError(
        `${place}: a one-way codec cannot write the values of an override; give one for the codec before its transform`,
      )
    if (!fits) throw new TypeError(`${place}: the override gave ${show(value)}, which does not fit its codec`)
    return orRefused(() => encode(value))
  })
}
