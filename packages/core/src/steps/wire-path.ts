import type { Description, Path } from '../description.ts'
import { canHold, get } from '../values.ts'

const valueAt = (input: unknown, path: Path): unknown =>
  path.reduce((parent, key) => (canHold(parent, key) ? get(parent, key) : undefined), input)

/** Turns a path into a decoded value into the path in the wire input, as far as the two can be matched. */
export const wirePath = (description: Description, path: Path, input: unknown): Path => {
  const { kind, inner, fields } = description
  const [key, ...tail] = path
  if (description.redirect) return wirePath(...description.redirect(path), input)
  if (key === undefined && !inner) return []
  // Once items are dropped or the value is converted, the keys no longer match.
  if (kind === 'filtered' || kind === 'validItems' || kind === 'transform') return []
  if (inner) return wirePath(inner, path, input)
  const item = kind === 'array' && description.reads?.().items
  if (item) return [key, ...wirePath(item, tail, valueAt(input, [key]))]
  const sources = fields?.find((field) => field.name === key)?.sources
  if (!sources) return path
  const source = sources.find((candidate) => valueAt(input, candidate.path) !== undefined) ?? sources[0]
  return [...source.path, ...wirePath(source.description, tail, valueAt(input, source.path))]
}
