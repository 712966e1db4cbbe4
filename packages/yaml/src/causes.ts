// Names the cause where a text is not meant to be read as YAML, or not yet.
import { Fault } from '@unmarshal/core/format'
import { parse } from './events.ts'

/** Its message quotes nothing of the text, which `cause` tells those who hide secrets. */
export const namedFault = (cause: string, message: string, at: number, path?: Fault['path']): Fault =>
  new Fault('syntax', message, at, path, { cause })

const HTML = /^\s*<(?:!doctype|html|head|body|\?xml)/i

export const htmlFaultOf = (text: string): Fault | undefined =>
  HTML.test(text)
    ? namedFault(
        'html',
        'expected YAML, got HTML or XML; it may be an error page, so check the address and the status',
        text.indexOf('<'),
      )
    : undefined

/** `{{ … }}`, `{% … %}` or `{# … #}`, to the end of its line at most. */
const MARK = /\{\{.*?(?:\}\}|$)|\{%.*?(?:%\}|$)|\{#.*?(?:#\}|$)/gm

/** The text as if it were rendered, with the same offsets: a line that is one mark is a comment, and any other mark a word. */
const rendered = (text: string): string =>
  text.replace(MARK, (mark, at: number) => {
    const isLine =
      /(^|\n) *$/.test(text.slice(Math.max(at - 200, 0), at)) &&
      !text.slice(at + mark.length, at + mark.length + 1).trim()
    return (isLine ? '#' : 'x').repeat(mark.length)
  })

const lastMarkBefore = (text: string, end: number): RegExpExecArray | undefined => {
  let last: RegExpExecArray | undefined
  for (const mark of text.matchAll(MARK)) {
    if (mark.index > end) break
    last = mark
  }
  return last
}

const templateFault = (at: number, path: Fault['path']): Fault =>
  namedFault(
    'template',
    'expected YAML, got a template with {{ … }} or {% … %}, as of Helm or Jinja; render it first, or quote the value',
    at,
    path,
  )

/** The parser's fault in other words, where a Markdown fence or a template is to blame. */
export const blameParsing = (fault: Fault, text: string): Fault => {
  if (fault.code !== 'syntax') return fault
  const at = fault.at as number
  // An indented fence may lie in a block scalar, where it does no harm.
  const fence = text.startsWith('```', at) ? at : text.search(/^(```|~~~)/m)
  if (fence >= 0 && fence <= at + 3)
    return namedFault('fence', 'expected YAML, got a Markdown fence; take the text out of it', fence)
  const mark = lastMarkBefore(text, at)
  // So may a mark, or in a string or a comment. It is to blame if the parser gets further without the marks.
  const without = mark && parse(rendered(text))
  return !mark || (without instanceof Fault && (without.at as number) <= at)
    ? fault
    : templateFault(mark.index, fault.path)
}

/** `{{ x }}` parses, as a mapping whose key is a mapping. */
export const blameBuilding = (fault: Fault, text: string): Fault => {
  const at = fault.at as number
  return fault.code === 'syntax' && at > 0 && text.startsWith('{{', at - 1)
    ? templateFault(at - 1, fault.path)
    : fault
}
