import type { Path } from '@unmarshal/core'
import { type Description, FAILED } from '@unmarshal/core/extend'
import { adapter } from './adapter.ts'
import { EVERY, type Segment } from './parse.ts'

/** The wire path of a place in the gathered list: its indices, with the keys of `segments` back between them. */
const wirePathOf = (inList: Path, segments: readonly Segment[]): Path => {
  const indices = [...inList]
  const path: (string | number)[] = []
  for (const segment of [EVERY, ...segments] as const) {
    const key = segment === EVERY ? indices.shift() : segment
    if (key === undefined) break
    path.push(key)
  }
  return [...path, ...indices]
}

/**
 * Collects over an array for a codec that does not show its items, such as one from io-ts.
 * First `item` takes what lies at `segments` out of each entry, and then `list` decodes all of those at once.
 */
export const gather = (list: Description, item: Description, segments: readonly Segment[]): Description =>
  adapter(list, list, {
    decode(input, run) {
      if (!Array.isArray(input)) return run.decode(list, input)
      const items = Array.from(input, (entry, index) =>
        run.isFull() ? FAILED : run.decode(item, entry, index),
      )
      if (items.includes(FAILED)) return FAILED
      return run.adopt(run.attempt(list, items), (finding) => ({
        ...finding,
        path: [...run.path, ...wirePathOf(finding.path.slice(run.path.length), segments)],
      }))
    },
    encode(value) {
      const items = list.encode(value)
      return Array.isArray(items) ? items.map((entry) => item.encode(entry)) : items
    },
    mapParts: (change) => gather(change(list), change(item), segments),
    reads: () => ({ items: item }),
    jsonSchema: undefined,
  })
