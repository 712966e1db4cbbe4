// Trying every member of a large union on every value would take time in proportion to both. Such unions usually list
// constants, or objects with a constant tag, so an index finds the few members that a value can fit.
import { isDictionary } from '@unmarshal/core/extend'
import { own } from '../reading/json-values.ts'
import type { Node } from '../reading/node.ts'
import { Identities } from './identities.ts'
import { outlineOf } from './outline.ts'
import type { Walk } from './walk.ts'

/** A union with fewer members is faster without an index. */
const MIN_INDEXED = 9
/** A member that lists more values is always tried. Many members may share one long list. */
const MAX_LISTED = 32

/** Returns, in ascending order, the indices of the members that a value may fit. */
type Candidates = (value: unknown, walk: Walk) => readonly number[]

/** Returns the values that a member allows at `key`, or for the whole value if there is no key. */
const listedAt = (member: Node, key: string | undefined): readonly unknown[] | undefined => {
  const node = key === undefined ? member : outlineOf(member).property(key)
  const values = node && outlineOf(node).values
  return values && values.length <= MAX_LISTED ? values : undefined
}

/** Returns the key at which a sample of the members differs most, or `undefined` if their whole values do. */
const bestKey = (members: readonly Node[]): string | undefined => {
  const stride = Math.floor(members.length / MIN_INDEXED)
  const sample = members.filter((_, index) => index % stride === 0)
  const constants = new Identities()
  const varietyAt = (key: string | undefined): number =>
    new Set(
      sample.flatMap(
        (member) =>
          listedAt(member, key)
            ?.map((value) => constants.of(value))
            .join() ?? [],
      ),
    ).size
  let best = { key: undefined as string | undefined, variety: varietyAt(undefined) }
  for (const key of new Set(sample.flatMap((member) => [...outlineOf(member).properties().keys()]))) {
    const variety = varietyAt(key)
    if (variety > best.variety) best = { key, variety }
  }
  return best.key
}

export const candidatesAmong = (members: readonly Node[]): Candidates => {
  const all = members.map((_, index) => index)
  if (members.length < MIN_INDEXED) return () => all
  const key = bestKey(members)
  const constants = new Identities()
  const byConstant = new Map<number | undefined, number[]>()
  const unlisted: number[] = []
  for (const [index, member] of members.entries()) {
    const values = listedAt(member, key)
    if (!values) unlisted.push(index)
    for (const id of new Set(values?.map((value) => constants.of(value)))) {
      const indices = byConstant.get(id) ?? []
      indices.push(index)
      byConstant.set(id, indices)
    }
  }
  return (value, walk) => {
    // The schema of a property says nothing about a value that lacks the property.
    const tag = key === undefined ? value : isDictionary(value) ? own(value, key) : undefined
    if (tag === undefined) return all
    const listing = byConstant.get(walk.findIn(constants, tag, key))
    if (!listing || !unlisted.length) return listing ?? unlisted
    return [...listing, ...unlisted].sort((a, b) => a - b)
  }
}
