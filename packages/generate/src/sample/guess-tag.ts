import { restyle } from '@unmarshal/core/extend'
import { type Columns, type Entries, grouped, isObject } from './objects.ts'

const TAG_NAME = /(^|[_@$])(type|kind|typename|event|tag|op|object)$/
/** These are as often a plain field. */
const LIKELY_TAG_NAME = /(^|_)(action|status|role|method|variant)$/
/** With more words than this, or longer ones, the field is free text. */
const [MOST_WORDS, WORD] = [60, /^\S{1,60}$/]

/** Such as `number` or `number[][]`, by the first item of a list. `null` and an empty list do not tell. */
const sortOf = (value: unknown): string | undefined => {
  if (value === null || value === undefined) return undefined
  if (Array.isArray(value)) return sortOf(value[0])?.concat('[]')
  return isObject(value)
    ? 'object'
    : value instanceof Number || typeof value === 'bigint'
      ? 'number'
      : typeof value
}

/** What can set an object apart, each with where it is seen: its keys, and under each the sort and the keys of its value. */
const traitsOf = (object: Entries): (readonly [trait: string, where: string])[] =>
  Object.entries(object).flatMap(([key, value]) => [
    [key, ''] as const,
    ...[sortOf(value) ?? [], isObject(value) ? Object.keys(value) : []]
      .flat()
      .map((trait) => [`${key}.${trait}`, key] as const),
  ])

/** The groups that have, in each of their objects, a trait that another group never shows where it could. */
const distinctOf = (groups: readonly (readonly Entries[])[]): (readonly Entries[])[] => {
  const summaries = groups.map((group) => {
    const all = group.flatMap(traitsOf)
    return { traits: grouped(all), places: new Set(all.map(([, where]) => where)) }
  })
  return groups.filter((group, index) =>
    [...summaries[index].traits].some(
      ([trait, places]) =>
        places.length === group.length &&
        summaries.some((other) => other.places.has(places[0]) && !other.traits.has(trait)),
    ),
  )
}

/** Guesses a key whose word says what else an object holds, and gives the objects of each word. */
export const guessTag = (
  objects: readonly Entries[],
  columns: Columns,
): { key: string; groups: Map<string, Entries[]> } | undefined => {
  for (const name of [TAG_NAME, LIKELY_TAG_NAME])
    for (const [key, column] of columns) {
      if (column.length < objects.length || !name.test(restyle(key, 'snake_case'))) continue
      if (!column.every((value) => typeof value === 'string' && WORD.test(value))) continue
      const groups = grouped(objects.map((object) => [object[key] as string, object]))
      const distinct = groups.size <= MOST_WORDS ? distinctOf([...groups.values()]) : []
      // One object with one key more is just as well an optional key.
      if (distinct.length > 1 || (name === TAG_NAME && distinct[0]?.length > 1)) return { key, groups }
    }
  return undefined
}
