import type { Path, UnknownKeys } from '@unmarshal/core'
import {
  type Description,
  describe,
  type Fields,
  isKind,
  type JsonSchema,
  type Source,
} from '@unmarshal/core/extend'
import { type Shape, shapeAt, shapeOf } from '@unmarshal/core/format'
import { allOf, anyOf } from './combine.ts'

/** Writes the schema of what lies at a path. */
type SchemaAt = (description: Description, path: Path, beside: readonly Description[]) => JsonSchema

/** What the schema of a struct needs from around it. */
interface Surroundings {
  readonly isArray: boolean
  /** Its own object and the parents on its paths take no keys that nothing reads. */
  readonly isStrict: boolean
  readonly schemaAt: SchemaAt
  /** The keys at a path that other codecs read. */
  readonly claimedAt: (path: Path) => readonly string[]
}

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

/** Describes no more than what these fields read. */
const readerOf = (fields: Fields): Description =>
  describe({
    name: 'fields',
    decode: (input) => input,
    encode: (value) => value,
    reads: () => ({
      at: fields.flatMap(({ sources, rest }) =>
        rest ? [] : sources.map(({ path, description }) => [path, description] as const),
      ),
    }),
  })

/** The keys that a description reads in the object at a path. */
const keysAt = (description: Description, path: Path): string[] => [
  ...(path
    .reduce<Shape | undefined>((shape, key) => shape && shapeAt(shape, key), shapeOf(description).root)
    ?.keys.keys() ?? []),
]

/** The paths to the objects that the fields' paths pass through, but for the struct's own. */
const parentsOf = (fields: Fields): Path[] => {
  const parents = fields
    .flatMap((field) => field.sources)
    .flatMap(({ path }) =>
      path.flatMap((key, length) => (length && typeof key === 'string' ? [path.slice(0, length)] : [])),
    )
  return [...new Map(parents.map((path) => [JSON.stringify(path), path])).values()]
}

/** Says that the value at a path, if there is an object, has only these keys. */
const onlyKeys = ([key, ...tail]: Path, keys: readonly string[]): JsonSchema => {
  const type = key === undefined ? 'object' : typeFor([key])
  const schema =
    key === undefined
      ? { type, properties: Object.fromEntries(keys.map((name) => [name, {}])), additionalProperties: false }
      : containerFor(
          [{ path: [key], schema: onlyKeys(tail, keys), mayBeAbsent: true, mayBeOrphan: false }],
          type,
        )
  return anyOf([schema, { not: { type } }])
}

export const structSchema = (
  fields: Fields,
  unknownKeys: UnknownKeys,
  { isArray, isStrict, claimedAt, ...surroundings }: Surroundings,
): JsonSchema => {
  const demands: Demand[] = []
  const conditions: JsonSchema[] = []
  let others: JsonSchema | false | undefined =
    unknownKeys === 'reject' || (isStrict && unknownKeys === 'strip') ? false : undefined
  const whole = readerOf(fields)
  const schemaAt = (description: Description, path: Path): JsonSchema =>
    surroundings.schemaAt(description, path, [
      readerOf(
        fields.filter(({ sources }) =>
          sources.every((source) => source.description !== description || source.path !== path),
        ),
      ),
    ])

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
    if (rest) others = schemaAt(description, path).additionalProperties as JsonSchema
    else if (sources.length > 1) {
      // Each path counts only where those before it are absent. Where all are, the first one decides.
      const noneOf = (some: readonly Source[]): JsonSchema[] =>
        some.map((source) => ({ not: isPresent(source.path) }))
      const all = sources.map(demandOf)
      const cases = all.map((demand, index) =>
        allOf([isPresent(demand.path, demand.schema), ...noneOf(sources.slice(0, index))]),
      )
      conditions.push(
        anyOf(
          all[0].mayBeOrphan
            ? [...cases, allOf([containerFor([all[0]], typeFor(all[0].path)), ...noneOf(sources)])]
            : cases,
        ),
      )
    } else if (path.length) demands.push(demandOf(sources[0]))
    else if (isKind(description, 'struct')) description.fields?.forEach(add)
    else {
      const mayBeAbsent = description.admits('undefined') === true
      const absent = mayBeAbsent
        ? [allOf(keysAt(description, []).map((key) => ({ not: isPresent([key]) })))]
        : []
      conditions.push(anyOf([schemaAt(description, path), ...absent]))
    }
  }
  fields.forEach(add)

  // A key that only a condition speaks of is still no unknown key.
  if (others !== undefined)
    for (const key of isArray ? [] : [...keysAt(whole, []), ...(others ? [] : claimedAt([]))])
      demands.push({ path: [key], schema: {}, mayBeAbsent: true, mayBeOrphan: true })
  for (const path of isStrict ? parentsOf(fields) : [])
    conditions.push(onlyKeys(path, [...keysAt(whole, path), ...claimedAt(path)]))
  return {
    ...containerFor(demands, isArray ? 'array' : 'object'),
    ...(others !== undefined && !isArray && { additionalProperties: others }),
    ...(conditions.length > 0 && { allOf: conditions }),
  }
}
