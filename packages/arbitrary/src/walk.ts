import { null as nullCodec } from '@unmarshal/core'
import { type Description, descriptionOf, nodeKindOf, partsOf } from '@unmarshal/core/extend'
import * as fc from 'fast-check'
import { arrays, filteredArrays, oneOrMany, records, tuples } from './collections.ts'
import { conversions } from './conversions.ts'
import { extensions } from './extensions.ts'
import { fitting } from './fitting.ts'
import { anyOf, sometimes } from './hand-made.ts'
import { fromIoTs } from './io-ts.ts'
import { choices, scalars } from './leaves.ts'
import { all, limitsOf } from './limits.ts'
import { feasible, NoValue, tolerating } from './no-value.ts'
import { overridden } from './overrides.ts'
import { recursions } from './recursion.ts'
import { bySchema } from './schemas.ts'
import { type Job, limitedBy, type Pair, type Site, type Wires, wiresOf } from './site.ts'
import { intersections, structs } from './structs.ts'

/** A lazy codec may make new ones without end. Those past this many are walked when a value first reaches them. */
const MAX_WALKED_AHEAD = 1000

const orBlank = (blank: null | undefined, inner: Description, site: Site): Wires => {
  const wires = tolerating(['empty'], () => wiresOf(inner, site))
  if (wires instanceof NoValue) return fc.constant(blank)
  return blank === undefined && all(site.limits, 'isPresent').length
    ? wires
    : sometimes(fc.constant(blank), wires)
}

const unions = (node: Description, site: Site): Wires => {
  // The member for unknown tags is no part, but it reads.
  const members = node.reads?.().at?.map(([, member]) => member) ?? []
  // A check on the whole may rule out some members.
  const isChecked = site.limits.some((limit) => !limit.isPresent)
  const ways = members.map((member) => () => wiresOf(member, site))
  return anyOf(...feasible(isChecked ? ['empty', 'limits'] : ['empty'], ways))
}

const candidates = (node: Description, site: Site): Wires => {
  const inner = node.inner as Description
  switch (nodeKindOf(node)) {
    case 'scalar':
      return scalars(node, site)
    case 'literal':
    case 'enum':
      return choices(node, site)
    case 'foreign':
      return wiresOf(fromIoTs(node, site), site)
    case 'optional':
    case 'default':
      return orBlank(undefined, inner, site)
    case 'nullable':
      return orBlank(null, inner, site)
    case 'rules':
      return wiresOf(inner, limitedBy(site, limitsOf(node.rules)))
    case 'required':
      return wiresOf(inner, limitedBy(site, [{ isPresent: true }]))
    case 'absentIf':
      // Only its schema lists the values that count as absent.
      return inner.admits('undefined')
        ? sometimes(bySchema(node, site), wiresOf(inner, site))
        : wiresOf(inner, site)
    case 'orEmpty':
      return sometimes(orBlank(undefined, descriptionOf(nullCodec), site), wiresOf(inner, site))
    case 'fallback':
    case 'strict':
      return wiresOf(inner, site)
    case 'transform':
      return conversions(node, site)
    case 'lazy':
      return recursions(partsOf(node)[0], site)
    case 'struct':
      return structs(node, site)
    case 'intersection':
      return intersections(partsOf(node), site)
    case 'record':
      return records(partsOf(node)[0], partsOf(node)[1], site)
    case 'array':
    case 'validItems':
      return arrays(partsOf(node)[0], site)
    case 'filtered':
      return filteredArrays(node, site)
    case 'oneOrMany':
      return oneOrMany(partsOf(node)[0], site)
    case 'tuple':
      return tuples(node, site)
    case 'union':
    case 'taggedUnion':
      return unions(node, site)
    case 'flags':
    case 'json':
    case 'yaml':
    case 'form':
    case 'env':
    case 'extension':
      return extensions(node, site)
  }
}

const build = (node: Description, site: Site): fc.Arbitrary<Pair> => {
  const given = site.overrideOf(node)
  return fitting(node, given ? overridden(given, site) : candidates(node, site), site)
}

/** The pairs of a whole codec. A node that stands in many places is walked once for each set of limits on it. */
export const walk = (root: Description, job: Job): fc.Arbitrary<Pair> => {
  const ids = new Map<unknown, number>()
  const idOf = (thing: unknown): number => ids.get(thing) ?? ids.set(thing, ids.size).size - 1
  const plain = (key: string, value: unknown): unknown =>
    key === 'ofItems' || typeof value === 'bigint' ? `#${idOf(value)}` : value

  const built = new Map<string, fc.Arbitrary<Pair> | NoValue>()
  const pairs: Site['pairs'] = (node, site) => {
    const key = JSON.stringify([idOf(node), idOf(site.format), site.depthLeft, site.limits], plain)
    const result = built.get(key) ?? tolerating(['empty'], () => build(node, site))
    built.set(key, result)
    if (result instanceof NoValue) throw result
    return result
  }

  const later: Site['later'] = []
  const whole = pairs(root, { ...job, place: '$', limits: [], depthLeft: undefined, pairs, later })
  for (let index = 0; index < Math.min(later.length, MAX_WALKED_AHEAD); index++) later[index]()
  return whole
}
