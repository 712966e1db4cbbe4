import { history, historyKeymap, standardKeymap } from '@codemirror/commands'
import { Annotation, type EditorState, type Transaction } from '@codemirror/state'
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from '@codemirror/view'
import type { Issue } from '@unmarshal/core'
import { byId } from './dom.ts'
import { colours } from './highlight.ts'
import { marks, rangeOf, setIssues } from './marks.ts'

const MINIFIED_LINE = 200

/** Indented text is easier to read with its lines whole, but minified text has to wrap. */
const wraps = ({ doc }: EditorState): boolean => doc.length / doc.lines > MINIFIED_LINE

const replacesAll = ({ changes, startState }: Transaction): boolean => {
  let replaced = 0
  changes.iterChangedRanges((from, to) => {
    replaced += to - from
  })
  return replaced === startState.doc.length
}

const byPage = Annotation.define<true>()

export interface Editor {
  text(): string
  /** The user can undo this. It is not reported as an edit. */
  replace(text: string): void
  mark(issues: readonly Issue[]): void
  goTo(issue: Issue): void
  focus(): void
}

/** `onEdit` is told whether all of the text was replaced. The editor draws only what is in view, and leaves Tab to the page. */
export const createEditor = (onEdit: (isWhole: boolean) => void): Editor => {
  const view: EditorView = new EditorView({
    parent: byId('editor'),
    extensions: [
      lineNumbers(),
      highlightSpecialChars(),
      history(),
      keymap.of([...standardKeymap, ...historyKeymap]),
      colours,
      placeholder('Paste JSON here, or drop a file'),
      marks,
      EditorView.contentAttributes.compute(['doc'], (state) => ({
        class: wraps(state) ? 'cm-lineWrapping' : '',
      })),
      EditorView.contentAttributes.of({ 'aria-label': 'JSON text', 'aria-describedby': 'verdict' }),
    ],
    dispatchTransactions(transactions) {
      const state = transactions.at(-1)?.state ?? view.state
      // An update would judge what is in view by the heights from before the wrapping, and draw all of a huge line.
      if (wraps(state) === wraps(view.state)) view.update(transactions)
      else view.setState(state)
      const edits = transactions.filter((one) => one.docChanged && !one.annotation(byPage))
      if (edits.length) onEdit(edits.some(replacesAll))
    },
  })
  return {
    text: () => view.state.doc.toString(),
    replace(text) {
      view.scrollDOM.scrollTo(0, 0)
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: text },
        selection: { anchor: 0 },
        effects: setIssues.of([]),
        annotations: byPage.of(true),
      })
    },
    mark: (issues) => view.dispatch({ effects: setIssues.of(issues) }),
    goTo(issue) {
      const { from, to } = rangeOf(view.state.doc, issue)
      view.dispatch({
        selection: { anchor: from, head: to },
        effects: EditorView.scrollIntoView(from, { y: 'center' }),
      })
      view.focus()
    },
    focus: () => view.focus(),
  }
}
