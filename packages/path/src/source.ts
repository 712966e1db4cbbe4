// A struct follows only plain keys and indices. So a path with a `[*]` is cut there, and the rest of it moves into
// the items of the list: `at('a[*].b', array(x))` reads `a` as an array of "x at b". Issues then have wire paths.

import { type Path, unknown } from '@unmarshal/core'
import { type Description, descriptionOf, type Source } from '@unmarshal/core/extend'
import { envelope } from './envelope.ts'
import { withNullAsAbsent, withNullAsParent } from './gaps.ts'
import { gather } from './gather.ts'
import { EVERY, type Segment } from './parse.ts'

/** Describes an array's entry that holds `item` at these segments. */
const entryWith = (segments: readonly Segment[], item: Description): Description =>
  withNullAsParent(envelope(toSource(segments, item)), item)

/** The same list, with each of its items found at these segments of an entry. */
const collect = (list: Description, segments: readonly Segment[]): Description => {
  if (list.pure && list.admits('array') === false)
    throw new TypeError(`a path with [*] gives a list, so read it with array(${list.name})`)
  if (!segments.length) return list
  if (list.mapItems) return list.mapItems((item) => entryWith(segments, item))
  if (list.inner && list.rewrap) return list.rewrap(collect(list.inner, segments))
  return gather(list, entryWith(segments, descriptionOf(unknown)), segments)
}

/** Where a struct finds the value that `leaf` reads at these segments. */
export const toSource = (segments: readonly Segment[], leaf: Description): Source => {
  const every = segments.indexOf(EVERY)
  if (every >= 0)
    return {
      path: segments.slice(0, every) as Path,
      description: withNullAsAbsent(collect(leaf, segments.slice(every + 1))),
    }
  return {
    path: segments as Path,
    description: typeof segments.at(-1) === 'number' ? withNullAsAbsent(leaf) : leaf,
  }
}
