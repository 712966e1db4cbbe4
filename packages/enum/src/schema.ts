import type { JsonSchema } from '@unmarshal/core/extend'
import type { SpellingOptions } from './options.ts'
import type { Spellings } from './spellings.ts'

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')

/** JSON Schema's patterns have no flags, so each letter lists its cases. */
const anyCase = (text: string): string =>
  Array.from(text.toLowerCase(), (char) => {
    const upper = char.toUpperCase()
    return upper !== char && upper.toLowerCase() === char ? `[${char}${upper}]` : escaped(char)
  }).join('')

/** `openTypes` are the types of which every value is taken. */
export const enumSchema = (
  { exact }: Spellings,
  { ignoreCase, trim }: SpellingOptions,
  openTypes: string[],
): JsonSchema => {
  const spellings = [...exact.keys()]
  const texts = spellings.filter((spelling) => typeof spelling === 'string')
  const others: JsonSchema[] = openTypes.map((type) => ({ type }))
  if ((ignoreCase || trim) && texts.length && !openTypes.includes('string')) {
    const space = trim ? '\\s*' : ''
    const choices = texts.map((text) => (ignoreCase ? anyCase : escaped)(trim ? text.trim() : text))
    others.push({ type: 'string', pattern: `^${space}(?:${choices.join('|')})${space}$` })
  }
  const listed = texts.length === spellings.length ? { type: 'string', enum: spellings } : { enum: spellings }
  return others.length ? { anyOf: [listed, ...others] } : listed
}
