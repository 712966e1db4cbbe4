import type { Origin } from '../model.ts'
import type { Code, Entry } from './code.ts'
import { commentsText, scalarText, valueKey, WIDTH } from './text.ts'

/** Gives the text that stands for an import, and notes that the module needs it. */
export type Importer = (from: Origin, name: string) => string

/** Whether code can open on its caller's line and close on another, as in `c.array(c.struct({` … `}))`. */
const canHug = (code: Code): boolean =>
  code.kind === 'object' ||
  code.kind === 'list' ||
  (code.kind === 'thunk' && canHug(code.body)) ||
  (code.kind === 'call' && huggedIn(code.args) >= 0)

/** Without parentheses, an object would be a block. */
const thunkText = (body: Code, text: string): string => `() => ${body.kind === 'object' ? `(${text})` : text}`

/** The argument that hugs: the first that can, if those before it are single words and those after it are short. */
const huggedIn = (args: readonly Code[]): number => {
  const isWord = (code: Code): boolean => ['scalar', 'local', 'import'].includes(code.kind)
  const isOptions = (code: Code): boolean =>
    code.kind === 'object' &&
    code.entries.length === 1 &&
    'value' in code.entries[0] &&
    isWord(code.entries[0].value)
  const index = args.findIndex((arg) => !isWord(arg))
  return index >= 0 && args.slice(index + 1).every(isOptions) && canHug(args[index]) ? index : -1
}

/** Gives a function that writes code on one line where that fits, and else breaks it as a formatter would. */
export const layoutWith = (imported: Importer): ((code: Code, margin: string, column: number) => string) => {
  const flatTexts = new Map<Code, string>()

  /** On one line. What cannot be so holds a line break, and never fits. */
  const flat = (code: Code): string => {
    const text = flatTexts.get(code) ?? flatten(code)
    flatTexts.set(code, text)
    return text
  }

  const flatEntry = (entry: Entry): string =>
    'propsOf' in entry
      ? `...${flat(entry.propsOf)}.props`
      : `${commentsText(entry, '')}${valueKey(entry.key)}: ${flat(entry.value)}`

  const flatten = (code: Code): string => {
    switch (code.kind) {
      case 'import':
        return imported(code.from, code.name)
      case 'local':
        return code.name
      case 'scalar':
        return scalarText(code.value)
      case 'call':
        return `${flat(code.callee)}(${code.args.map(flat).join(', ')})`
      case 'list':
        return `[${code.items.map(flat).join(', ')}]`
      case 'object':
        return code.isTall
          ? '\n'
          : code.entries.length
            ? `{ ${code.entries.map(flatEntry).join(', ')} }`
            : '{}'
      case 'thunk':
        return thunkText(code.body, flat(code.body))
    }
  }

  const entryLine = (entry: Entry, margin: string): string => {
    if ('propsOf' in entry) return `${margin}${flatEntry(entry)},\n`
    const start = `${margin}${valueKey(entry.key)}: `
    return `${commentsText(entry, margin)}${start}${layOut(entry.value, margin, start.length + 1)},\n`
  }

  /** `taken` is how much of the line is used by other text, before the code and after it. */
  const layOut = (code: Code, margin: string, taken: number): string => {
    const line = flat(code)
    if (taken + line.length <= WIDTH && !line.includes('\n')) return line
    const inner = `${margin}  `
    const lines = (items: readonly Code[]): string =>
      items.length
        ? `\n${items.map((item) => `${inner}${layOut(item, inner, inner.length + 1)},\n`).join('')}${margin}`
        : ''
    if (code.kind === 'list') return `[${lines(code.items)}]`
    if (code.kind === 'object' && code.entries.length)
      return `{\n${code.entries.map((entry) => entryLine(entry, inner)).join('')}${margin}}`
    if (code.kind === 'thunk') return thunkText(code.body, layOut(code.body, margin, taken + 6))
    if (code.kind !== 'call') return line
    const hugged = huggedIn(code.args)
    if (hugged < 0) return `${flat(code.callee)}(${lines(code.args)})`
    const start = `${flat(code.callee)}(${code.args
      .slice(0, hugged)
      .map((arg) => `${flat(arg)}, `)
      .join('')}`
    const end = `${code.args
      .slice(hugged + 1)
      .map((arg) => `, ${flat(arg)}`)
      .join('')})`
    return `${start}${layOut(code.args[hugged], margin, taken + start.length + end.length)}${end}`
  }

  return layOut
}
