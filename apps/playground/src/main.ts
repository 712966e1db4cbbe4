import { ask, delay } from './ask.ts'
import { commandFor } from './command.ts'
import { demoOf } from './demo.ts'
import { createFields } from './fields.ts'
import { byId, say } from './view/dom.ts'
import { createEditor } from './view/editor.ts'
import { acceptFiles } from './view/files.ts'
import { expectCodec, showCodec, showResult } from './view/output.ts'
import { showSpeed } from './view/speed.ts'
import { showAdvice, showIssues, showVerdict } from './view/verdict.ts'

const TYPING_PAUSE_MS = 100
const TIMING_PAUSE_MS = 300
const UNNAMED_FILE = 'sample.json'

/**
 * The text that the codec is made from. A codec accepts its own sample, so edits leave this alone and are checked
 * against it. While it is unset, the next text that is JSON takes its place.
 */
let sample: string | undefined
/** The file that was opened last. The command names it only while the sample is its very text. */
let file = { name: UNNAMED_FILE, text: '' }
/** Whether the editor holds the demo, edited or not, and the demo as it was last seen, to know it again after an undo. */
const demo = { isShown: false, text: '' }
let latest = new AbortController()

const showNoCodec = (reason: string): void => {
  showCodec(reason)
  showResult('Nothing is decoded without a codec.')
  showSpeed('Nothing to time')
}

const update = async (signal: AbortSignal): Promise<void> => {
  const text = editor.text()
  if (demo.isShown) demo.text = text
  if (sample === undefined) {
    const { outline, issues } = await ask(signal, 'outline', text)
    fields.show(outline, demo.isShown)
    if (!outline) {
      showAdvice(undefined)
      showIssues(editor, issues)
      return showNoCodec('The codec will show here once the text can be read.')
    }
    // A text without keys, such as `{}`, is more likely the start of a sample than one to keep.
    if (outline.fields[0].count) sample = text
  }

  const recipe = { sample: sample ?? text, settings: fields.settings() }
  const command = commandFor(recipe.sample === file.text ? file.name : UNNAMED_FILE, recipe.settings)
  if (sample === undefined) showAdvice(undefined)
  else showAdvice(sample === text ? 'hint' : 'kept')
  showCodec({ ...(await ask(signal, 'source', recipe)), command })

  const { value, issues } = await ask(signal, 'decode', recipe, text)
  showIssues(editor, issues)
  showResult(value ?? 'Nothing is decoded: the text has issues, which are marked in it.')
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
  expectCodec()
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

const onEdit = (isWhole: boolean): void => {
  if (isWhole) {
    sample = undefined
    demo.isShown = editor.text() === demo.text
  }
  say('file-fault', '')
  refresh()
}

const fields = createFields(refresh)
const editor = createEditor(onEdit)

const load = (text: string): void => {
  editor.replace(text)
  onEdit(true)
}

const loadDemo = (count: number): void => {
  demo.text = demoOf(count)
  fields.restoreDemo()
  load(demo.text)
}

const ACTIONS = {
  'small-demo': () => loadDemo(30),
  'large-demo': () => loadDemo(8000),
  clear() {
    load('')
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
  load(text)
  // The editor has its own line endings.
  file = { name, text: editor.text() }
})

ACTIONS['small-demo']()
