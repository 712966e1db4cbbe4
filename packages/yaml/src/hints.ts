import { type Finding, show } from '@unmarshal/core/extend'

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
