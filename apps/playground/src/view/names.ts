import { pathOf } from '../outline.ts'
import { namingsOf, type Pick } from '../picks.ts'
import { brief, byId, counted, element, say } from './dom.ts'

export const showFault = (input: HTMLElement, fault: string): void => {
  input.setAttribute('aria-invalid', String(Boolean(fault)))
  say(`${input.id}-fault`, brief(fault, 200))
}

export const nameInput = (position: number): HTMLInputElement => byId(`pick-${position}`)

export const showNameFaults = (picks: readonly Pick[]): void => {
  for (const [position, { fault }] of namingsOf(picks).entries()) showFault(nameInput(position), fault)
}

/** One line for each ticked field, in which it is renamed or removed. `waiting` counts the ticks that do not apply. */
export const showNames = (
  picks: readonly Pick[],
  waiting: number,
  handlers: { rename(position: number, name: string): void; remove(position: number): void },
): void => {
  const lineFor = (pick: Pick, position: number): HTMLElement => {
    const [id, path] = [`pick-${position}`, brief(pathOf(pick.steps))]
    const input = element('input', {
      id,
      value: pick.name,
      spellcheck: false,
      autocomplete: 'off',
      autocapitalize: 'off',
      'aria-label': `Name for ${path}`,
      'aria-describedby': `${id}-fault`,
    })
    input.addEventListener('input', () => handlers.rename(position, input.value))
    input.addEventListener('keydown', ({ key, isComposing }) => {
      if (!isComposing && (key === 'Enter' || key === 'Escape')) focusTree()
    })
    const remove = element('button', { type: 'button', class: 'remove', 'aria-label': `Untick ${path}` }, '×')
    remove.addEventListener('click', () => {
      handlers.remove(position)
      const neighbour = nameInput(position) ?? nameInput(position - 1) ?? byId('name')
      neighbour.focus()
    })
    return element(
      'li',
      { class: 'name' },
      input,
      element('label', { for: id, title: path }, element('code', {}, path)),
      remove,
      element('p', { id: `${id}-fault`, class: 'fault', 'aria-live': 'polite' }),
    )
  }

  byId('names').replaceChildren(...picks.map(lineFor))
  byId('no-picks').hidden = picks.length > 0
  say('waiting', waiting ? `Kept for JSON that fits: ${counted(waiting, 'earlier tick')}.` : '')
  showNameFaults(picks)
}

const focusTree = (): void => byId('tree').querySelector<HTMLElement>('[tabindex="0"]')?.focus()
