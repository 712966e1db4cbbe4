import type { Path } from '../ground/path.ts'
import { timeOf } from '../ground/values.ts'

const MAX_SHOWN = 40

/**
 * Escapes what a terminal would act on, or what would reorder a line: control characters,
 * line separators, bidirectional overrides and lone surrogates.
 *
 * @example
 * printable('a\nb') // => 'a\\nb'
 */
export const printable = (text: string): string =>
  // biome-ignore lint/suspicious/noControlCharactersInRegex: with `\p{Cc}`, loading this file would search all of Unicode
  text.replace(/[\0-\x1f\x7f-\x9f\ud800-\udfff\u2028-\u202e\u2066-\u2069]/gu, (char) =>
    char < ' ' ? JSON.stringify(char).slice(1, -1) : `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )

const cut = (text: string): string => (text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN)}…` : text)

/**
 * Words a value for a message: short, on one line, and without the contents of objects.
 *
 * @example
 * show([1, 2]) // => 'an array'
 */
export const show = (value: unknown): string => {
  if (value === undefined) return 'nothing'
  if (typeof value === 'string') return printable(JSON.stringify(cut(value)))
  if (typeof value !== 'object' || !value) return printable(cut(String(value)))
  const time = timeOf(value)
  if (time !== undefined) return new Date(time).toJSON() ?? 'an invalid date'
  return Array.isArray(value) ? 'an array' : 'an object'
}

/**
 * Writes a path as messages do.
 *
 * @example
 * formatPath([3, 'commit', 'x.y']) // => '$[3].commit["x.y"]'
 */
export const formatPath = (path: Path): string =>
  path.reduce<string>(
    (text, key) =>
      text + (typeof key === 'string' && /^[a-z_$][\w$]{0,63}$/i.test(key) ? `.${key}` : `[${show(key)}]`),
    '$',
  )
