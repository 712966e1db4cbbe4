import { type Outline, parentsOf } from '../outline.ts'
import { firstView, type Row, rowsOf, searchView, type View } from '../rows.ts'
import { type Action, actionFor } from '../tree-keys.ts'
import { byId, say } from './dom.ts'
import { itemFor, noteFor } from './tree-rows.ts'

export interface Tree {
  /** Starts afresh, with the branches open that lead to the ticked fields. */
  show(outline: Outline | undefined, ticked: readonly number[]): void
  tick(ticked: readonly number[]): void
}

/** Keeps what is open and where the focus is. The handlers get the index of a field that can be ticked. */
export const createTree = (handlers: Record<'toggle' | 'rename', (index: number) => void>): Tree => {
  const [root, filter] = [byId('tree'), byId<HTMLInputElement>('filter')]
  let outline: Outline | undefined
  let ticked: readonly number[] = []
  /** A search has a view of its own, so that the whole tree comes back as it was left. */
  let whole: View = { opened: new Set() }
  let view = whole
  let rows: Row[] = []
  /** The field whose row had the focus last, and is the tree's one stop for Tab. */
  let current = 0

  const positionOf = (index: number): number => rows.findIndex((row) => row.index === index)
  const itemOf = (index: number) => root.children[positionOf(index)] as HTMLElement | undefined

  const setCurrent = (index: number): void => {
    itemOf(current)?.setAttribute('tabindex', '-1')
    current = index
    itemOf(current)?.setAttribute('tabindex', '0')
  }

  const draw = (): void => {
    const hadFocus = root.contains(document.activeElement)
    const listed = outline ? rowsOf(outline, view) : { rows: [], omitted: 0 }
    const [fields, parents] = [outline?.fields ?? [], outline ? parentsOf(outline, ticked) : []]
    const checked = (index: number) => (parents.includes(index) ? 'mixed' : ticked.includes(index))
    rows = listed.rows
    root.replaceChildren(...rows.map((row) => itemFor(fields[row.index], row, checked(row.index))))
    say('tree-note', noteFor(outline, rows.length, listed.omitted))
    setCurrent(itemOf(current) ? current : (rows[0]?.index ?? 0))
    if (hadFocus) itemOf(current)?.focus({ preventScroll: true })
  }

  const act = (action: Action): void => {
    if (typeof action === 'number') itemOf(action)?.focus()
    else if (action === 'fold') {
      if (!view.opened.delete(current)) view.opened.add(current)
      draw()
    } else if (!outline?.fields[current].isBlocked) handlers[action](current)
  }

  root.addEventListener('focusin', ({ target }) => {
    const row = rows[[...root.children].indexOf(target as Element)]
    if (row) setCurrent(row.index)
  })

  root.addEventListener('click', (event) => {
    const target = event.target as Element
    const item = target.closest<HTMLElement>('[role=treeitem]')
    item?.focus()
    if (item) act(target.matches('[aria-expanded] > .twisty') ? 'fold' : 'toggle')
  })

  root.addEventListener('keydown', (event) => {
    if (!outline || !rows.length || event.ctrlKey || event.metaKey || event.altKey) return
    const action = actionFor(event.key, outline, rows, positionOf(current))
    if (!action) return
    event.preventDefault()
    act(action)
  })

  filter.addEventListener('input', () => {
    view = outline && filter.value ? searchView(outline, filter.value) : whole
    draw()
  })

  filter.addEventListener('keydown', (event) => {
    if (event.key !== 'ArrowDown' || !rows.length) return
    event.preventDefault()
    act((rows.find(({ index }) => view.found?.has(index)) ?? rows[0]).index)
  })

  return {
    show(shown, indices) {
      outline = shown
      ticked = indices
      whole = view = shown ? firstView(shown, ticked) : { opened: new Set() }
      filter.value = ''
      current = 0
      draw()
    },
    tick(indices) {
      ticked = indices
      draw()
    },
  }
}
