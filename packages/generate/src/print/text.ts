// Where text from the input becomes source. Whatever it holds, it stays a string, a key or a comment.
import { printable } from '@unmarshal/core/extend'
import type { Code, Comments } from './code.ts'

export const WIDTH = 100

export const quote = (text: string): string => `'${printable(text.replace(/['\\]/g, '\\$&'))}'`

export const typeKey = (key: string): string => (/^[a-z_$][\w$]*$/i.test(key) ? key : quote(key))

/** In an object literal, `__proto__:` would set the prototype. */
export const valueKey = (key: string): string => (key === '__proto__' ? `[${quote(key)}]` : typeKey(key))

export const scalarText = (value: (Code & { kind: 'scalar' })['value']): string => {
  if (typeof value === 'string') return quote(value)
  if (typeof value === 'bigint') return `${value}n`
  if (value instanceof Uint8Array) return `new Uint8Array(${value.length ? `[${value.join(', ')}]` : ''})`
  if (!(value instanceof RegExp)) return String(value)
  // The compiler checks a literal, and refuses escapes and group syntax that JavaScript takes.
  const isPlain =
    printable(value.source) === value.source &&
    !/\\[^bBdDsSwWnrt.\\/()[\]{}^$*+?|]|\(\?[^:=!]|\\[dws]-|-\\[dws]/i.test(value.source)
  return isPlain ? String(value) : `new RegExp(${quote(value.source)}${value.flags && `, '${value.flags}'`})`
}

/** The lines of a comment. An `@` that starts a word would make a tag, or a directive such as `@ts-ignore`. */
const commentLines = (text: string, room: number): string[] =>
  text
    .trim()
    .split(/\r\n?|\n/)
    .map((line) => printable(line.replaceAll('\t', '  ').trimEnd()))
    .map((line) => line.replaceAll('*/', '*\\/').replace(/(?<![\p{L}\p{N}\\])@(?=[a-z])/giu, '\\@'))
    .flatMap((line) => (/^[ |]/.test(line) ? line : wrap(line, room)))

const wrap = (line: string, room: number): string[] => {
  const lines: string[] = []
  for (const word of line.split(' ')) {
    const last = lines.at(-1)
    if (last !== undefined && last.length + word.length < room) lines[lines.length - 1] = `${last} ${word}`
    else lines.push(word)
  }
  return lines
}

/** Whole lines, each with its margin and its line end. */
export const commentsText = ({ doc, deprecated, remarks = [] }: Comments, margin: string): string => {
  const room = Math.max(WIDTH - margin.length - 3, 40)
  const lines = [...(doc?.trim() ? commentLines(doc, room) : []), ...(deprecated ? ['@deprecated'] : [])]
  const block =
    lines.length === 1 && lines[0].length + 4 <= room
      ? [`/** ${lines[0]} */`]
      : lines.length
        ? ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */']
        : []
  const notes = remarks.flatMap((remark) => commentLines(remark, room)).map((line) => `// ${line}`)
  return [...notes, ...block].map((line) => `${margin}${line}\n`).join('')
}
