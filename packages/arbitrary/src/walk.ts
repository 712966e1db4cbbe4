import { null as nullCodec } from '@unmarshal/core'
import { type Description, descriptionOf, nodeKindOf, partsOf } from '@unmarshal/core/extend'
import * as fc from 'fast-check'
import { arrays, filteredArrays, oneOrMany, records, tuples } from './collections.ts'
import { anyOf, chosenBy, sometimes } from './combinators.ts'
import { type Context, isSmallest, type Job, limitedBy, type Pair, type Wires, wiresOf } from './context.ts'
import { conversions } from './conversions.ts'
import { decodable } from './decodable.ts'
import { extensions } from './extensions.ts'
import { fromIoTs } from './io-ts.ts'
import { choices, scalars } from './leaves.ts'
import { all, clampsOf, type Limit, limitsOf } from './limits.ts'
import { feasible, NoValue, tolerating } from './no-value.ts'
import { overridden } from './overrides.ts'
import { recursions } from './recursion.ts'
import { bySchema } from './schemas.ts'
import { intersections, structs } from './structs.ts'

/** A lazy codec may make new ones without end. Those past this many are walked when a value first reaches them. */
const MAX_WALKED_AHEAD = 1000

const orBlank = (blank: null | undefined, inner: Description, context: Context): Wires => {
  const wires = tolerating(['empty'], () => wiresOf(inner, context))
  if (wires instanceof NoValue) return fc.constant(blank)
  if (blank === undefined && all(context.limits, 'isPresent').length) return wires
  const none = fc.constant(blank)
  const either = sometimes(none, wires)
  return chosenBy(() => (isSmallest(context) ? none : either))
}

const checked = ({ inner, rules }: Description, context: Context): Wires => {
  const within = (limits: readonly Limit[]) => () => wiresOf(inner as Description, limitedBy(context, limits))
  const [limits, clamps] = [limitsOf(rules), clampsOf(rules)]
  if (!clamps.length) return within(limits)()
  // A clamp takes any value, but makes all those outside its bounds the same two.
  const [any, unclamped = any] = feasible(['limits'], [within(limits), within([...limits, ...clamps])])
  return anyOf({ arbitrary: unclamped, weight: 9 }, any)
}

const unions = (node: Description, context: Context): Wires => {
  // The member for unknown tags is no part, but it reads.
  const members = node.reads?.().at?.map(([, member]) => member) ?? []
  // A check on the whole may rule out some members.
  const isChecked = context.limits.some((limit) => !limit.isPresent)
  const ways = members.map((member) => () => wiresOf(member, context))
  return anyOf(...feasible(isChecked ? ['empty', 'limits'] : ['empty'], ways))
}

const candidates = (node: Description, context: Context): Wires => {
  const inner = node.inner as Description
  switch (nodeKindOf(node)) {
    case 'scalar':
      return scalars(node, context)
    case 'literal':
    case 'enum':
      return choices(node, context)
    case 'foreign':
      return wiresOf(fromIoTs(node, context), context)
    case 'optional':
    case 'default':
      return orBlank(undefined, inner, context)
    case 'nullable':
      return orBlank(null, inner, context)
    case 'rules':
      return checked(node, context)
    case 'required':
      return wiresOf(inner, limitedBy(context, [{ isPresent: true }]))
    case 'absentIf':
      // Only its schema lists the values that count as absent.
      return inner.admits('undefined')
        ? sometimes(bySchema(node, context), wiresOf(inner, context))
        : wiresOf(inner, context)
    case 'orEmpty':
      return sometimes(orBlank(undefined, descriptionOf(nullCodec), context), wiresOf(inner, context))
    case 'fallback':
    case 'strict':
      return wiresOf(inner, context)
    case 'transform':
      return conversions(node, context)
    case 'lazy':
      return recursions(partsOf(node)[0], context)
    case 'struct':
      return structs(node, context)
    case 'intersection':
      return intersections(partsOf(node), context)
    case 'record':
      return records(partsOf(node)[0], partsOf(node)[1], context)
    case 'array':
    case 'validItems':
      return arrays(partsOf(node)[0], context)
    case 'filtered':
      return filteredArrays(node, context)
    case 'oneOrMany':
      return oneOrMany(partsOf(node)[0], context)
    case 'tuple':
      return tuples(node, context)
    case 'union':
    case 'taggedUnion':
      return unions(node, context)
    case 'flags':
    case 'json':
    case 'yaml':
    case 'form':
    case 'env':
    case 'extension':
      return extensions(node, context)
  }
}

const build = (node: Description, context: Context): fc.Arbitrary<Pair> => {
  const given = context.overrideOf(node)
  return decodable(node, given ? overridden(node, given, context) : candidates(node, context), context)
}

/** The pairs of a whole codec. A node that stands in many places is walked once for each set of limits on it. */
export const walk = (root: Description, job: Job): fc.Arbitrary<Pair> => {
  const ids = new Map<unknown, number>()
  const idOf = (thing: unknown): number => ids.get(thing) ?? ids.set(thing, ids.size).size - 1
  const plain = (key: string, value: unknown): unknown =>
    key === 'ofItems' || typeof value === 'bigint' ? `#${idOf(value)}` : value

  const built = new Map<string, fc.Arbitrary<Pair> | NoValue>()
  const pairs: Context['pairs'] = (node, context) => {
    const key = JSON.stringify([idOf(node), idOf(context.format), context.depthLeft, context.limits], plain)
    const result = built.get(key) ?? tolerating(['empty'], () => build(node, context))
    built.set(key, result)
    if (result instanceof NoValue) throw result
    return result
  }

  const later: Context['later'] = []
  const whole = pairs(root, { ...job, place: '$', limits: [], depthLeft: undefined, pairs, later })
  for (let index = 0; index < Math.min(later.length, MAX_WALKED_AHEAD); index++) later[index]()
  return whole
}
