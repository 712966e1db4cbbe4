import { ask, delay } from './ask.ts'
import { commandFor } from './command.ts'
import { createFields } from './fields.ts'
import { SAMPLE_PICKS, sampleOf } from './sample.ts'
import { byId, say } from './view/dom.ts'
import { createEditor } from './view/editor.ts'
import { acceptFiles } from './view/files.ts'
import { showCodec, showResult } from './view/output.ts'
import { showSpeed } from './view/speed.ts'
import { showAdvice, showIssues, showVerdict } from './view/verdict.ts'

const TYPING_PAUSE_MS = 100
const TIMING_PAUSE_MS = 300
const UNNAMED_FILE = 'sample.json'

/**
 * The text that the codec is made from. A codec accepts its own sample, so edits leave this alone and are checked
 * against it. Once all of the text is replaced it is unset, and the next text that is JSON takes its place.
 */
let sample: string | undefined
let fileName = UNNAMED_FILE
let latest = new AbortController()

const showNoCodec = (reason: string): void => {
  showCodec(reason)
  showResult('Nothing is decoded without a codec.')
  showSpeed('Nothing to time')
}

const update = async (signal: AbortSignal): Promise<void> => {
  const text = editor.text()
  if (sample === undefined) {
    const { outline, issues } = await ask(signal, 'outline', text)
    fields.show(outline)
    if (!outline) {
      showAdvice(undefined)
      showIssues(editor, issues)
      return showNoCodec('The codec will show here once the text can be read.')
    }
    sample = text
  }

  showAdvice(sample === text ? 'hint' : 'kept')
  const recipe = { sample, settings: fields.settings() }
  showCodec({ ...(await ask(signal, 'source', recipe)), command: commandFor(fileName, recipe.settings) })

  const { value, issues } = await ask(signal, 'decode', recipe, text)
  showIssues(editor, issues)
  showResult(value ?? 'The codec gives a Left, with the issues that are marked in the text.')
  showSpeed(value ? 'Measuring…' : 'Nothing to time')
  if (!value) return
  document.body.classList.remove('busy')
  await delay(TIMING_PAUSE_MS)
  showSpeed(await ask(signal, 'time', recipe, text))
}

/** Brings the page up to date, and drops the work for any earlier state. */
const refresh = async (): Promise<void> => {
  latest.abort()
  latest = new AbortController()
  const { signal } = latest
  document.body.classList.add('busy')
  try {
    await delay(TYPING_PAUSE_MS)
    if (!signal.aborted) await update(signal)
  } catch (error) {
    if (signal.aborted) return
    showIssues(editor, [])
    showVerdict('bad', 'There is no codec to check this text with')
    showNoCodec(`No codec could be made: ${(error as Error).message}`)
  }
  if (!signal.aborted) document.body.classList.remove('busy')
}

const fields = createFields(refresh)
const editor = createEditor((isWhole) => {
  if (isWhole) {
    sample = undefined
    fileName = UNNAMED_FILE
    fields.dropPreset()
  }
  say('file-fault', '')
  refresh()
})

const loadSample = (count: number): void => {
  editor.replace(sampleOf(count))
  fields.preset(
    'Issues',
    Object.entries(SAMPLE_PICKS).map(([name, steps]) => ({ name, steps })),
  )
}

const ACTIONS = {
  'small-sample': () => loadSample(30),
  'large-sample': () => loadSample(8000),
  clear() {
    editor.replace('')
    editor.focus()
  },
  rebuild() {
    sample = undefined
    editor.focus()
    refresh()
  },
}
for (const [id, action] of Object.entries(ACTIONS)) byId(id).addEventListener('click', action)

acceptFiles((text, name) => {
  editor.replace(text)
  fileName = name
})

ACTIONS['small-sample']()
