import { descriptionOf } from '../../codec/codec.ts'
import { type Description, decodedSide } from '../../ground/description.ts'
import { isKind, nodeKindOf } from '../../ground/node-kind.ts'
import { onceEach } from '../../ground/once.ts'
import { someNode } from '../../walks/search.ts'
import { unknown } from '../scalars/unknown.ts'

const changesInput = (node: Description): boolean => {
  switch (nodeKindOf(node)) {
    case 'rules':
      return !!node.rules?.some((rule) => rule.normalize)
    case 'scalar':
      return decodedSide(node) !== node
    case 'foreign':
      return !isAnyScalar(node)
    case 'literal':
    case 'optional':
    case 'nullable':
    case 'union':
    case 'array':
    case 'tuple':
    case 'record':
      return false
    default:
      return node !== descriptionOf(unknown)
  }
}

/** Whether a description gives its input as it is, so that each of its values has one wire form. */
export const isVerbatim: (description: Description) => boolean = onceEach(
  (root) => !someNode(root, changesInput),
)

/** Whether it is ours or io-ts's codec for all strings, all numbers or both booleans. */
const isAnyScalar = (description: Description): boolean =>
  isKind(description, 'scalar', 'foreign') && ['string', 'number', 'boolean'].includes(description.name)
