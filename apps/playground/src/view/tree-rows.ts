import { type Field, type Outline, pathOf } from '../outline.ts'
import type { Row } from '../rows.ts'
import { brief, counted, element } from './dom.ts'

/** Deeper rows are indented no further, so that their keys stay in view. */
const MAX_INDENT = 10

/** What to know before ticking below a field. */
const remarkOn = ({ count, isMixed, isBlocked, hasIds }: Field): string => {
  if (!count || isBlocked) return ''
  if (isMixed) return 'Its type varies, so it can only be ticked whole.'
  return hasIds ? `${counted(count, 'id')}: a tick below reads one id only. Tick here for all.` : ''
}

/** Rows lie side by side, and tell their level. One that has a tick below it is `mixed`. */
export const itemFor = (field: Field, row: Row, checked: boolean | 'mixed'): HTMLElement => {
  const { key, step, type, example, count, isOptional, isBlocked } = field
  const remark = remarkOn(field)
  return element(
    'div',
    {
      role: 'treeitem',
      tabindex: -1,
      style: `--level: ${Math.min(row.level - 1, MAX_INDENT)}`,
      'aria-level': row.level,
      'aria-posinset': row.position,
      'aria-setsize': row.siblings,
      'aria-checked': checked,
      'aria-disabled': isBlocked || undefined,
      'aria-expanded': count ? row.isOpen : undefined,
    },
    element('span', { class: 'twisty' }),
    element('span', { class: 'box' }),
    // Below a field whose type varies, `b` and `[*].b` can both be there.
    element('span', { class: 'label' }, brief(isBlocked ? pathOf([step]) : key) || '""'),
    element('span', { class: 'kind' }, ` ${isOptional ? 'optional ' : ''}${brief(type, 40)} `),
    element('span', { class: 'example' }, example),
    remark && element('span', { class: 'remark' }, remark),
  )
}

/** What is said above the rows: why there are none or not all, and the remark on the root, which has no row. */
export const noteFor = (outline: Outline | undefined, drawn: number, omitted: number): string => {
  if (!outline) return 'The keys of your JSON will show here.'
  const [root] = outline.fields
  if (!root.count) return 'This JSON has no keys to tick.'
  return [
    root.isMixed && 'The items of this list vary in type, so it can only be read whole.',
    !root.isMixed &&
      root.hasIds &&
      'These keys are ids: a tick reads only that one. Tick nothing to read all.',
    !drawn && 'No key matches.',
    omitted && `Not shown: ${counted(omitted, 'key')}. Find one by its name.`,
    outline.isCut && `The tree holds only the top ${counted(outline.fields.length - 1, 'key')}.`,
  ]
    .filter(Boolean)
    .join(' ')
}
