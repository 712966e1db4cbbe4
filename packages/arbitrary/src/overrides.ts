import type { CodecLike } from '@unmarshal/core'
import { type Description, descriptionOf, isFormat, rewrite, show } from '@unmarshal/core/extend'
import type { Arbitrary } from 'fast-check'
import type { Context, Override, Wires } from './context.ts'
import { codecFor } from './decodable.ts'
import { findCodec, nodesIn } from './find-codec.ts'
import { orRefused, REFUSED } from './no-value.ts'

const toOverride = (pair: unknown): Override => {
  const [codec, values] = Array.isArray(pair) ? pair : []
  if (typeof codec?.validate === 'function' && typeof values?.generate === 'function')
    return { node: descriptionOf(codec), values }
  throw new TypeError('overrides must be a list of pairs, as in [[codec, arbitrary]]')
}

/** Finds the override for a node of `root`: of those that apply, the one that knows the most of its checks. */
export const overridesIn = (
  root: Description,
  pairs: Iterable<readonly [CodecLike, Arbitrary<unknown>]>,
): Context['overrideOf'] => {
  const overrides = (Symbol.iterator in Object(pairs) ? [...pairs] : [pairs])
    .map(toOverride)
    .sort((a, b) => (b.node.rules?.length ?? 0) - (a.node.rules?.length ?? 0))
  const nodes = overrides.length ? nodesIn(root) : []
  const places = overrides.map(({ node }) => new Set(findCodec(node, nodes)))
  return (node) => overrides.find((_, index) => places[index].has(node))
}

/** By their kind, what the formats that keep a value's own text tell the nodes in them. */
const KEEPING_TEXT = new Map<string | undefined, Parameters<NonNullable<Description['inFormat']>>[0]>([
  ['json', { name: 'JSON', sourceText: 'value' }],
  ['yaml', { name: 'YAML', sourceText: 'number' }],
  ['form', { name: 'a form', sourceText: 'number' }],
  ['env', { name: 'a form', sourceText: 'number' }],
])

/** The node as its format has it. There a `decimal` writes the text `2.10`, and not the number 2.1. */
const asInFormat = (root: Description, { format }: Context): Description => {
  const traits = KEEPING_TEXT.get(format?.kind)
  return traits
    ? rewrite(root, (node, inside) => (isFormat(node) ? node : (node.inFormat?.(traits) ?? inside())))
    : root
}

/** The wire values of an override at a node. One that its own codec refuses is the user's mistake, and is not passed over. */
export const overridden = (node: Description, override: Override, context: Context): Wires => {
  const { place } = context
  const { is } = codecFor(override.node)
  const { encode } = codecFor(asInFormat(node, context))
  return override.values.map((value) => {
    const fits = orRefused(() => is(value))
    if (fits === REFUSED)
      throw new TypeError(
        `${place}: a one-way codec cannot write the values of an override; give one for the codec before its transform`,
      )
    if (!fits) throw new TypeError(`${place}: the override gave ${show(value)}, which does not fit its codec`)
    return orRefused(() => encode(value))
  })
}
