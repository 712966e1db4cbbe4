// How keys are spelled in the names of variables: `db.maxSize` is `PREFIX_DB_MAX_SIZE`.

import type { Path } from '@unmarshal/core'
import { onceEach, restyle } from '@unmarshal/core/extend'
import { type Layout, splitKey } from './layout.ts'

/** Splits a key into words and joins them again. This turns `NEO4J_URI` into `NEO4_J_URI`, and `größe` into `GR_SSE`. */
const restyled = (key: string): string => restyle(key, 'SCREAMING_SNAKE_CASE').replace(/\W/g, '_')

const isUpperCase = (key: string): boolean => key === key.toUpperCase()

/** Converts a key to upper case, and keeps all of its letters and underscores. */
const faithful = (key: string): string =>
  key
    .split(/[^\p{L}\p{M}\p{N}]/u)
    .map((word) => (isUpperCase(word) ? word : restyle(word, 'SCREAMING_SNAKE_CASE')))
    .join('_')

/**
 * The spellings of each declared key. All are read, and the first is written. That one is the faithful spelling
 * if the key is already in upper case, or if restyling would give it the name of another key.
 */
export const spellingsIn: (layout: Layout) => ReadonlyMap<string, readonly string[]> = onceEach(
  ({ keys, flatKeys }: Layout) => {
    const counts = new Map<string, number>()
    for (const name of [...keys].map(restyled)) counts.set(name, (counts.get(name) ?? 0) + 1)
    return new Map(
      [...keys, ...flatKeys].map((key) => {
        const [short, full] = [restyled(key), faithful(key)]
        const isShared = (counts.get(short) ?? 0) > 1
        const spellings = isUpperCase(key) ? [full, key, short] : isShared ? [full, short] : [short, full]
        return [key, [...new Set(spellings)]]
      }),
    )
  },
)

/** The name of the variable for a wire path. A record's keys appear in it unchanged. */
export const nameAt = (prefix: string, root: Layout, path: Path): string => {
  const segments = prefix ? [prefix] : []
  let layout = root
  for (const [index, key] of path.entries()) {
    // A flat key of `dottedKeys` that the codec does not declare is data, so it stays whole where it ends the name.
    const isWhole = index === path.length - 1 && !layout.flatKeys.has(String(key))
    for (const part of isWhole ? [key] : splitKey(layout, key)) {
      segments.push(spellingsIn(layout).get(String(part))?.[0] ?? String(part))
      layout = layout.at(part)
    }
  }
  return segments.join('_')
}

const hasChildren = (layout: Layout): boolean => layout.keys.size > 0 || layout.hasEntries || layout.hasItems

/** Whether the end of a name, from `start` on, begins with a field of this layout or with a field of one of its items. */
const startsWithField = (name: string, start: number, root: Layout): boolean => {
  const seen = new Set<Layout>()
  let text = name.slice(start)
  for (let layout = root; !seen.has(layout); layout = layout.at(0)) {
    seen.add(layout)
    for (const [key, spellings] of spellingsIn(layout))
      for (const spelling of spellings)
        if (text === spelling || (text.startsWith(`${spelling}_`) && hasChildren(layout.at(key)))) return true
    const [index] = /^\d+(_|$)/.exec(text) ?? []
    // Where the items are single values, a number at the end belongs to the key, as in `US_EAST_1=a,b`.
    if (!index || !layout.hasItems || layout.at(0).acceptsScalar) return false
    text = text.slice(index.length)
    if (text ? layout.at(0).hasEntries : layout.at(0).hasItems) return true
  }
  return false
}

export const firstSegment = (name: string): string => name.split('_', 1)[0]

/** A record's key ends where a field of its value starts: it is `READ_ONLY` in `READ_ONLY_HOST`. */
export const recordKeyIn = (name: string, value: Layout): string => {
  if (!hasChildren(value)) return name
  for (let end = name.indexOf('_', 1); end > 0; end = name.indexOf('_', end + 1))
    if (startsWithField(name, end + 1, value)) return name.slice(0, end)
  return value.acceptsScalar || value.hasItems ? name : firstSegment(name)
}
