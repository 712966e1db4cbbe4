import { StateEffect, StateField, type Text } from '@codemirror/state'
import { Decoration, type DecorationSet, EditorView, WidgetType } from '@codemirror/view'
import type { Issue } from '@unmarshal/core'
import { element } from './dom.ts'

/** A longer line, as in minified text, would put a message far from its mark. */
const SHORT_LINE = 200
const TOKEN = /^(?:"(?:[^"\\]|\\.)*"?|[\w.+-]+|.)/u

class Message extends WidgetType {
  constructor(readonly text: string) {
    super()
  }
  override eq(other: Message): boolean {
    return other.text === this.text
  }
  toDOM(): HTMLElement {
    return element('div', { class: 'issue-message', 'aria-hidden': true }, this.text)
  }
}

/** The token at which an issue lies. At the end of a line, that is the character before. */
export const rangeOf = (doc: Text, { line = 1, column = 1 }: Issue): { from: number; to: number } => {
  const row = doc.line(Math.min(line, doc.lines))
  // The reader does not count a byte-order mark.
  const mark = line === 1 && doc.sliceString(0, 1) === '\ufeff' ? 1 : 0
  const from = Math.min(row.from + mark + column - 1, row.to)
  const token = TOKEN.exec(doc.sliceString(from, Math.min(row.to, from + SHORT_LINE)))
  return token ? { from, to: from + token[0].length } : { from: Math.max(row.from, from - 1), to: from }
}

const decorate = (doc: Text, issues: readonly Issue[]): DecorationSet =>
  Decoration.set(
    issues.flatMap((issue) => {
      const { from, to } = rangeOf(doc, issue)
      const line = doc.lineAt(from)
      const mark = Decoration.mark({ class: 'issue-mark', attributes: { title: issue.message } })
      const message = Decoration.widget({ widget: new Message(issue.message), block: true, side: 1 })
      return [
        ...(from < to ? [mark.range(from, to)] : []),
        ...(line.length <= SHORT_LINE ? [message.range(line.to)] : []),
      ]
    }),
    true,
  )

export const setIssues = StateEffect.define<readonly Issue[]>()

/** Marks move with the text as it is edited, until the next issues come. */
export const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (before, { effects, changes, newDoc }) =>
    effects.reduce(
      (set, effect) => (effect.is(setIssues) ? decorate(newDoc, effect.value) : set),
      before.map(changes),
    ),
  provide: (field) => EditorView.decorations.from(field),
})
