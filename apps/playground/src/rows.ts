import { childrenOf, type Outline, parentsOf } from './outline.ts'

const MAX_ROWS = 600
const MAX_SIBLINGS = 200
const FIRST_ROWS = 40

/** A line of the tree. */
export interface Row {
  readonly index: number
  readonly level: number
  readonly position: number
  readonly siblings: number
  readonly isOpen: boolean
}

/** The branches that are open. A search also has the fields that it found, and all that it shows. */
export interface View {
  readonly opened: Set<number>
  readonly found?: ReadonlySet<number>
  readonly shown?: ReadonlySet<number>
}

/** Opens the way to the ticked fields, and then level by level, for as long as the tree stays short. */
export const firstView = (outline: Outline, ticked: readonly number[]): View => {
  const { fields } = outline
  const opened = new Set(parentsOf(outline, ticked))
  for (let index = 1, rows = fields[0].count; index < fields.length; index++) {
    rows += fields[index].count
    if (rows > FIRST_ROWS) break
    opened.add(index)
  }
  return { opened }
}

/** Finds the keys that hold the text, or lie at the end of a path such as `user.login`. Shows their parents and children too. */
export const searchView = ({ fields }: Outline, text: string): View => {
  const wanted = text.toLowerCase()
  const parts = wanted.replaceAll('[*]', '').split('.').filter(Boolean)
  const holds = (index: number, part: string): boolean => fields[index].key.toLowerCase().includes(part)
  const endsPath = (index: number, last: number): boolean =>
    index > 0 && holds(index, parts[last]) && (!last || endsPath(fields[index].parent, last - 1))
  const [found, opened, inFound] = [new Set<number>(), new Set<number>(), new Set<number>()]
  for (let index = 1; index < fields.length; index++) {
    const { parent } = fields[index]
    if (found.has(parent) || inFound.has(parent)) inFound.add(index)
    if (!holds(index, wanted) && !(parts.length && endsPath(index, parts.length - 1))) continue
    found.add(index)
    for (let at = parent; at > 0 && !opened.has(at); at = fields[at].parent) opened.add(at)
  }
  return { opened, found, shown: new Set([...opened, ...found, ...inFound]) }
}

/** The rows to draw, of which there is a bounded number, and how many more there would be. */
export const rowsOf = (outline: Outline, { opened, shown }: View): { rows: Row[]; omitted: number } => {
  const rows: Row[] = []
  let omitted = 0
  const list = (parent: number, level: number): void => {
    const children = childrenOf(outline, parent).filter((index) => shown?.has(index) ?? true)
    let position = 0
    while (position < Math.min(children.length, MAX_SIBLINGS) && rows.length < MAX_ROWS) {
      const index = children[position++]
      const isOpen = opened.has(index) && outline.fields[index].count > 0
      rows.push({ index, level, position, siblings: children.length, isOpen })
      if (isOpen) list(index, level + 1)
    }
    omitted += children.length - position
  }
  list(0, 1)
  return { rows, omitted }
}
