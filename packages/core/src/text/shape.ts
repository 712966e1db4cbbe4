import type { Description, Path } from '../description.ts'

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
  /** Nothing here or below is skipped or exact. */
  whole: boolean
}

/** A description that reads the value at the end of `path`. */
type Reader = readonly [path: Path, description: Description]

// A lazy codec can make new codecs without end. Past this many shapes, the rest is taken whole.
const MAX_SHAPES = 5000

const WHOLE: Shape = { keys: new Map(), others: undefined, items: undefined, exact: false, whole: true }

/** The shape of a member of a container; `undefined` where it is not read. */
export const shapeAt = (shape: Shape, key: string | number): Shape | undefined => {
  if (typeof key === 'number') return shape.items ?? WHOLE
  return shape.keys.get(key) ?? shape.others ?? (shape.keys.size ? undefined : WHOLE)
}

const childrenOf = ({ keys, others, items }: Shape): Shape[] =>
  [...keys.values(), others ?? [], items ?? []].flat()

/** Works out what a text format has to build for a description. All members of a union count. */
export const shapeOf = (root: Description): { readonly root: Shape; readonly all: readonly Shape[] } => {
  const ids = new Map<Description, number>()
  const shapes = new Map<string, Shape>()
  const pending: [Shape, Reader[], boolean][] = []

  const shapeFor = (readers: Reader[], readsAll: boolean): Shape => {
    const names = readers.map(([path, description]) => {
      if (!ids.has(description)) ids.set(description, ids.size)
      return `${ids.get(description)}${JSON.stringify(path)}`
    })
    const id = `${readsAll}${[...new Set(names)].sort()}`
    const known = shapes.get(id)
    if (known || !readers.length || shapes.size >= MAX_SHAPES) return known ?? WHOLE
    const shape = { ...WHOLE, keys: new Map() }
    shapes.set(id, shape)
    pending.push([shape, readers, readsAll])
    return shape
  }

  const fill = (shape: Shape, readers: Reader[], parentReadsAll: boolean): void => {
    const keyed = new Map<string, Reader[]>()
    const items: Reader[] = []
    const entries: [Reader, ReadonlySet<string> | undefined][] = []
    const seen = new Set<Description>()
    let readsAll = parentReadsAll
    const visit = ([[key, ...tail], description]: Reader): void => {
      if (typeof key === 'string') keyed.set(key, [...(keyed.get(key) ?? []), [tail, description]])
      else if (key !== undefined) items.push([tail, description])
      else if (!description.reads) readsAll = true
      else if (!seen.has(description)) {
        seen.add(description)
        const reads = description.reads()
        shape.exact ||= !!reads.exact
        if (reads.items) items.push([[], reads.items])
        if (reads.entries) entries.push([[[], reads.entries], reads.except])
        for (const reader of reads.at ?? []) visit(reader)
      }
    }
    for (const reader of readers) visit(reader)
    const entriesFor = (key?: string): Reader[] =>
      entries.filter(([, except]) => key === undefined || !except?.has(key)).map(([reader]) => reader)
    for (const [key, own] of keyed) shape.keys.set(key, shapeFor([...own, ...entriesFor(key)], readsAll))
    if (entries.length || (readsAll && keyed.size)) shape.others = shapeFor(entriesFor(), readsAll)
    if (items.length) shape.items = shapeFor(items, readsAll)
    shape.whole = !shape.exact && (!keyed.size || !!shape.others)
  }

  const start = shapeFor([[[], root]], false)
  for (const work of pending) fill(...work)
  const all = [...shapes.values()]
  for (let changed = true; changed; ) {
    const partial = all.filter((shape) => shape.whole && childrenOf(shape).some((child) => !child.whole))
    for (const shape of partial) shape.whole = false
    changed = partial.length > 0
  }
  return { root: start, all }
}
