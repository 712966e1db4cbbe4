import type { Inspection } from '../worker/inspect.ts'
import { brief, byId, counted, element, say } from './dom.ts'
import { highlight } from './highlight.ts'

const MAX_SHOWN = 12_000
const MAX_WARNINGS = 5
const CONFIRM_MS = 1500

export interface Written {
  readonly source: string
  readonly command: string
  readonly warnings: readonly string[]
}

const NOTHING: Written = { source: '', command: '', warnings: [] }

let written = NOTHING

const offerCopy = (part: 'source' | 'command'): HTMLButtonElement => {
  const button = byId<HTMLButtonElement>(`copy-${part}`)
  const label = button.textContent
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(written[part])
      button.textContent = 'Copied'
    } catch {
      // Browsers give no clipboard to a page from plain HTTP, or where the user has refused it.
      byId(part).textContent = written[part]
      getSelection()?.selectAllChildren(byId(part))
      button.textContent = 'Selected: copy it'
    }
    say('announcer', button.textContent)
    setTimeout(() => {
      button.textContent = label
      say('announcer', '')
    }, CONFIRM_MS)
  })
  return button
}

const buttons = [offerCopy('source'), offerCopy('command')]

const start = (text: string): string => (text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text)

/** Shows a codec, or the reason why there is none. */
export const showCodec = (codec: Written | string): void => {
  written = typeof codec === 'string' ? NOTHING : codec
  const { source, command, warnings } = written
  byId('source').replaceChildren(highlight(start(source)))
  const options = command ? start(command).split(/(?<= )(?=--)/) : []
  byId('command').replaceChildren(...options.map((option) => element('span', {}, option)))
  for (const button of buttons) button.disabled = !source
  const notes = [
    typeof codec === 'string' && codec,
    source.length > MAX_SHOWN &&
      `Cut short: the code has ${counted(source.length, 'character')}. A copy has all.`,
    ...warnings.slice(0, MAX_WARNINGS),
    warnings.length > MAX_WARNINGS && `And ${counted(warnings.length - MAX_WARNINGS, 'more warning')}.`,
  ]
  say('codec-note', notes.flatMap((note) => (note ? brief(note, 400) : [])).join('\n'))
}

/** Shows a decoded value, or the reason why there is none. */
export const showResult = (result: Inspection | string): void => {
  const isValue = typeof result !== 'string'
  byId('result').replaceChildren(isValue ? highlight(result.text) : '')
  say('result-note', isValue ? (result.isCut ? 'Cut short here. All of it was decoded.' : '') : result)
}
