import { type Outline, routeTo } from '../outline.ts'
import { firstOpened, matching, type Row, rowsOf } from '../rows.ts'
import { brief, byId, counted, element, say } from './dom.ts'

/** Deeper rows are indented no further, so that their keys stay in view. */
const MAX_INDENT = 10

export interface Ticks {
  has(index: number): boolean
  toggle(index: number): void
  rename(index: number): void
}

export interface Tree {
  /** Opens the branches that lead to the fields in `revealed`. */
  show(outline: Outline | undefined, revealed: readonly number[]): void
  draw(): void
}

/** A tree view with the keys of the ARIA Authoring Practices. Its rows lie side by side, and tell their level. */
export const createTree = (ticks: Ticks): Tree => {
  const [root, filter] = [byId('tree'), byId<HTMLInputElement>('filter')]
  let outline: Outline | undefined
  let opened = new Set<number>()
  let isShown = (_index: number): boolean => true
  let rows: Row[] = []
  let current = 0

  const itemFor = ({ fields }: Outline, { index, level, position, siblings }: Row): HTMLElement => {
    const { key, type, example, count, isOptional } = fields[index]
    return element(
      'div',
      {
        role: 'treeitem',
        tabindex: index === current ? 0 : -1,
        style: `--level: ${Math.min(level - 1, MAX_INDENT)}`,
        'aria-level': level,
        'aria-posinset': position,
        'aria-setsize': siblings,
        'aria-checked': ticks.has(index),
        'aria-expanded': count ? opened.has(index) : undefined,
      },
      element('span', { class: 'twisty' }),
      element('span', { class: 'box' }),
      element('span', { class: 'label' }, brief(key) || '""'),
      element('span', { class: 'kind' }, ` ${isOptional ? 'optional ' : ''}${brief(type, 40)} `),
      element('span', { class: 'example' }, example),
    )
  }

  const noteFor = (omitted: number): string => {
    if (!outline) return 'The keys of your JSON will show here.'
    if (!outline.fields[0].count) return 'This JSON has no keys to tick.'
    const cut = outline.isCut
      ? ` The tree holds only the top ${counted(outline.fields.length - 1, 'key')}.`
      : ''
    if (!rows.length) return `No key matches.${cut}`
    return omitted ? `Not shown: ${counted(omitted, 'key')}. Find one by its name.${cut}` : cut
  }

  const itemOf = (index: number): HTMLElement =>
    root.children[rows.findIndex((row) => row.index === index)] as HTMLElement

  const draw = (): void => {
    const hadFocus = root.contains(document.activeElement)
    const listed = outline ? rowsOf(outline, opened, isShown) : { rows: [], omitted: 0 }
    rows = listed.rows
    if (!rows.some(({ index }) => index === current)) current = rows[0]?.index ?? 0
    root.replaceChildren(...rows.map((row) => itemFor(outline as Outline, row)))
    say('tree-note', noteFor(listed.omitted))
    if (hadFocus) itemOf(current)?.focus({ preventScroll: true })
  }

  const applyFilter = (): void => {
    isShown = () => true
    if (outline && filter.value) {
      const { found, above } = matching(outline, filter.value)
      const { fields } = outline
      const isInFound = (index: number): boolean =>
        index > 0 && (found.has(index) || isInFound(fields[index].parent))
      isShown = (index) => above.has(index) || isInFound(index)
      opened = above
    }
    draw()
  }

  const moveTo = (index: number | undefined): void => {
    if (!index) return
    itemOf(current).tabIndex = -1
    current = index
    itemOf(current).tabIndex = 0
    itemOf(current).focus()
  }

  const fold = (): void => {
    if (!opened.delete(current)) opened.add(current)
    draw()
  }

  root.addEventListener('click', ({ target }) => {
    const item = (target as Element).closest('[role=treeitem]')
    if (!item) return
    moveTo(rows[[...root.children].indexOf(item)].index)
    if ((target as Element).matches('[aria-expanded] > .twisty')) fold()
    else ticks.toggle(current)
  })

  root.addEventListener('keydown', (event) => {
    if (!outline || event.ctrlKey || event.metaKey || event.altKey) return
    const { fields } = outline
    const at = rows.findIndex(({ index }) => index === current)
    const [next, isBranch] = [rows[at + 1]?.index, fields[current].count > 0]
    const actions: Record<string, () => unknown> = {
      ArrowDown: () => moveTo(next),
      ArrowUp: () => moveTo(rows[at - 1]?.index),
      ArrowRight: () => isBranch && (opened.has(current) ? moveTo(next) : fold()),
      ArrowLeft: () => (isBranch && opened.has(current) ? fold() : moveTo(fields[current].parent)),
      Home: () => moveTo(rows[0].index),
      End: () => moveTo(rows.at(-1)?.index),
      ' ': () => ticks.toggle(current),
      Enter: () => ticks.rename(current),
    }
    const startsWithKey = ({ index }: Row): boolean =>
      fields[index].key[0]?.toLowerCase() === event.key.toLowerCase()
    if (actions[event.key]) actions[event.key]()
    else if (event.key.length === 1) moveTo([...rows.slice(at + 1), ...rows].find(startsWithKey)?.index)
    else return
    event.preventDefault()
  })

  filter.addEventListener('input', applyFilter)

  return {
    show(shown, revealed) {
      outline = shown
      opened = new Set(
        shown && [...firstOpened(shown), ...revealed.flatMap((at) => routeTo(shown, at).slice(0, -1))],
      )
      filter.value = ''
      current = 0
      applyFilter()
    },
    draw,
  }
}
