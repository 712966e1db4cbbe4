import type { Inspection } from '../worker/inspect.ts'
import { brief, byId, counted, element, say } from './dom.ts'
import { highlight } from './highlight.ts'

const MAX_SHOWN = 12_000
const MAX_WARNINGS = 50
const CONFIRM_MS = 1500

export interface Written {
  readonly source: string
  readonly command: string
  readonly warnings: readonly string[]
}

const NOTHING: Written = { source: '', command: '', warnings: [] }

/** The codec for the page as it is now. A copy waits for it, as the one on show may be out of date. */
let upToDate = Promise.resolve(NOTHING)
let deliver: ((written: Written) => void) | undefined

/** Holds copies back until the next `showCodec`. */
export const expectCodec = (): void => {
  if (deliver) return
  upToDate = new Promise((resolve) => {
    deliver = resolve
  })
}

const offerCopy = (part: 'source' | 'command'): HTMLButtonElement => {
  const button = byId<HTMLButtonElement>(`copy-${part}`)
  const label = button.textContent
  button.addEventListener('click', async () => {
    const text = (await upToDate)[part]
    if (!text) return
    try {
      await navigator.clipboard.writeText(text)
      button.textContent = 'Copied'
    } catch {
      // Browsers give no clipboard to a page from plain HTTP, or where the user has refused it.
      byId(part).textContent = text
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

const showWarnings = (warnings: readonly string[]): void => {
  const lines = warnings.slice(0, MAX_WARNINGS).map((warning) => brief(warning, 400))
  if (warnings.length > MAX_WARNINGS)
    lines.push(`And ${counted(warnings.length - MAX_WARNINGS, 'more warning')}.`)
  byId('warnings').hidden = !warnings.length
  say('warning-count', counted(warnings.length, 'warning'))
  say('warning-list', lines.join('\n'))
}

/** Shows a codec, or the reason why there is none. */
export const showCodec = (codec: Written | string): void => {
  const written = typeof codec === 'string' ? NOTHING : codec
  deliver?.(written)
  deliver = undefined
  const { source, command, warnings } = written
  byId('source').replaceChildren(highlight(start(source)))
  const options = command ? start(command).split(/(?<= )(?=--)/) : []
  byId('command').replaceChildren(...options.map((option) => element('span', {}, option)))
  for (const button of buttons) button.disabled = !source
  const cut = `Cut short: the code has ${counted(source.length, 'character')}. A copy has all.`
  if (typeof codec === 'string') say('codec-note', brief(codec, 400))
  else say('codec-note', source.length > MAX_SHOWN ? cut : '')
  showWarnings(warnings)
}

/** Shows a decoded value, or the reason why there is none. */
export const showResult = (result: Inspection | string): void => {
  const isValue = typeof result !== 'string'
  byId('result').replaceChildren(isValue ? highlight(result.text) : '')
  say('result-note', isValue ? (result.isCut ? 'Cut short here. All of it was decoded.' : '') : result)
}
