import { type Finding, show } from '@unmarshal/core/extend'
import { Fault } from '@unmarshal/core/format'

/** Advice for an unquoted scalar that YAML 1.2 reads otherwise than its writer may have thought. */
export const hintFor = (source: string, { code, message, value }: Finding): string => {
  if (
    !source ||
    !/^(invalid_type|invalid_value|no_match)$/.test(code) ||
    (typeof value === 'object' && value) ||
    value === undefined
  )
    return ''
  const [expected] = message.split(', got ')
  if (typeof value !== 'string')
    return /string|date-time|"/.test(expected) ? `; to make it a string, quote it: ${show(source)}` : ''
  if (/^(y|yes|on|n|no|off)$/i.test(source) && /boolean|true|false/.test(expected))
    return `; YAML 1.2 reads ${source} as a string, so write ${/^(y|yes|on)$/i.test(source)}`
  if (/^[-+]?(\d[\d.]*[_:][\d_:.]*|0b[01_]+)$/.test(source) && /number|integer/.test(expected))
    return '; YAML 1.2 has no underscores, colons or 0b in numbers, so write plain digits'
  return ''
}

const HTML = /^\s*<(?:!doctype|html|head|body|\?xml)/i

export const htmlFaultOf = (text: string): Fault | undefined =>
  HTML.test(text)
    ? new Fault(
        'syntax',
        'expected YAML, got HTML or XML; it may be an error page, so check the address and the status',
        text.indexOf('<'),
      )
    : undefined

/** A template's mark where a value, a key or a line starts. One inside a string does no harm. */
const TEMPLATE = /(?<=(?:^|\n|[:-] |[[,]) {0,99})\{[{%]/

/** The fault in other words, where the text is not meant to be read as YAML yet. */
export const withCause = (fault: Fault, text: string): Fault => {
  if (fault.code !== 'syntax' || fault.message.startsWith('unresolved tag')) return fault
  const fence = text.search(/(?<=^|\n) {0,3}```/)
  if (fence >= 0 && fence <= (fault.at as number) + 3)
    return new Fault('syntax', 'expected YAML, got a Markdown fence; take the text out of it', fence)
  const lineEnd = text.indexOf('\n', fault.at as number)
  const template = text.slice(0, lineEnd < 0 ? undefined : lineEnd).search(TEMPLATE)
  if (template < 0) return fault
  return new Fault(
    'syntax',
    'expected YAML, got a template with {{ … }} or {% … %}, as of Helm or Jinja; render it first, or quote the value',
    template,
    fault.path,
  )
}
