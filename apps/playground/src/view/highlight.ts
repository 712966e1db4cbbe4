import { Decoration, type DecorationSet, type EditorView, ViewPlugin } from '@codemirror/view'
import { element } from './dom.ts'

const STRING = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"/

/** The name of each group is a class. */
const TOKENS = new RegExp(
  Object.entries({
    comment: /\/\/.*|\/\*[\s\S]*?\*\//,
    key: new RegExp(String.raw`(?:${STRING.source}|[\w$]+)(?=\??:)`),
    string: STRING,
    keyword: /(?:import|export|from|as|const|type|typeof|interface|extends|new)\b/,
    constant: /-?\d[\w.+-]*|(?<!\.)(?:true|false|null|undefined)\b/,
    call: /[\w$]+(?=[(<])/,
    word: /[\w$]+/,
  })
    .map(([name, { source }]) => `(?<${name}>${source})`)
    .join('|'),
  'g',
)

/** Enough of a lexer to colour JSON, and the little of TypeScript that codecs and values are written in. */
const tokensOf = (code: string): { kind: string; from: number; to: number }[] =>
  Array.from(code.matchAll(TOKENS), ({ 0: text, index, groups = {} }) => ({
    kind: Object.keys(groups).find((name) => groups[name]) ?? '',
    from: index,
    to: index + text.length,
  }))

export const highlight = (code: string): DocumentFragment => {
  const fragment = new DocumentFragment()
  let end = 0
  for (const { kind, from, to } of tokensOf(code)) {
    fragment.append(code.slice(end, from), element('span', { class: kind }, code.slice(from, to)))
    end = to
  }
  fragment.append(code.slice(end))
  return fragment
}

/** In the midst of a huge line there is no telling whether a quote opens or closes, so such a stretch stays plain. */
const coloursOf = ({ visibleRanges, state }: EditorView): DecorationSet =>
  Decoration.set(
    visibleRanges
      .filter(({ from }) => state.doc.lineAt(from).from === from)
      .flatMap((range) =>
        tokensOf(state.sliceDoc(range.from, range.to)).map(({ kind, from, to }) =>
          Decoration.mark({ class: kind }).range(range.from + from, range.from + to),
        ),
      ),
  )

/** Colours what an editor has in view. A real parser would work through all of a large text. */
export const colours = ViewPlugin.define(
  (view) => ({
    set: coloursOf(view),
    update({ docChanged, viewportChanged }) {
      if (docChanged || viewportChanged) this.set = coloursOf(view)
    },
  }),
  { decorations: ({ set }) => set },
)
