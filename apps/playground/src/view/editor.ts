import { history, historyKeymap, standardKeymap } from '@codemirror/commands'
import { jsonLanguage } from '@codemirror/lang-json'
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language'
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import type { Issue } from '@unmarshal/core'
import { byId } from './dom.ts'
import { marks, rangeOf, setIssues } from './marks.ts'

const COLOURS = HighlightStyle.define([
  { tag: tags.propertyName, class: 'key' },
  { tag: tags.string, class: 'string' },
  { tag: [tags.number, tags.bool, tags.null], class: 'constant' },
])

const MINIFIED_LINE = 200

/** Indented text is easier to read with its lines whole, but minified text has to wrap. */
const wrapping = EditorView.contentAttributes.compute(['doc'], ({ doc }) => ({
  class: doc.length / doc.lines > MINIFIED_LINE ? 'cm-lineWrapping' : '',
}))

export interface Editor {
  text(): string
  replace(text: string): void
  mark(issues: readonly Issue[]): void
  goTo(issue: Issue): void
  focus(): void
}

/** `onChange` is told whether all of the text was replaced. The editor draws only what is in view, and leaves Tab to the page. */
export const createEditor = (onChange: (isWhole: boolean) => void): Editor => {
  const view = new EditorView({
    parent: byId('editor'),
    extensions: [
      lineNumbers(),
      highlightSpecialChars(),
      history(),
      keymap.of([...standardKeymap, ...historyKeymap]),
      jsonLanguage,
      syntaxHighlighting(COLOURS),
      placeholder('Paste JSON here, or drop a file'),
      marks,
      wrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'JSON text', 'aria-describedby': 'verdict' }),
      EditorView.updateListener.of(({ docChanged, changes, startState }) => {
        if (!docChanged) return
        let replaced = 0
        changes.iterChangedRanges((from, to) => {
          replaced += to - from
        })
        onChange(replaced === startState.doc.length)
      }),
    ],
  })
  return {
    text: () => view.state.doc.toString(),
    replace: (text) =>
      view.dispatch({
        changes: { from: 0, to: view.state.doc.length, insert: text },
        selection: { anchor: 0 },
        effects: setIssues.of([]),
        scrollIntoView: view.scrollDOM.scrollTop > 0,
      }),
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
