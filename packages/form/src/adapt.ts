// Rewrites the codec that reads JSON into one that reads a tree of strings. Each node converts its own input, so a
// union's members and a tag need nothing special, and an issue lands on its field.

import { unknown } from '@unmarshal/core'
import {
  codecOf,
  type Description,
  descriptionOf,
  isFormat,
  isKind,
  mapParts,
  partsOf,
  rewrite,
} from '@unmarshal/core/extend'
import { isRecordLike } from './layout.ts'
import { asList, withoutGaps } from './lists.ts'
import { asPlace } from './place.ts'
import { type Dialect, preparing } from './preparing.ts'
import { asText, fromText, readingsOf } from './scalars.ts'
import { asStruct } from './structs.ts'
import { isIndexed } from './tree.ts'

/** The numbers and booleans that `absentIf` lists come as text too. */
const asAbsentIf = (inner: Description): Description => {
  const { decode } = codecOf(mapParts(inner, () => descriptionOf(unknown)))
  const isListed = (reading: unknown): boolean => Object(decode(reading)).right === undefined
  const prepare = (input: unknown): unknown =>
    typeof input === 'string' && readingsOf(input, inner).some(isListed) ? undefined : input
  return preparing(inner, prepare, inner.admits, asAbsentIf)
}

/** Where a union also accepts an array, numeric keys arrive as an array's indices. */
const asRecord = (inner: Description): Description =>
  preparing(
    inner,
    (input) => (isIndexed(input) ? { ...input } : input),
    (kind) => (kind === 'array' ? undefined : inner.admits(kind)),
    asRecord,
  )

/** The description that reads from a tree of strings what `root` reads from JSON. */
export const adapt = (root: Description, dialect: Dialect): Description =>
  rewrite(root, (node, inside) => {
    // The text of a format is a string like any other.
    if (isFormat(node)) return node
    if (node.inFormat) return fromText(asText(node))
    const withPlaces = (): Description => mapParts(inside(), (part) => asPlace(part, dialect))
    if (isRecordLike(node)) {
      // A record converts its own keys, as they are strings in JSON too.
      const parts = [partsOf(isKind(node, 'record') ? node : inside())[0], partsOf(withPlaces())[1]]
      return asRecord(mapParts(node, () => parts.shift() as Description))
    }
    if (isKind(node, 'struct')) return asStruct(withPlaces(), dialect)
    if (isKind(node, 'tuple')) return asList(withPlaces(), dialect)
    if (isKind(node, 'absentIf')) return asAbsentIf(inside())
    if (isKind(node, 'flags')) return asList(withoutGaps(node, dialect), dialect)
    if (!partsOf(node).length) return fromText(node)
    return node.reads?.().items ? asList(withoutGaps(withPlaces(), dialect), dialect) : inside()
  })
