import type { Description } from '../ground/description.ts'
import { isKind } from '../ground/node-kind.ts'

/**
 * The same node with each of its parts changed. One without parts is given as it is.
 *
 * @example
 * mapParts(descriptionOf(c.array(c.int)), () => descriptionOf(c.string)).name // => 'Array<string>'
 */
export const mapParts = (
  description: Description,
  change: (part: Description) => Description,
): Description => {
  const { inner } = description
  if (inner && description.rewrap) return description.rewrap(change(inner))
  return description.mapItems?.(change) ?? description.mapParts?.(change) ?? description
}

/** What a lazy node stands for. Asking defines it. */
export const targetOf = (lazy: Description): Description => lazy.reads?.().at?.[0][1] as Description

/**
 * The descriptions that a node is made of, in order. Through `lazy` they can form a cycle.
 *
 * @example
 * partsOf(descriptionOf(c.record(c.string, c.int))).map((part) => part.name) // => ['string', 'int']
 */
export const partsOf = (description: Description): Description[] => {
  // Rebuilding a lazy node leaves its part alone until that is used.
  if (isKind(description, 'lazy')) return [targetOf(description)]
  const parts: Description[] = []
  mapParts(description, (part) => {
    parts.push(part)
    return part
  })
  return parts
}

/**
 * Rebuilds a description at every depth. `change` gets each node once, so that shared parts stay shared and
 * recursion ends. It gives the node to put in its place; `inside()` is the node with all its parts rewritten.
 *
 * @example
 * const [int, bigint] = [c.int, c.bigint].map(descriptionOf)
 * rewrite(descriptionOf(c.array(c.array(c.int))), (node, inside) => (node === int ? bigint : inside())).name // => 'Array<Array<bigint>>'
 */
export const rewrite = (
  root: Description,
  change: (node: Description, inside: () => Description) => Description,
): Description => {
  const done = new WeakMap<Description, Description>()
  const visit = (node: Description): Description => {
    const changed = done.get(node) ?? change(node, () => mapParts(node, visit))
    done.set(node, changed)
    return changed
  }
  return visit(root)
}

/** Whether a node reads text, such as `json`. Its part reads what is in the text, and so none of the node's own input. */
export const isFormat = (node: Description): boolean =>
  !!node.redirect && !!node.mapParts && !node.reads?.().at
