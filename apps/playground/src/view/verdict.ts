import type { Issue } from '@unmarshal/core'
import { formatPath } from '@unmarshal/core/extend'
import { brief, byId, counted, element, say } from './dom.ts'
import type { Editor } from './editor.ts'

/** Where a decode stops by default, so there may be more. */
const MAX_ISSUES = 100

export const showVerdict = (tone: 'good' | 'bad' | 'plain', text: string): void => {
  byId('verdict').className = tone
  say('verdict', text)
}

export const showAdvice = (shown: 'hint' | 'kept' | undefined): void => {
  for (const id of ['hint', 'kept']) byId(id).hidden = id !== shown
}

const summaryOf = (issues: readonly Issue[]): string => {
  if (issues[0].code === 'syntax') return 'This is not JSON'
  return issues.length < MAX_ISSUES ? counted(issues.length, 'issue') : `The first ${MAX_ISSUES} issues`
}

const itemFor = (editor: Editor, issue: Issue): HTMLElement => {
  const { line = 1, column = 1, path, message } = issue
  const button = element(
    'button',
    { type: 'button' },
    element('span', { class: 'place' }, `${line}:${column}`),
    ' ',
    path.length ? element('code', {}, brief(formatPath(path))) : '',
    ` ${message}`,
  )
  button.addEventListener('click', () => editor.goTo(issue))
  return element('li', {}, button)
}

/** Marks the issues in the text, and lists them below it. An empty text is no fault. */
export const showIssues = (editor: Editor, found: readonly Issue[]): void => {
  const issues = found.filter(({ code }) => code !== 'empty')
  editor.mark(issues)
  byId('issues').replaceChildren(...issues.map((issue) => itemFor(editor, issue)))
  if (issues.length) showVerdict('bad', summaryOf(issues))
  else if (found.length) showVerdict('plain', 'Paste JSON, drop a file, or take the demo')
  else showVerdict('good', 'The codec accepts this text')
}
