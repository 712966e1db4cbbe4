// Names the cause where a text is not meant to be read as YAML, or not yet. These are guesses, so they apply only after a failure.
import { Fault } from '@unmarshal/core/format'
import { type ParserError, parse } from './events.ts'
import { lineEndOf, lineStartOf } from './tokens.ts'

/** A syntax fault whose message quotes nothing of the text. Its `cause` param says so, and `sensitive` then leaves the message. */
export const namedFault = (cause: string, message: string, at: number, path?: Fault['path']): Fault =>
  new Fault('syntax', message, at, path, { cause })

/** The start of a page. A tag that a colon follows, as in `<body>: text`, is a key. */
const HTML = /^\s*(?!<[^<>\n]*>:(?:\s|$))<(?:!doctype|html|head|body|\?xml)[\s>]/i

/** Returns the fault of a text that looks like HTML or XML. Such a text is often valid YAML too, as one long string. */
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

/** A line that opens a Markdown code block. An indented one may lie in a block scalar, and `~~~: 1` is a key. */
const FENCE = /^(```|~~~+[\w -]*$)/m

/** Returns the fault for a parser's error, if HTML, a Markdown fence or a template is to blame for it. */
export const blameParsing = ({ at }: ParserError, text: string): Fault | undefined => {
  const html = htmlFaultOf(text)
  if (html) return html
  const fence =
    text.startsWith('```', at) && !text.slice(lineStartOf(text, at), at).trim() ? at : text.search(FENCE)
  if (fence >= 0 && fence <= at + 3)
    return namedFault('fence', 'expected YAML, got a Markdown fence; take the text out of it', fence)
  const mark = lastMarkBefore(text, at)
  if (!mark) return undefined
  // A mark may lie in a string or a comment. It is to blame only if the parser gets further without the marks.
  const without = parse(rendered(text))
  return Array.isArray(without) || without.at > at ? templateFault(mark.index, []) : undefined
}

/** Rewords a fault in a text that parsed. `{{ x }}` does, as a mapping whose key is a mapping. */
export const blameBuilding = (fault: Fault, text: string): Fault => {
  const at = fault.at as number
  if (fault.code !== 'syntax') return fault
  const isTemplate =
    at > 0 && text.startsWith('{{', at - 1) && text.slice(at, lineEndOf(text, at)).includes('}}')
  return htmlFaultOf(text) ?? (isTemplate ? templateFault(at - 1, fault.path) : fault)
}
