import type { Description } from '../../ground/description.ts'
import { isKind } from '../../ground/node-kind.ts'
import { partsOf } from '../../walks/parts.ts'
import type { PassThrough } from '../scalars/primitive.ts'

/** Whether it is a string, a number or a boolean, or a list of such at any depth: what it gives then equals its input. */
export const givesInput = (node: Description): boolean =>
  isKind(node, 'array', 'tuple') ? partsOf(node).every(givesInput) : !!(node.decode as PassThrough).passes
