// `withDefault` leaves out a default that its codec would reject. That works for a field of a struct. But text has
// no absent item in an array, nor an absent value in a record: it would become `null`, or lose its key.
import { encodeWith } from '../engine/compiler.ts'
import { type Description, describe } from '../ground/description.ts'
import { isKind } from '../ground/node-kind.ts'
import { refuseToEncode } from '../ground/refusal.ts'
import { isFormat, mapParts, partsOf, rewrite } from '../walks/parts.ts'
import { someNode } from '../walks/search.ts'
import { show } from '../words/show.ts'

const hasDefault = (node: Description | undefined): boolean =>
  !!node && (isKind(node, 'default') || hasDefault(node.inner))

/** The descriptions of the items of an array or a tuple, or of the values of a record. */
const itemsOf = (node: Description): Description[] => {
  if (isKind(node, 'tuple') && !node.inner) return partsOf(node)
  const { items, entries } = (!node.fields && node.reads?.()) || {}
  return [items ?? entries ?? []].flat()
}

const refusingAbsence = (item: Description): Description =>
  describe({
    ...item,
    encode(value) {
      const wire = encodeWith(item, value)
      return wire === undefined && value !== undefined
        ? refuseToEncode(`${show(value)} is a default that its codec rejects, and an item cannot be left out`)
        : wire
    },
    compileEncode: undefined,
  })

/** Returns a description whose `encode` throws where it would leave out an item's default. */
export const withoutAbsentItems = (root: Description): Description =>
  // A lazy codec may never end, so it is not searched. Its rewriting goes only as deep as the values do.
  someNode(root, (node) => isKind(node, 'lazy') || itemsOf(node).some(hasDefault))
    ? rewrite(root, (node, inside) => {
        if (isFormat(node)) return node
        const changed = inside()
        const items = itemsOf(node).length ? itemsOf(changed).filter(hasDefault) : []
        return items.length
          ? mapParts(changed, (part) => (items.includes(part) ? refusingAbsence(part) : part))
          : changed
      })
    : root
