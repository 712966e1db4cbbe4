import { childrenOf, type Outline } from './outline.ts'

const MAX_ROWS = 600
const MAX_SIBLINGS = 200
const FIRST_ROWS = 40

/** A line of the tree. */
export interface Row {
  readonly index: number
  readonly level: number
  readonly position: number
  readonly siblings: number
}

/** The fields whose key holds the text, and all on the way to them. */
export const matching = ({ fields }: Outline, text: string): { found: Set<number>; above: Set<number> } => {
  const wanted = text.toLowerCase()
  const [found, above] = [new Set<number>(), new Set<number>()]
  for (let index = 1; index < fields.length; index++) {
    if (!fields[index].key.toLowerCase().includes(wanted)) continue
    found.add(index)
    for (let at = fields[index].parent; at >= 0 && !above.has(at); at = fields[at].parent) above.add(at)
  }
  return { found, above }
}

/** The branches to open at first: level by level, for as long as the tree stays short. */
export const firstOpened = ({ fields }: Outline): Set<number> => {
  const opened = new Set([0])
  for (let index = 1, rows = fields[0].count; index < fields.length; index++) {
    rows += fields[index].count
    if (rows > FIRST_ROWS) break
    opened.add(index)
  }
  return opened
}

/** The rows to draw, of which there is a bounded number, and how many more there would be. */
export const rowsOf = (
  outline: Outline,
  opened: ReadonlySet<number>,
  isShown: (index: number) => boolean,
): { rows: Row[]; omitted: number } => {
  const rows: Row[] = []
  let omitted = 0
  const list = (parent: number, level: number): void => {
    const children = childrenOf(outline, parent).filter(isShown)
    let position = 0
    while (position < Math.min(children.length, MAX_SIBLINGS) && rows.length < MAX_ROWS) {
      const index = children[position++]
      rows.push({ index, level, position, siblings: children.length })
      if (opened.has(index)) list(index, level + 1)
    }
    omitted += children.length - position
  }
  list(0, 1)
  return { rows, omitted }
}
