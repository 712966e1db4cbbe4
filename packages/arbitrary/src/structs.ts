import { type Path, string, unknown } from '@unmarshal/core'
import { type Description, descriptionOf, type Fields, isDictionary, setKey } from '@unmarshal/core/extend'
import * as fc from 'fast-check'
import { records } from './collections.ts'
import { anyOf, sometimes } from './combinators.ts'
import { below, type Context, limitedBy, type Wires, wiresOf } from './context.ts'
import { all, type Limit, limitsOf } from './limits.ts'

const ownValue = (parent: object, key: string | number): unknown =>
  Object.hasOwn(parent, key) ? (parent as Record<string, unknown>)[key] : undefined

/** One wire value for two readers of one place. Where they disagree the first wins, also on the length of a list. */
const merged = (first: unknown, second: unknown): unknown => {
  if (first === undefined) return second
  if (Array.isArray(first) && Array.isArray(second))
    return second.length ? first.map((item, index) => merged(item, second[index % second.length])) : []
  if (!isDictionary(first) || !isDictionary(second)) return first
  const both = { ...first }
  for (const [key, value] of Object.entries(second)) setKey(both, key, merged(ownValue(first, key), value))
  return both
}

/** A copy of `whole` with `wire` at the end of a path. `null` fills the gap before an index. */
const placed = (whole: unknown, [key, ...rest]: Path, wire: unknown): unknown => {
  if (key === undefined) return merged(whole, wire)
  if (typeof key === 'string') {
    const parent = isDictionary(whole) ? whole : {}
    return { ...parent, [key]: placed(ownValue(parent, key), rest, wire) }
  }
  const items = Array.isArray(whole) ? whole : []
  return Array.from({ length: Math.max(items.length, key + 1) }, (_, index) =>
    index === key ? placed(items[key] ?? undefined, rest, wire) : (items[index] ?? null),
  )
}

export const fieldsTogether = (fields: Fields, isList: boolean, context: Context): Wires => {
  const sources = fields.map((field) => field.sources[0])
  const places = sources.map(({ path }) => JSON.stringify(path))
  const parts = sources.map(({ path, description }, index) => {
    const limits = all(context.limits, 'field').flatMap((field) =>
      field.name === fields[index].name ? field.limits : [],
    )
    // Lists over one array take the length of the first, for which the others need an item to repeat.
    const isFollower = places.indexOf(places[index]) < index && description.admits('array')
    return wiresOf(description, below(context, path, isFollower ? [...limits, { minLength: 1 }] : limits))
  })
  const together = (wires: readonly unknown[]): unknown =>
    wires.reduce(
      (whole, wire, index) => (wire === undefined ? whole : placed(whole, sources[index].path, wire)),
      isList ? [] : {},
    )
  const apart = fc.tuple(...parts)
  // Fields that a check compares must often be equal, which chance would never make them.
  const alike = all(context.limits, 'related').map((names) => {
    const first = fields.findIndex(({ name }) => name === names[0])
    return apart.map((wires) =>
      wires.map((wire, index) => (names.includes(fields[index].name) ? wires[first] : wire)),
    )
  })
  return (alike.length ? sometimes(anyOf(...alike), apart) : apart).map(together)
}

export const structs = (node: Description, context: Context): Wires => {
  const { fields = [], unknownKeys } = node
  const own = fieldsTogether(fields, !!node.admits('array'), context)
  if (unknownKeys !== 'keep' || fields.some((field) => field.rest)) return own
  const others = records(
    descriptionOf(string),
    descriptionOf(unknown),
    below(context, [], [{ maxLength: 2 }]),
  )
  return fc.tuple(own, sometimes(fc.constant({}), others)).map(([first, second]) => merged(first, second))
}

/** A value of each of these, merged. Any may be the one that wins. */
export const mergedWires = (members: readonly Wires[]): Wires =>
  fc
    .tuple(fc.tuple(...members), fc.boolean())
    .map(([wires, isReversed]) => (isReversed ? wires.toReversed() : wires).reduce(merged))

/** What a member asks of the whole and of its fields, which the other members may read too. */
const demandsOf = ({ rules, fields = [] }: Description): Limit[] => [
  ...limitsOf(rules),
  ...fields.map(({ name, sources }) => ({ field: { name, limits: limitsOf(sources[0].description.rules) } })),
]

export const intersections = (members: readonly Description[], context: Context): Wires => {
  const shared = limitedBy(context, members.flatMap(demandsOf))
  return mergedWires(members.map((member) => wiresOf(member, shared)))
}
