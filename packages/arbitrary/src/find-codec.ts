// `renameKeys` and `inline` make copies of the nodes in them, and a copy does not say what it was made from.

import {
  type Description,
  decodedSide,
  foreignCodecOf,
  partsOf,
  printable,
  someNode,
} from '@unmarshal/core/extend'
import { translationOf } from './io-ts.ts'

/** A lazy codec may make new ones without end. Two that agree in this many nodes are taken to be alike. */
const MAX_COMPARED = 1000

/** All the nodes of a codec, also those inside codecs of io-ts. */
export const nodesIn = (root: Description): Description[] => {
  const roots = new Set([root])
  const nodes: Description[] = []
  for (const next of roots)
    someNode(next, (node) => {
      nodes.push(node)
      roots.add(translationOf(node) ?? root)
      return false
    })
  return nodes
}

const unchecked = (node: Description): Description => (node.rules ? (node.inner as Description) : node)
const identityOf = (node: Description): unknown => foreignCodecOf(unchecked(node)) ?? unchecked(node)

/** A further check makes a new node with all the rules, in which the codec that it was added to no longer stands. */
const hasRulesOf = (node: Description, { rules = [] }: Description): boolean =>
  rules.every((rule, index) => rule === node.rules?.[index])

const outlineOf = (node: Description): string =>
  JSON.stringify([node.kind, node.name, decodedSide(node).name, node.rules?.length, partsOf(node).length])

/** Whether two nodes are built in the same way, from the very same leaves and rules. Wire keys do not count. */
const isAlike = (first: Description, second: Description): boolean => {
  const pairs = new Map([[first, second]])
  for (const [node, other] of pairs) {
    if (node === other || pairs.size > MAX_COMPARED) continue
    const [parts, others] = [partsOf(node), partsOf(other)]
    if (!parts.length || outlineOf(node) !== outlineOf(other) || !hasRulesOf(node, other)) return false
    for (const [index, part] of parts.entries()) {
      if ((pairs.get(part) ?? others[index]) !== others[index]) return false
      pairs.set(part, others[index])
    }
  }
  return true
}

const sourcesOf = (node: Description) => unchecked(node).fields?.flatMap((field) => field.sources) ?? []
const wireKeysOf = (node: Description): string => JSON.stringify(sourcesOf(node).map(({ path }) => path))

/** Those of the nodes that stand for a codec: itself, itself with further checks, and its copies. Without any, it throws. */
export const findCodec = (codec: Description, nodes: readonly Description[]): Description[] => {
  const checked = nodes.filter((node) => hasRulesOf(node, codec))
  const own = checked.filter((node) => identityOf(node) === identityOf(codec))
  const alike = checked.filter((node) => isAlike(unchecked(node), unchecked(codec)))
  if (own.length) {
    // Beside the codec itself, one that is alike may well be another. It is a copy if its keys have been moved.
    const inlined = nodes
      .flatMap(sourcesOf)
      .flatMap(({ path, description }) => (path.length ? [] : description))
    return [
      ...own,
      ...alike.filter((node) => inlined.includes(node) || wireKeysOf(node) !== wireKeysOf(codec)),
    ]
  }
  const subject = `the override for ${printable(codec.name)}`
  if (!alike.length)
    throw new TypeError(
      `${subject} matches no part of the codec; give the very codec that stands in it, as each call of a check, or of pick, partial or extend, makes another`,
    )
  if (!codec.rules && !codec.fields && new Set(alike.map(unchecked)).size > 1)
    throw new TypeError(
      `${subject} matches several parts that cannot be told apart; mark its codec, as in pipe(codec, annotate({}))`,
    )
  return alike
}
