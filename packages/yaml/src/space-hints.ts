// A Unicode space in place of an ordinary one often leaves valid YAML that means something else. That shows only in the decode.
import type { Finding } from '@unmarshal/core/extend'
import type { Spot } from '@unmarshal/core/format'
import type { Node, Nodes } from './nodes.ts'
import {
  isUnicodeSpace,
  misplacedSpaceIn,
  unicodeSpaceMessage,
  withoutUnicodeSpaces,
} from './unicode-spaces.ts'

const spotIn = (nodes: Nodes, scalar: Node, index: number): Spot | undefined => {
  if (index < 0) return undefined
  const offset = nodes.startOf(scalar) + index
  return { offset, hint: `; ${unicodeSpaceMessage(nodes.text[offset])}` }
}

const misplacedSpot = (nodes: Nodes, scalar: Node): Spot | undefined =>
  spotIn(nodes, scalar, misplacedSpaceIn(nodes.plainSourceOf(scalar)))

/** A key that such spaces indent becomes a sibling of its parent, and leaves that parent empty. */
const spotAfterEmpty = (nodes: Nodes, node: Node): Spot | undefined => {
  if (!nodes.isPlain(node) || nodes.plainSourceOf(node)) return undefined
  const next = nodes.nextAfter(node)
  return next && isUnicodeSpace(nodes.plainSourceOf(next).charAt(0)) ? spotIn(nodes, next, 0) : undefined
}

/** Looks for such a space in a value that the codec refused, or in its key if that is unknown. */
export const spaceInValue = (nodes: Nodes, node: Node, { code, message }: Finding): Spot | undefined => {
  if (code === 'unknown_key') return misplacedSpot(nodes, node)
  if (!/^(invalid_type|invalid_value|no_match)$/.test(code)) return undefined
  const source = nodes.plainSourceOf(node)
  if (!source) return spotAfterEmpty(nodes, node)
  if (/object|array/.test(message.split(', got ')[0])) return misplacedSpot(nodes, node)
  const edge = [0, source.length - 1].find((index) => isUnicodeSpace(source[index]))
  return spotIn(nodes, node, edge ?? -1)
}

/** Looks for a key that `parent` would have if such spaces were ordinary ones: among its own keys, and right after it. */
export const spaceInMissingKey = (nodes: Nodes, parent: Node, name: string): Spot | undefined => {
  if (!nodes.isMapping(parent)) return spotAfterEmpty(nodes, parent)
  const keys = nodes.childrenOf(parent).filter((_, index) => index % 2 === 0)
  const meant = [...keys, nodes.nextAfter(parent)].find((key) => {
    const source = key ? nodes.plainSourceOf(key) : ''
    return misplacedSpaceIn(source) >= 0 && withoutUnicodeSpaces(source).trimStart().split(':')[0] === name
  })
  return meant === undefined ? undefined : misplacedSpot(nodes, meant)
}
