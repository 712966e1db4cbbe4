import { type Finding, show } from '@unmarshal/core/extend'
import { numeralOf } from './scalars.ts'

/** Returns advice for an unquoted scalar that YAML reads differently than its writer may have expected. */
export const hintFor = (source: string, { code, message, value }: Finding, version?: string): string => {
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
  if (version === '1.1')
    return numeralOf(source, false) && /number|integer/.test(expected)
      ? '; YAML 1.1 reads this spelling as a string, so write plain digits without a leading zero'
      : ''
  if (/^(y|yes|on|n|no|off)$/i.test(source) && /boolean|true|false/.test(expected))
    return `; YAML 1.2 reads ${source} as a string, so write ${/^(y|yes|on)$/i.test(source)}`
  if (/^[-+]?(\d[\d.]*[_:][\d_:.]*|0b[01_]+)$/.test(source) && /number|integer/.test(expected))
    return '; YAML 1.2 has no underscores, colons or 0b in numbers, so write plain digits'
  return ''
}
