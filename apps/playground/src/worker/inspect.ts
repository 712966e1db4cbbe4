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
  const label = (key: string): string => (/^[a-z_$][\w$]{0,63}$/i.test(key) ? key : quote(key))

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
    const line = parts.join(', ')
    const fits = indent.length + line.length <= WIDTH && !line.includes('\n')
    const body = fits
      ? isList || !line
        ? line
        : ` ${line} `
      : `\n${inner}${parts.join(`,\n${inner}`)}\n${indent}`
    return isList ? `[${body}]` : `{${body}}`
  }

  const text = write(root, '')
  return { text, isCut }
}
