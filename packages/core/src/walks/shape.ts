import type { Description } from '../ground/description.ts'
import { isKind } from '../ground/node-kind.ts'
import { once } from '../ground/once.ts'
import type { SourceTextKind } from '../ground/source-text-kind.ts'
import type { Kind } from '../ground/values.ts'
import { type Reader, readingOf } from './readers.ts'
import { someNode } from './search.ts'

/** What is read at one place of a document, by all the descriptions that may get it. Shapes can form cycles. */
export interface Shape {
  /** The keys of an object that are read. */
  readonly keys: Map<string, Shape>
  /** How all other keys are read; `undefined` where they are not. */
  others: Shape | undefined
  /** How the items of an array are read; `undefined` where an array is taken as it is. */
  items: Shape | undefined
  /** An integer too large for a number is wanted as a bigint. */
  exact: boolean
  /** That also holds for one with an exponent or a fraction of zeros, such as `1e+18`. */
  exactInAnyForm?: boolean
  /** The text of a number, or of any value, is wanted with it. */
  text?: SourceTextKind | undefined
  /** Some reader takes whatever is here without saying what, as `unknown` does. */
  takesAnything?: boolean
  /** No reader takes an array here, or an object, so an empty one gets the same issue. */
  refuses?: { readonly array: boolean; readonly object: boolean }
  /** Nothing here or below is skipped, exact or wanted with its text. */
  whole: boolean
  /** @internal Is set on a shape past the cap, which only stands in for the real one. Returns the real one. */
  expand?: () => Shape
}

// A lazy codec can make new codecs without end. Past this many shapes, the rest are worked out when input reaches them.
const MAX_SHAPES = 5000

const WHOLE: Shape = {
  keys: new Map(),
  others: undefined,
  items: undefined,
  exact: false,
  takesAnything: true,
  whole: true,
}

/** The shape of a member of a container; `undefined` where it is not read. */
export const shapeAt = (shape: Shape, key: string | number): Shape | undefined => {
  const member =
    typeof key === 'number'
      ? (shape.items ?? WHOLE)
      : (shape.keys.get(key) ?? shape.others ?? (shape.keys.size ? undefined : WHOLE))
  return member?.expand?.() ?? member
}

/** Returns a shape that skips nothing, and that asks at every depth for whatever any of the nodes asks for. */
const catchAllFor = (nodes: Iterable<Description>): Shape => {
  const reads = [...nodes].map((node) => node.reads?.())
  const exact = reads.some((read) => read?.exact)
  const text = (['value', 'number'] as const).find((kind) => reads.some((read) => read?.text?.kind === kind))
  if (!exact && !text) return WHOLE
  const shape: Shape = { ...WHOLE, exact, text, whole: false }
  return Object.assign(shape, { others: shape, items: shape })
}

/** Gives the same text for the same readers, in any order. It is how a recursive codec finds its own shape again. */
const readerNamer = (): ((readers: readonly Reader[]) => string) => {
  const ids = new Map<Description, number>()
  const nameOf = ({ path, description }: Reader): string => {
    if (!ids.has(description)) ids.set(description, ids.size)
    return `${ids.get(description)}${JSON.stringify(path)}`
  }
  return (readers) => [...new Set(readers.map(nameOf))].sort().join()
}

/** A shape is whole only if all below it are. As shapes can form cycles, this repeats until nothing changes. */
const settleWhole = (shapes: readonly Shape[]): void => {
  const holdsPartial = ({ keys, others, items }: Shape): boolean =>
    [...keys.values(), others, items].some((child) => child && !child.whole)
  const mistaken = shapes.filter((shape) => shape.whole && holdsPartial(shape))
  for (const shape of mistaken) shape.whole = false
  if (mistaken.length) settleWhole(shapes)
}

/** The shapes of some readers of one input. */
export interface Shapes {
  readonly root: Shape
  readonly all: readonly Shape[]
  /** Somewhere, a large integer is wanted both as a bigint and as a number. */
  readonly isMixed: boolean
  /** Every node that reads some place. */
  readonly nodes: ReadonlySet<Description>
}

const shapesFrom = (rootReaders: Reader[], isRootInsideWhole: boolean): Shapes => {
  const nameOf = readerNamer()
  const shapes = new Map<string, Shape>()
  const unfilled: [shape: Shape, readers: Reader[], isInsideWhole: boolean][] = []
  const mixed: Shape[] = []
  const nodes = new Set<Description>()

  /** Stands in for the shapes past the cap, so that whoever looks at all shapes ahead misses no request for digits or text. */
  const catchAll = once(() => {
    let lazyCount = 0
    const addUntilEndless = (node: Description): boolean => {
      nodes.add(node)
      return isKind(node, 'lazy') && ++lazyCount > MAX_SHAPES
    }
    for (const { description } of rootReaders) someNode(description, addUntilEndless)
    const shape = catchAllFor(nodes)
    if (shape !== WHOLE) shapes.set('catch-all', shape)
    if (shape.exact) mixed.push(shape)
    return shape
  })

  /** `isInsideWhole`: a reader further up needs all of its value, so nothing here may be skipped. */
  const shapeFor = (readers: Reader[], isInsideWhole: boolean): Shape => {
    const name = `${isInsideWhole} ${nameOf(readers)}`
    const known = shapes.get(name)
    if (known || !readers.length) return known ?? WHOLE
    const shape =
      unfilled.length < MAX_SHAPES
        ? { ...WHOLE, keys: new Map() }
        : { ...catchAll(), expand: once(() => shapesFrom(readers, isInsideWhole).root) }
    shapes.set(name, shape)
    if (unfilled.length < MAX_SHAPES) unfilled.push([shape, readers, isInsideWhole])
    return shape
  }

  const fill = (shape: Shape, readers: Reader[], isInsideWhole: boolean): void => {
    const { byKey, items, entries, wantsBigint, wantsNumber, ...reading } = readingOf(readers)
    const needsAll = isInsideWhole || reading.needsAll
    for (const [key, named] of byKey)
      shape.keys.set(
        key,
        shapeFor([...named, ...entries.filter(({ except }) => !except?.has(key))], needsAll),
      )
    if (entries.length || (needsAll && byKey.size)) shape.others = shapeFor(entries, needsAll)
    if (items.length) shape.items = shapeFor(items, needsAll)
    shape.exact = wantsBigint
    shape.exactInAnyForm = reading.wantsAnyForm
    shape.text = reading.text
    shape.takesAnything = needsAll
    const refuses = (kind: Kind): boolean =>
      !needsAll && [...reading.nodes].every((node) => node.admits(kind) === false)
    shape.refuses = {
      array: !items.length && refuses('array'),
      object: !byKey.size && !entries.length && refuses('object'),
    }
    shape.whole = !wantsBigint && !shape.text && (!byKey.size || !!shape.others)
    if (wantsBigint && (wantsNumber || needsAll)) mixed.push(shape)
    for (const node of reading.nodes) nodes.add(node)
  }

  const root = shapeFor(rootReaders, isRootInsideWhole)
  // Filling a shape may add others to this list.
  for (const work of unfilled) fill(...work)
  const all = [...shapes.values()]
  settleWhole(all)
  // A union that has both writes the number 1e21 with an exponent, and must not read that back as a bigint.
  if (mixed.length && [...nodes].some((node) => isKind(node, 'union')))
    for (const shape of mixed) shape.exactInAnyForm = false
  return { root, all, isMixed: mixed.length > 0, nodes }
}

export const shapesOf = (descriptions: readonly Description[]): Shapes =>
  shapesFrom(
    descriptions.map((description) => ({ path: [], description })),
    false,
  )

/** Works out what a text format has to build for a description. All members of a union count. */
export const shapeOf = (
  description: Description,
): { readonly root: Shape; readonly all: readonly Shape[] } => {
  const { root, all } = shapesOf([description])
  return { root, all }
}
