import type { Path, UnknownKeys } from '@unmarshal/core'
import { type Description, type Fields, isKind, type JsonSchema, type Source } from '@unmarshal/core/extend'
import { allOf, anyOf } from './combine.ts'

/** Writes the schema of what lies at a path. */
type SchemaAt = (description: Description, path: Path) => JsonSchema

/** What one field asks of the value at its path. */
interface Demand {
  readonly path: Path
  readonly schema: JsonSchema
  readonly mayBeAbsent: boolean
  /** Whether a `null` may stand in place of a parent. */
  readonly mayBeOrphan: boolean
}

const groupsOf = (demands: readonly Demand[]): Map<string | number, Demand[]> => {
  const groups = new Map<string | number, Demand[]>()
  for (const {
    path: [key, ...path],
    ...demand
  } of demands)
    if (key !== undefined) groups.set(key, [...(groups.get(key) ?? []), { ...demand, path }])
  return groups
}

const containerFor = (demands: readonly Demand[], type: 'object' | 'array'): JsonSchema => {
  const groups = groupsOf(demands)
  const required = [...groups]
    .filter(([, group]) => group.some((demand) => !demand.mayBeAbsent))
    .map(([key]) => key)
  if (type === 'object') {
    const properties = Object.fromEntries([...groups].map(([key, group]) => [key, valueFor(group)]))
    return { type, properties, ...(required.length > 0 && { required }) }
  }
  const length = Math.max(-1, ...(groups.keys() as Iterable<number>)) + 1
  const prefixItems = Array.from({ length }, (_, index) => valueFor(groups.get(index) ?? []))
  return {
    type,
    ...(length > 0 && { prefixItems }),
    ...(required.length > 0 && { minItems: Math.max(...(required as number[])) + 1 }),
  }
}

const typeFor = ([key]: Path): 'object' | 'array' => (typeof key === 'number' ? 'array' : 'object')

const valueFor = (demands: readonly Demand[]): JsonSchema => {
  const own = demands.filter((demand) => !demand.path.length).map((demand) => demand.schema)
  const below = demands.filter((demand) => demand.path.length)
  if (!below.length) return allOf(own)
  const container = containerFor(below, typeFor(below[0].path))
  return allOf([
    ...own,
    below.every((demand) => demand.mayBeOrphan) ? anyOf([container, { type: 'null' }]) : container,
  ])
}

const isPresent = (path: Path, schema: JsonSchema = {}): JsonSchema =>
  valueFor([{ path, schema, mayBeAbsent: false, mayBeOrphan: false }])

const unwrapped = (description: Description): Description =>
  description.inner ? unwrapped(description.inner) : description

/** The first keys of all that these fields read. */
const keysOf = (fields: Fields): Path =>
  fields.flatMap(({ sources }) =>
    sources.flatMap(({ path, description }) =>
      path.length ? path[0] : keysOf(unwrapped(description).fields ?? []),
    ),
  )

export const structSchema = (
  fields: Fields,
  unknownKeys: UnknownKeys,
  isArray: boolean,
  schemaAt: SchemaAt,
): JsonSchema => {
  const demands: Demand[] = []
  const conditions: JsonSchema[] = []
  let others: JsonSchema | false | undefined = unknownKeys === 'reject' ? false : undefined

  const demandOf = ({ path, description }: Source): Demand => {
    const mayBeAbsent = description.admits('undefined') !== false
    return {
      path,
      schema: schemaAt(description, path),
      mayBeAbsent,
      mayBeOrphan: mayBeAbsent || !!description.admits('null'),
    }
  }

  const add = ({ sources, rest }: Fields[number]): void => {
    const [{ path, description }] = sources
    if (rest) others = schemaAt(description, []).additionalProperties as JsonSchema
    else if (sources.length > 1) {
      // Each path counts only where those before it are absent. Where all are, the first one decides.
      const noneOf = (some: readonly Source[]): JsonSchema[] =>
        some.map((source) => ({ not: isPresent(source.path) }))
      const all = sources.map(demandOf)
      const cases = all.map((demand, index) =>
        allOf([isPresent(demand.path, demand.schema), ...noneOf(sources.slice(0, index))]),
      )
      conditions.push(
        anyOf(all[0].mayBeOrphan ? [...cases, allOf([valueFor([all[0]]), ...noneOf(sources)])] : cases),
      )
    } else if (path.length) demands.push(demandOf(sources[0]))
    else if (description.fields) description.fields.forEach(add)
    else {
      const inlined = isKind(description, 'optional') && unwrapped(description).fields
      const absent = inlined ? [allOf(keysOf(inlined).map((key) => ({ not: isPresent([key]) })))] : []
      conditions.push(anyOf([schemaAt(description, []), ...absent]))
    }
  }
  fields.forEach(add)

  // A key that only a condition speaks of is still no unknown key.
  if (others !== undefined)
    for (const key of keysOf(fields))
      demands.push({ path: [key], schema: {}, mayBeAbsent: true, mayBeOrphan: true })
  return {
    ...containerFor(demands, isArray ? 'array' : 'object'),
    ...(others !== undefined && !isArray && { additionalProperties: others }),
    ...(conditions.length > 0 && { allOf: conditions }),
  }
}
