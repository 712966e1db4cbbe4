import type { Path } from '@unmarshal/core'
import {
  type Attempt,
  type Description,
  decodedSide,
  describe,
  FAILED,
  isFormat,
  isKind,
  mapParts,
  type Run,
  rewrite,
} from '@unmarshal/core/extend'
import { MAX_SHOWN_DEPTH } from './viewer.ts'

interface Known {
  readonly input: unknown
  readonly value: unknown
}

/** A place in the document: what each reader made of it, and the places below it. */
interface Place {
  known?: Map<object, Known>
  below?: Map<string | number, Place>
}

const placeAt = (root: Place, path: Path): Place =>
  path.reduce((place, key) => {
    place.below ??= new Map()
    if (!place.below.has(key)) place.below.set(key, {})
    return place.below.get(key) as Place
  }, root)

/**
 * The same description, for one document, in which each field and item is decoded once. When its parent is complete
 * and is decoded as a whole, it gives the very value that it gave before.
 */
export const remembering = (root: Description): Description => {
  const document: Place = {}

  const remembered = (inner: Description): Description => {
    // One codec may serve two fields at one place, which must not share a default.
    const reader = {}
    const keep = (known: Map<object, Known>, input: unknown, attempt: Attempt, run: Run): unknown => {
      // What has deferred issues is decoded again at the end, which is when those are delivered.
      if (attempt.value !== FAILED && !attempt.asides.length)
        known.set(reader, { input, value: attempt.value })
      return run.adopt(attempt)
    }
    return describe({
      name: inner.name,
      expected: inner.expected,
      pure: !!inner.pure,
      admits: inner.admits,
      choices: inner.choices,
      decode(input, run) {
        if (run.path.length > MAX_SHOWN_DEPTH) return inner.decode(input, run)
        const place = placeAt(document, run.path)
        place.known ??= new Map()
        const known = place.known.get(reader)
        return known && Object.is(known.input, input)
          ? known.value
          : keep(place.known, input, run.attempt(inner, input), run)
      },
      encode: inner.encode,
      decoded: () => decodedSide(inner),
      reads: () => ({ at: [[[], inner]] }),
      inner,
      rewrap: remembered,
    })
  }

  return remembered(
    rewrite(root, (node, inside) => {
      if (isFormat(node)) return node
      const hasMembers = isKind(node, 'struct', 'record', 'array', 'validItems', 'tuple', 'oneOrMany')
      return hasMembers ? mapParts(inside(), remembered) : inside()
    }),
  )
}
