// A wire value that a format has just built belongs to nobody else. Its lists of plain values then need no copy,
// which halves the garbage of a document that is mostly numbers.

import { type Description, describe } from '../ground/description.ts'
import type { Fields } from '../ground/field.ts'
import { isKind } from '../ground/node-kind.ts'
import { someNode } from '../walks/search.ts'

/** Whether one field reads what another does, or a part of it. */
const overlaps = (fields: Fields): boolean => {
  const paths = fields.flatMap((field) => field.sources.map((source) => source.path))
  const taken = new Set(paths.map(String))
  return (
    taken.size < paths.length ||
    paths.some((path) => path.some((_, end) => taken.has(`${path.slice(0, end)}`)))
  )
}

/** Whether one list of the input could end up at two places of the result, or a list that is not the input's at one. */
const mayShare = (node: Description): boolean =>
  node.fields
    ? overlaps(node.fields)
    : !isKind(
        node,
        'scalar',
        'literal',
        'enum',
        'optional',
        'nullable',
        'rules',
        'record',
        'array',
        'tuple',
        'union',
        'taggedUnion',
      )

/**
 * For the `adapt` of a format whose every wire value is new, and shares no part with another.
 *
 * @example
 * owning(descriptionOf(c.array(c.number))).name // => 'Array<number>'
 */
export const owning = (root: Description): Description =>
  // A user's code could change a list that another member of a union reads next.
  root.pure && !someNode(root, mayShare)
    ? describe({
        ...root,
        compileDecode: (emit, input) => Object.assign(emit, { ownsInput: true }).decode(root, input),
      })
    : root
