import type { Outline } from './outline.ts'
import type { Row } from './rows.ts'

/** What to do with the focused row, or the index of the field to go to. */
export type Action = 'fold' | 'toggle' | 'rename' | number

/** The keys of a tree view in the ARIA Authoring Practices. `at` is the position of the focused row. */
export const actionFor = (
  key: string,
  { fields }: Outline,
  rows: readonly Row[],
  at: number,
): Action | undefined => {
  const { index, isOpen } = rows[at]
  const { count, parent } = fields[index]
  const next = rows[at + 1]?.index ?? index
  switch (key) {
    case 'ArrowDown':
      return next
    case 'ArrowUp':
      return rows[at - 1]?.index ?? index
    case 'ArrowRight':
      if (!count) return index
      return isOpen ? next : 'fold'
    case 'ArrowLeft':
      return isOpen ? 'fold' : parent || index
    case 'Home':
      return rows[0].index
    case 'End':
      return rows[rows.length - 1].index
    case ' ':
      return 'toggle'
    case 'Enter':
      return 'rename'
    default:
      return [...rows.slice(at + 1), ...rows].find(
        (row) => fields[row.index].key[0]?.toLowerCase() === key.toLowerCase(),
      )?.index
  }
}
