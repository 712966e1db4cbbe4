// Rewrites the codec that reads JSON into one that reads a tree of strings. Each node converts its own input, so a
// union's members and a tag need nothing special, and an issue lands on its field.

import { unknown } from '@unmarshal/core'
import {
  codecOf,
  type Description,
  describe,
  descriptionOf,
  isDictionary,
  isFormat,
  isKind,
  mapParts,
  partsOf,
  rewrite,
} from '@unmarshal/core/extend'
import { asPlace, asStruct } from './place.ts'
import { type Dialect, preparing } from './preparing.ts'
import { asText, fromText, readingsOf } from './scalars.ts'
import { isFile, isIndexed } from './tree.ts'

/** A list takes one value for a list of it. */
const asList = (inner: Description, dialect: Dialect): Description => {
  const prepare = (input: unknown): unknown => {
    if (typeof input === 'string') return dialect.itemsOf(input)
    if (isFile(input)) return [input]
    // The root is an object while nothing has shown it to be a list.
    return isDictionary(input) && !Object.keys(input).length ? [] : input
  }
  const admits: Description['admits'] = (kind) =>
    kind === 'string' || kind === 'object' ? undefined : inner.admits(kind)
  return preparing(inner, prepare, admits, (other) => asList(other, dialect))
}

/** A row that was deleted leaves a gap in the indices. The list closes it, and its issues keep the indices that were sent. */
const closingGaps = (list: Description): Description =>
  describe({
    ...list,
    compileDecode: undefined,
    decode(input, run) {
      if (!isIndexed(input)) return run.decode(list, input)
      const indices = Object.keys(input).map(Number)
      const depth = run.path.length
      return run.adopt(run.attempt(list, Object.values(input)), (finding) => ({
        ...finding,
        path: finding.path.map((key, at) => (at === depth ? (indices[key as number] ?? key) : key)),
      }))
    },
    mapItems: undefined,
    mapParts: (change) => closingGaps(mapParts(list, change)),
  })

/** The numbers and booleans that `absentIf` lists come as text too. */
const asAbsentIf = (inner: Description): Description => {
  const { decode } = codecOf(mapParts(inner, () => descriptionOf(unknown)))
  const isListed = (reading: unknown): boolean => Object(decode(reading)).right === undefined
  const prepare = (input: unknown): unknown =>
    typeof input === 'string' && readingsOf(input, inner).some(isListed) ? undefined : input
  return preparing(inner, prepare, inner.admits, asAbsentIf)
}

/** Keys that are numbers look like indices, until a record says otherwise. */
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
    if (isKind(node, 'record')) {
      // Its keys are strings in JSON too.
      const parts = [partsOf(node)[0], partsOf(withPlaces())[1]]
      return asRecord(mapParts(node, () => parts.shift() as Description))
    }
    if (isKind(node, 'struct')) return asStruct(withPlaces())
    if (isKind(node, 'tuple')) return asList(withPlaces(), dialect)
    if (isKind(node, 'array', 'validItems', 'oneOrMany')) return asList(closingGaps(withPlaces()), dialect)
    if (isKind(node, 'absentIf')) return asAbsentIf(inside())
    if (isKind(node, 'flags')) return asList(node, dialect)
    return partsOf(node).length ? inside() : fromText(node)
  })
