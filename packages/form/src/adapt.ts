// Rewrites the codec that reads JSON into one that reads a tree of strings. Each node converts its own input, so a
// union's members and a tag need nothing special, and an issue lands on its field.
import {
  type Description,
  decodedSide,
  describe,
  FAILED,
  isDictionary,
  isFormat,
  isKind,
  mapParts,
  once,
  partsOf,
  type Run,
  rewrite,
} from '@unmarshal/core/extend'
import { fromText } from './scalars.ts'
import { isFile, isIndexed, Repeated } from './tree.ts'

/** How a form and the environment differ. */
export interface Dialect {
  /** The items for which one string stands. */
  readonly itemsOf: (text: string) => string[]
  /** Whether a required boolean or list that is absent was left empty on purpose, as a form's boxes are. */
  readonly omitsUnticked: boolean
}

/** A node that changes its input before `inner` gets it. */
const preparing = (
  inner: Description,
  prepare: (input: unknown, run: Run) => unknown,
  admits: Description['admits'],
  rewrap: (other: Description) => Description,
): Description =>
  describe({
    name: inner.name,
    expected: inner.expected,
    pure: !!inner.pure,
    admits,
    choices: inner.choices,
    decode(input, run) {
      const prepared = prepare(input, run)
      return prepared === FAILED ? FAILED : run.decode(inner, prepared)
    },
    encode: inner.encode,
    decoded: () => decodedSide(inner),
    reads: () => ({ at: [[[], inner]] }),
    inner,
    rewrap,
  })

/** Whether the test holds for something that gets the node's own input: through wrappers, members and recursion. */
const reaches = (root: Description, test: (node: Description) => boolean): boolean => {
  const nodes = new Set([root])
  for (const node of nodes)
    for (const [path, part] of node.reads?.().at ?? []) if (!path.length) nodes.add(part)
  return [...nodes].some(test)
}

const isNamed = (node: Description, name: string): boolean =>
  isKind(node, 'scalar', 'foreign') && node.name === name

const takesEmptyString = (node: Description): boolean =>
  isNamed(node, 'string') || node.name === 'unknown' || !!node.choices?.inputs.includes('')

/** A file input that was left empty sends a file without a name or bytes. */
const isEmptyFile = (input: unknown): boolean => isFile(input) && !input.size && !(input as File).name

/** A field or an item: what is empty there is absent, and what is absent may mean something. */
const asPlace = (inner: Description, dialect: Dialect): Description => {
  const keepsEmpty = once(() => reaches(inner, takesEmptyString))

  /** What stands for a required value that is not there. A parent that is not there has fields that are not. */
  const instead = (wasSent: boolean): unknown => {
    if (inner.admits('undefined') !== false) return undefined
    if (inner.admits('null')) return null
    if (dialect.omitsUnticked && reaches(inner, (node) => isNamed(node, 'boolean'))) return false
    if (reaches(inner, (node) => isKind(node, 'struct'))) return inner.admits('object') ? {} : []
    if (!dialect.omitsUnticked && !wasSent) return undefined
    return inner.admits('array') ? [] : reaches(inner, (node) => isKind(node, 'record')) ? {} : undefined
  }

  const prepare = (input: unknown, run: Run): unknown => {
    if (input === undefined || isEmptyFile(input) || (input === '' && !keepsEmpty()))
      return instead(input !== undefined)
    if (!(input instanceof Repeated)) return input
    if (inner.admits('array') !== false) return [...input]
    return run.report('duplicate_key', `expected one value, got ${input.length}`, input, {
      params: { key: run.path.at(-1) },
    })
  }
  const admits: Description['admits'] = (kind) =>
    (kind === 'undefined' && instead(false) !== undefined) || inner.admits(kind)
  return preparing(inner, prepare, admits, (other) => asPlace(other, dialect))
}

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
    if (isKind(node, 'record')) {
      const [key] = partsOf(node)
      let isKey = true
      const record = mapParts(inside(), (part) => {
        const changed = isKey ? key : asPlace(part, dialect)
        isKey = false
        return changed
      })
      return asRecord(record)
    }
    const withPlaces = (): Description => mapParts(inside(), (part) => asPlace(part, dialect))
    if (isKind(node, 'struct')) return withPlaces()
    if (isKind(node, 'array', 'validItems', 'tuple', 'oneOrMany')) return asList(withPlaces(), dialect)
    if (isKind(node, 'flags')) return asList(node, dialect)
    return partsOf(node).length ? inside() : fromText(node)
  })
