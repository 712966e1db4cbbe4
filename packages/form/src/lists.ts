import {
  type Description,
  describe,
  FAILED,
  isDictionary,
  mapParts,
  once,
  type Run,
} from '@unmarshal/core/extend'
import { withDelegates } from './layout.ts'
import { isEmptyField } from './place.ts'
import { type Dialect, preparing } from './preparing.ts'
import { isFile, isIndexed } from './tree.ts'

/** Converts a single value to the list for which it stands. */
export const toList = (input: unknown, dialect: Dialect): unknown => {
  if (typeof input === 'string') return dialect.itemsOf(input)
  if (isFile(input)) return [input]
  // The root is an object while nothing has shown it to be a list.
  return isDictionary(input) && !Object.keys(input).length ? [] : input
}

/** Makes a list accept a single value too. */
export const asList = (inner: Description, dialect: Dialect): Description =>
  preparing(
    inner,
    (input) => toList(input, dialect),
    (kind) => (kind === 'string' || kind === 'object' ? undefined : inner.admits(kind)),
    (other) => asList(other, dialect),
  )

/**
 * Makes a list skip the gaps that deleted rows leave in the indices. It also skips a blank item that has no index,
 * as in `ids[]=&ids[]=1`, unless the item's codec accepts it. Issues keep the indices that were sent.
 */
export const withoutGaps = (list: Description, dialect: Dialect): Description => {
  const item = once(() => withDelegates([list]).flatMap((node) => node.reads?.().items ?? [])[0])

  /** Under `anyCase`, which copies the list, a gap stands for an empty row. Stored forms rely on that. */
  const fillsGapsWithRows = (run: Run): boolean => {
    const { value } = run.attempt(item(), undefined)
    return value !== FAILED && typeof value === 'object' && value !== null
  }

  const keptIndices = (input: readonly unknown[], run: Run): number[] => {
    const indices = Object.keys(input).map(Number)
    if (isIndexed(input)) return indices
    if (indices.length < input.length && fillsGapsWithRows(run)) return [...input.keys()]
    if (!dialect.skipsBlankItems) return indices
    return indices.filter(
      (index) => !isEmptyField(input[index]) || run.attempt(item(), input[index], [index]).value !== FAILED,
    )
  }

  return describe({
    ...list,
    compileDecode: undefined,
    decode(input, run) {
      if (!Array.isArray(input)) return run.decode(list, input)
      const indices = keptIndices(input, run)
      if (indices.length === input.length) return run.decode(list, input)
      const depth = run.path.length
      const items = indices.map((index) => input[index])
      return run.adopt(run.attempt(list, items), (finding) => ({
        ...finding,
        path: finding.path.map((key, at) => (at === depth ? (indices[key as number] ?? key) : key)),
      }))
    },
    mapItems: undefined,
    mapParts: (change) => withoutGaps(mapParts(list, change), dialect),
  })
}
