export type Entries = Readonly<Record<string, unknown>>

/** The values under each key of some objects, in the order in which the keys first come. */
export type Columns = ReadonlyMap<string, readonly unknown[]>

export const isObject = (value: unknown): value is Entries =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Number)

/** Gathers the values of pairs under their keys. */
export const grouped = <T>(pairs: readonly (readonly [string, T])[]): Map<string, T[]> => {
  const groups = new Map<string, T[]>()
  for (const [key, value] of pairs) {
    const group = groups.get(key)
    if (group) group.push(value)
    else groups.set(key, [value])
  }
  return groups
}

export const columnsOf = (objects: readonly Entries[]): Columns => grouped(objects.flatMap(Object.entries))
