import { printable } from '@unmarshal/core/extend'

const MAX_LINES = 300
const MAX_TEXT = 200
const WIDTH = 60

export interface Inspection {
  readonly text: string
  readonly isCut: boolean
}

/** The start of a decoded value, written as JavaScript, so that dates and bigints show for what they are. */
export const inspect = (root: unknown): Inspection => {
  let room = MAX_LINES
  let isCut = false

  const quote = (text: string): string => {
    isCut ||= text.length > MAX_TEXT
    return printable(JSON.stringify(text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text))
  }
  const label = (key: string): string => {
    // In a literal, only the computed form makes this a key.
    if (key === '__proto__') return '["__proto__"]'
    return /^[a-z_$][\w$]{0,63}$/i.test(key) ? key : quote(key)
  }

  const write = (value: unknown, indent: string): string => {
    if (typeof value === 'string') return quote(value)
    if (typeof value === 'bigint') return `${value}n`
    if (typeof value !== 'object' || !value) return String(value)
    if (value instanceof Date) return `new Date("${value.toISOString()}")`
    const isList = Array.isArray(value)
    const keys = Object.keys(value)
    const inner = `${indent}  `
    const parts: string[] = []
    for (const key of keys) {
      if (room-- <= 0) break
      parts.push((isList ? '' : `${label(key)}: `) + write(Reflect.get(value, key), inner))
    }
    if (parts.length < keys.length) {
      isCut = true
      parts.push(`/* ${(keys.length - parts.length).toLocaleString('en')} more */`)
    }
    const [open, close] = isList ? '[]' : '{}'
    const line = parts.join(', ')
    if (indent.length + line.length > WIDTH || line.includes('\n'))
      return `${open}\n${inner}${parts.join(`,\n${inner}`)}\n${indent}${close}`
    return isList || !line ? open + line + close : `{ ${line} }`
  }

  const text = write(root, '')
  return { text, isCut }
}
