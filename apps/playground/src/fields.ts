import { DEMO_NAME } from './demo.ts'
import type { Outline } from './outline.ts'
import { codecNaming, inCamelCase, type Pick, pickArguments, type Settings, USUAL_NAME } from './picks.ts'
import {
  NO_SELECTION,
  renamed,
  type Selection,
  tickedIn,
  toggled,
  waitingIn,
  withDemoPicks,
} from './selection.ts'
import { byId } from './view/dom.ts'
import { nameInput, showFault, showNameFaults, showNames } from './view/names.ts'
import { createTree } from './view/tree.ts'

export interface Fields {
  /** Shows the keys of another sample, or of none. */
  show(outline: Outline | undefined, isDemo: boolean): void
  /** Brings back the demo's own ticks, from the next `show` on. */
  restoreDemo(): void
  settings(): Settings
}

/** The middle of the page: what is ticked, and what it is called. `onChange` is called when the user changes that. */
export const createFields = (onChange: () => void): Fields => {
  const [name, camel] = [byId<HTMLInputElement>('name'), byId<HTMLInputElement>('camel')]
  let selection = NO_SELECTION
  let isNameTyped = false

  const ticked = (): number[] => [...tickedIn(selection).keys()]

  const picks = (): Pick[] => {
    const applying = [...tickedIn(selection).values()]
    return camel.checked ? inCamelCase(applying) : applying
  }

  const drawNames = (): void =>
    showNames(picks(), waitingIn(selection).length, {
      remove: (position) => select(toggled(selection, ticked()[position])),
      rename(position, typed) {
        selection = renamed(selection, ticked()[position], typed)
        // Drawing the lines anew would take the caret away.
        showNameFaults(picks())
        onChange()
      },
    })

  const select = (next: Selection): void => {
    selection = next
    tree.tick(ticked())
    drawNames()
    onChange()
  }

  const tree = createTree({
    toggle: (index) => select(toggled(selection, index)),
    rename(index) {
      if (!ticked().includes(index)) select(toggled(selection, index))
      const input = nameInput(ticked().indexOf(index))
      input.focus()
      input.select()
    },
  })

  name.addEventListener('input', () => {
    isNameTyped = true
    showFault(name, codecNaming(name.value).fault)
    onChange()
  })
  camel.addEventListener('input', () => select(selection))
  byId('untick').addEventListener('click', () => select({ ...selection, picks: [] }))

  return {
    show(outline, isDemo) {
      selection = { ...selection, outline, isDemo }
      if (!isNameTyped) name.value = isDemo ? DEMO_NAME : USUAL_NAME
      tree.show(outline, ticked())
      drawNames()
    },
    restoreDemo() {
      selection = withDemoPicks(selection)
    },
    settings: () => ({
      name: codecNaming(name.value).name,
      picks: pickArguments(picks(), camel.checked),
      camel: camel.checked,
    }),
  }
}
