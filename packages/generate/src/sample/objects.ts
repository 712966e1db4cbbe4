// Guesses on the objects at one place of the samples. A wrong guess makes the codec less pretty, and never refuses a sample.
import { restyle } from '@unmarshal/core/extend'

export type Entries = Readonly<Record<string, unknown>>

export const isObject = (value: unknown): value is Entries =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Number)

export const groupBy = <T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> => {
  const groups = new Map<K, T[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (!groups.get(key)?.push(item)) groups.set(key, [item])
  }
  return groups
}

/** The values under each key, in the order in which the keys first come. */
export const columnsOf = (objects: readonly Entries[]): Map<string, unknown[]> => {
  const columns = new Map<string, unknown[]>()
  for (const object of objects)
    for (const key of Object.keys(object))
      if (!columns.get(key)?.push(object[key])) columns.set(key, [object[key]])
  return columns
}

/** Numbers, dates, versions and IP addresses; hashes and UUIDs; URLs and e-mail addresses. */
const ID = /^-?\d[\d.:TZ+-]*$|^(?=\D*\d)[\da-f-]{16,}$|^[a-z]+:\/\/|^[^@\s]+@[^@\s]+$/i
/** Such as `ORD-10234` and `cus_N3x9Qa7`. One of them alone may well be a name. */
const LIKELY_ID = /\d{4}|\d[a-z]+\d+[a-z]/i
const MOST_FIELDS = 300

/** Whether the keys are data, and not the names of fields. */
export const areRecords = (
  objects: readonly Entries[],
  columns: ReadonlyMap<string, readonly unknown[]>,
): boolean => {
  const keys = [...columns.keys()]
  if (keys.length > MOST_FIELDS || keys.every((key) => ID.test(key))) return true
  if (keys.length < 2) return false
  const values = [...columns.values()].flat()
  const holdOwnKey = [...columns].every(([key, column]) =>
    column.every((value) => isObject(value) && Object.values(value).includes(key)),
  )
  const areNumbered =
    values.every(isObject) && new Set(keys.map((key) => key.replace(/\d+$/, '#'))).size === 1
  const seldomRecur =
    keys.length >= 20 &&
    values.length < 0.15 * keys.length * objects.length &&
    new Set(values.map((value) => typeof value)).size === 1
  return holdOwnKey || areNumbered || seldomRecur || keys.every((key) => ID.test(key) || LIKELY_ID.test(key))
}

const TAG_NAME = /(^|[_@$])(type|kind|typename|event|tag|op|object)$/
/** These are as often a plain field. */
const LIKELY_TAG_NAME = /(^|_)(action|status|role|method|variant)$/
const MOST_TAGS = 60

/** Each key of an object and of the objects in it. */
const keyPathsOf = (object: Entries): string[] =>
  Object.entries(object).flatMap(([key, value]) => [
    key,
    ...(isObject(value) ? Object.keys(value).map((inner) => `${key}.${inner}`) : []),
  ])

/** How many of the groups have, in each of their objects, a key that some other group never has. */
const countDistinct = (groups: readonly (readonly Entries[])[]): number => {
  const counts = groups.map((group) => groupBy(group.flatMap(keyPathsOf), (path) => path))
  // An object that is `null` in the other group says nothing of the keys in it.
  const lacks = (other: Map<string, string[]>, path: string): boolean =>
    !other.has(path) &&
    (!path.includes('.') || [...other.keys()].some((known) => known.startsWith(`${path.split('.')[0]}.`)))
  return counts.filter((paths, index) =>
    [...paths].some(
      ([path, uses]) => uses.length === groups[index].length && counts.some((other) => lacks(other, path)),
    ),
  ).length
}

/** A key whose word says which other keys an object has, with the objects of each word. */
export const findTag = (
  objects: readonly Entries[],
  columns: ReadonlyMap<string, readonly unknown[]>,
): { key: string; groups: Map<string, Entries[]> } | undefined => {
  for (const [pattern, leastDistinct] of [
    [TAG_NAME, 1],
    [LIKELY_TAG_NAME, 2],
  ] as const)
    for (const [key, column] of columns) {
      if (column.length < objects.length || !pattern.test(restyle(key, 'snake_case'))) continue
      if (!column.every((value) => typeof value === 'string' && /^\S{1,60}$/.test(value))) continue
      const groups = groupBy(objects, (object) => object[key] as string)
      if (groups.size <= MOST_TAGS && countDistinct([...groups.values()]) >= leastDistinct)
        return { key, groups }
    }
  return undefined
}

const objectsIn = (value: unknown): Entries[] =>
  Array.isArray(value) ? value.flatMap(objectsIn) : isObject(value) ? [value] : []

/** The objects further down that are of the same sort as these, such as the replies to comments; perhaps none. */
export const descendantsOf = (
  objects: readonly Entries[],
  columns: ReadonlyMap<string, readonly unknown[]>,
): Entries[] => {
  const links = [...columns].flatMap(([key, column]) => {
    const keys = [...columnsOf(objectsIn(column)).keys()]
    const areAlike =
      keys.length > 1 && keys.length * 2 > columns.size && keys.every((other) => columns.has(other))
    return areAlike && keys.includes(key) ? key : []
  })
  const all = [...objects]
  // The loop also visits what it adds.
  for (const object of all)
    for (const key of links)
      for (const child of objectsIn(Object.hasOwn(object, key) && object[key])) all.push(child)
  return all.slice(objects.length)
}
