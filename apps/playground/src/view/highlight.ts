import { element } from './dom.ts'

/** The name of each group is a class. */
const TOKENS = new RegExp(
  Object.entries({
    comment: /\/\/.*|\/\*[\s\S]*?\*\//,
    string: /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"/,
    key: /[\w$]+(?=\??:)/,
    keyword: /(?:import|export|from|as|const|type|typeof|interface|extends|new)\b/,
    constant: /-?\d[\w.+-]*|(?<!\.)(?:true|false|null|undefined)\b/,
    call: /[\w$]+(?=[(<])/,
    word: /[\w$]+/,
  })
    .map(([name, { source }]) => `(?<${name}>${source})`)
    .join('|'),
  'g',
)

/** Colours the little of TypeScript that codecs and values are written in. */
export const highlight = (code: string): DocumentFragment => {
  const fragment = new DocumentFragment()
  let end = 0
  for (const { 0: text, index, groups = {} } of code.matchAll(TOKENS)) {
    const kind = Object.keys(groups).find((name) => groups[name])
    fragment.append(code.slice(end, index), element('span', { class: kind }, text))
    end = index + text.length
  }
  fragment.append(code.slice(end))
  return fragment
}
