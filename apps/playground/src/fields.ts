import { findField, type Outline, routeTo, stepsTo } from './outline.ts'
import { codecNaming, type Pick, pickArguments, type Settings, suggestName, USUAL_NAME } from './picks.ts'
import { byId } from './view/dom.ts'
import { nameInput, showFault, showNames } from './view/names.ts'
import { createTree } from './view/tree.ts'

export interface Fields {
  /** Shows the keys of another sample. The ticks whose paths it has too are kept. */
  show(outline: Outline | undefined): void
  /** Sets the ticks for the next sample. */
  preset(name: string, picks: readonly Pick[]): void
  /** Drops what `preset` gave, unless the user has worked on it: other data may have the same keys by chance. */
  dropPreset(): void
  settings(): Settings
}

/** The middle of the page: what is ticked, and what it is called. */
export const createFields = (onSettings: () => void): Fields => {
  const [name, camel] = [byId<HTMLInputElement>('name'), byId<HTMLInputElement>('camel')]
  let outline: Outline | undefined
  /** By the index of their field, in the order of ticking. */
  let ticked = new Map<number, Pick>()
  /** Picks wait here while there is no sample, so that clearing the text and pasting another loses none. */
  let waiting: readonly Pick[] = []
  let isPreset = false
  let presetName = ''

  const onChange = (): void => {
    isPreset = false
    onSettings()
  }

  const picks = (): Pick[] => [...ticked.values()]

  const drawNames = (): void =>
    showNames(picks(), onChange, (position) => toggle([...ticked.keys()][position]))

  const changed = (): void => {
    tree.draw()
    drawNames()
    onChange()
  }

  /** A codec cannot write both a field and one inside it, so a tick takes the place of those above and below it. */
  const tick = (shown: Outline, index: number): void => {
    for (const other of ticked.keys())
      if (routeTo(shown, other).includes(index) || routeTo(shown, index).includes(other)) ticked.delete(other)
    ticked.set(index, { steps: stepsTo(shown, index), name: suggestName(shown, index, picks()) })
  }

  const toggle = (index: number): void => {
    if (outline && !ticked.delete(index)) tick(outline, index)
    changed()
  }

  const tree = createTree({
    has: (index) => ticked.has(index),
    toggle,
    rename(index) {
      if (!ticked.has(index)) toggle(index)
      const input = nameInput([...ticked.keys()].indexOf(index))
      input.focus()
      input.select()
    },
  })

  const show = (shown: Outline | undefined): void => {
    const before = [...waiting, ...picks()]
    outline = shown
    waiting = shown ? [] : before
    ticked = new Map()
    for (const pick of before) {
      const index = shown && findField(shown, pick.steps)
      if (index) ticked.set(index, pick)
    }
    tree.show(shown, [...ticked.keys()])
    drawNames()
  }

  const checkName = (): void => showFault(name, codecNaming(name.value).fault)
  name.addEventListener('input', checkName)
  for (const input of [name, camel]) input.addEventListener('input', onChange)
  byId('untick').addEventListener('click', () => {
    ticked.clear()
    waiting = []
    changed()
  })

  const reset = (codecName: string, wanted: readonly Pick[]): void => {
    show(undefined)
    waiting = wanted
    isPreset = wanted.length > 0
    presetName = codecName
    name.value = codecName
    checkName()
  }

  return {
    show,
    preset: reset,
    dropPreset() {
      if (isPreset) reset(USUAL_NAME, [])
      else if (name.value === presetName) name.value = USUAL_NAME
    },
    settings: () => ({
      name: codecNaming(name.value).name,
      picks: pickArguments(picks(), camel.checked),
      camel: camel.checked,
    }),
  }
}
