import { type Columns, columnsOf, type Entries, isObject } from './objects.ts'

const objectsIn = (value: unknown): Entries[] =>
  Array.isArray(value) ? value.flatMap(objectsIn) : isObject(value) ? [value] : []

/** The objects further down that seem to be of the same sort as these, such as the replies to comments; perhaps none. */
export const descendantsOf = (objects: readonly Entries[], columns: Columns): Entries[] => {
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
