import type { Description } from '../ground/description.ts'
import type { Finding } from '../ground/issue.ts'
import { isKind } from '../ground/node-kind.ts'
import type { Path } from '../ground/path.ts'
import type { Run } from '../ground/run.ts'
import { valueAt } from '../ground/values.ts'

/** Turns a path into a decoded value into the path in the wire input, as far as the two can be matched. */
export const wirePath = (description: Description, path: Path, input: unknown): Path => {
  const { inner, fields } = description
  const [key, ...tail] = path
  if (description.redirect) return wirePath(...description.redirect(path), input)
  if (key === undefined && !inner) return []
  // Once items are dropped or the value is converted, the keys no longer match.
  if (isKind(description, 'filtered', 'validItems', 'transform')) return []
  const item = isKind(description, 'array', 'oneOrMany') && description.reads?.().items
  if (item)
    return isKind(description, 'array') || Array.isArray(input)
      ? [key, ...wirePath(item, tail, valueAt(input, [key]))]
      : wirePath(item, tail, input)
  if (inner) return wirePath(inner, path, input)
  const sources = fields?.find((field) => field.name === key)?.sources
  if (!sources) return path
  const source = sources.find((candidate) => valueAt(input, candidate.path) !== undefined) ?? sources[0]
  return [...source.path, ...wirePath(source.description, tail, valueAt(input, source.path))]
}

/** For `run.adopt`: moves issues that were found in a decoded value to their places in its wire input. */
export const onWire =
  (description: Description, input: unknown, { path }: Run) =>
  (finding: Finding): Finding => ({
    ...finding,
    path: [...path, ...wirePath(description, finding.path.slice(path.length), input)],
  })
