// A form and the environment are flat, so nesting their names takes knowledge of what the codec reads at each place.

import type { Path } from '@unmarshal/core'
import { type Description, type Kind, once, partsOf, someNode } from '@unmarshal/core/extend'

/** What the codec reads at one place of the wire value. All members of a union count. */
export interface Layout {
  /** The object keys that the codec declares here. */
  readonly keys: ReadonlySet<string>
  /** Whether a record, or something like one, reads the other keys. */
  readonly hasEntries: boolean
  /** Whether an array's items are read. */
  readonly hasItems: boolean
  /** Whether a wrapper such as `strict` or `anyCase` needs to see the keys that are not declared. */
  readonly wantsAllKeys: boolean
  /** Whether a single value, such as a string or a number, is accepted. */
  readonly acceptsScalar: boolean
  /** Whether a codec such as `unknown` accepts arrays and objects without saying what it reads in them. */
  readonly isOpaque: boolean
  /** Under `dottedKeys`, its separator, and the flat keys that stand for declared paths. */
  readonly separator: string | undefined
  readonly flatKeys: ReadonlySet<string>
  /** Whether the keys that are not declared are part of a secret. */
  readonly hidesKeys: boolean
  /** The layout under a key or an index. */
  at(key: string | number): Layout
  /** The layout under any key that is not declared. */
  entry(): Layout
}

/** A node that reads the value at the end of `path`. */
interface Reader {
  readonly path: Path
  readonly node: Description
}

/** What a wrapper decides for everything below it. */
interface Inherited {
  readonly wantsAllKeys: boolean
  readonly isSecret: boolean
}

const SCALARS: readonly Kind[] = ['string', 'number', 'bigint', 'boolean']

export const isIndex = (key: string | number): boolean => /^(0|[1-9]\d*)$/.test(String(key))

/** Whether `sensitive` is used anywhere in a codec. */
export const hasSecrets = (root: Description): boolean =>
  someNode(root, (node) => !!node.rules?.some((rule) => rule.layer === 'secret'))

/** Whether a node has a key codec and a value codec, as `record` and `mapOf` do. */
export const isRecordLike = (node: Description): boolean =>
  !node.fields && !!node.reads?.().entries && partsOf(node).length === 2

const wholeReadersOf = (node: Description): Description[] =>
  (node.reads?.().at ?? []).flatMap(([path, part]) => (path.length ? [] : [part]))

/**
 * The nodes to which a node passes its own input. `strict` and `anyCase` list further readers beside their child,
 * only to stop a text format from skipping keys. Those are left out.
 */
export const delegatesOf = (node: Description): Description[] => {
  if (node.reads?.().separator) return partsOf(node)
  const readers = wholeReadersOf(node)
  const parts = readers.length > 1 ? partsOf(node) : []
  return parts.length === 1 && readers.includes(parts[0]) ? parts : readers
}

/** The given nodes, and all that get the same input through wrappers, union members and recursion. */
export const withDelegates = (roots: readonly Description[]): Description[] => {
  const nodes = new Set(roots)
  for (const node of nodes) for (const delegate of delegatesOf(node)) nodes.add(delegate)
  return [...nodes]
}

/** The readers of the values inside a node's input. */
const childReadersOf = (node: Description): Reader[] => {
  const { at = [], items, separator } = node.reads?.() ?? {}
  const readers = separator ? [] : at.flatMap(([path, part]) => (path.length ? [{ path, node: part }] : []))
  return items ? [...readers, { path: [0], node: items }] : readers
}

const isLeaf = (node: Description): boolean => {
  const { at, items, entries } = node.reads?.() ?? {}
  return !at && !items && !entries
}

const makesKeysSecret = (node: Description): boolean =>
  !!node.rules?.some((rule) => rule.layer === 'secret' && !rule.showsKeys) ||
  (!!node.next && hasSecrets(node.next))

/** Returns the layout at the root of a codec. Deeper layouts are built on demand, so a codec may have any size. */
export const layoutOf = (root: Description): Layout => {
  const ids = new Map<Description, number>()
  const layouts = new Map<string, Layout>()
  const rootHasSecrets = once(() => hasSecrets(root))

  /** The same readers share one layout, so that a recursive codec has a bounded number of them. */
  const layoutFor = (readers: readonly Reader[], inherited: Inherited): Layout => {
    const readerIds = readers.map(({ path, node }) => {
      if (!ids.has(node)) ids.set(node, ids.size)
      return `${ids.get(node)}${JSON.stringify(path)}`
    })
    const id = [inherited.wantsAllKeys, inherited.isSecret, ...[...new Set(readerIds)].sort()].join()
    const layout = layouts.get(id) ?? build(readers, inherited)
    layouts.set(id, layout)
    return layout
  }

  const build = (readers: readonly Reader[], inherited: Inherited): Layout => {
    const nodes = withDelegates(readers.flatMap(({ path, node }) => (path.length ? [] : [node])))
    const byKey = new Map<string, Reader[]>()
    const items: Reader[] = []
    for (const { path, node } of [...readers, ...nodes.flatMap(childReadersOf)]) {
      const [key, ...rest] = path
      if (typeof key === 'number') items.push({ path: rest, node })
      else if (key !== undefined) byKey.set(key, [...(byKey.get(key) ?? []), { path: rest, node }])
    }
    // A wrapper lists entries only for the sake of text formats. Its child is what reads them.
    const entries = nodes.flatMap((node) => {
      const { entries: value, except, separator } = node.reads?.() ?? {}
      return value && !node.inner && !separator ? [{ path: [], node: value, except }] : []
    })
    const { separator, at: flatPaths = [] } =
      nodes.map((node) => node.reads?.()).find((reads) => reads?.separator) ?? {}
    const leaves = nodes.filter(isLeaf)
    const accepts = (kinds: readonly Kind[]): boolean =>
      !readers.length || leaves.some((leaf) => kinds.some((kind) => leaf.admits(kind) !== false))
    const below: Inherited = {
      wantsAllKeys:
        inherited.wantsAllKeys ||
        nodes.some((node) => !node.reads || wholeReadersOf(node).length > delegatesOf(node).length),
      isSecret: inherited.isSecret || nodes.some(makesKeysSecret),
    }

    const entry = once(() => layoutFor(entries, below))
    const item = once(() => layoutFor([...items, ...entries], below))
    const declared = new Map<string, Layout>()
    const declaredAt = (key: string): Layout => {
      const found =
        declared.get(key) ??
        layoutFor(
          [
            ...(byKey.get(key) ?? []),
            ...(isIndex(key) ? items : []),
            ...entries.filter(({ except }) => !except?.has(key)),
          ],
          below,
        )
      declared.set(key, found)
      return found
    }

    const layout: Layout = {
      keys: new Set(byKey.keys()),
      hasEntries: entries.length > 0,
      hasItems: items.length > 0,
      wantsAllKeys: below.wantsAllKeys && byKey.size > 0,
      acceptsScalar: accepts(SCALARS),
      isOpaque: accepts(['array']),
      separator,
      flatKeys: new Set(flatPaths.map(([[key]]) => String(key)).filter((key) => !byKey.has(key))),
      // Where nothing is known to read, `anyCase` may still take the place for a secret one.
      hidesKeys:
        below.isSecret ||
        (!readers.length && rootHasSecrets()) ||
        nodes.some((node) => isRecordLike(node) && hasSecrets(partsOf(node)[0])),
      entry,
      at(key) {
        const keys = splitKey(layout, key)
        if (keys.length > 1) return keys.reduce<Layout>((parent, part) => parent.at(part), layout)
        if (byKey.has(String(key))) return declaredAt(String(key))
        return items.length && isIndex(key) ? item() : entry()
      },
    }
    return layout
  }

  return layoutFor([{ path: [], node: root }], { wantsAllKeys: false, isSecret: false })
}

/** The nested keys for which a key stands. There is more than one only under `dottedKeys`. */
export const splitKey = ({ separator, keys }: Layout, key: string | number): Path =>
  separator && typeof key === 'string' && !keys.has(key) ? key.split(separator) : [key]

/** The same path, with each flat key of `dottedKeys` replaced by the nested keys for which it stands. */
export const nestedPath = (root: Layout, path: Path): Path => {
  let layout = root
  return path.flatMap((key) => {
    const keys = splitKey(layout, key)
    layout = layout.at(key)
    return keys
  })
}

/** Whether a key comes from the codec or is an array index, as opposed to being data, like a record's key. */
export const isDeclared = (layout: Layout, key: string | number): boolean =>
  layout.keys.has(String(key)) || (layout.hasItems && isIndex(key))

/** The start of a path, up to the first key that is part of a secret. */
export const publicPath = (root: Layout, path: Path): Path => {
  let layout = root
  for (const [length, key] of path.entries())
    for (const part of splitKey(layout, key)) {
      if (layout.hidesKeys && !isDeclared(layout, part)) return path.slice(0, length)
      layout = layout.at(part)
    }
  return path
}

/** Whether these numbers are the keys of an object here, and not the indices of an array. */
export const areObjectKeys = (layout: Layout, indices: readonly number[]): boolean => {
  if (!layout.hasItems && !layout.isOpaque)
    return !layout.acceptsScalar || layout.keys.size > 0 || layout.hasEntries
  // A union accepts both. An array is written from index 0 and without gaps.
  const hasGaps = indices.some((index) => index >= indices.length)
  return hasGaps && indices.every((index) => layout.keys.has(String(index)))
}
