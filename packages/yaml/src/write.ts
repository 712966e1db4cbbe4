import { isDictionary, refuseToEncode } from '@unmarshal/core/extend'
import { verbatimTextOf } from '@unmarshal/core/format'
import { MAX_NESTING } from './events.ts'
import type { YamlOptions } from './options.ts'
import { blockString, decimalText, inlineString, numberText } from './write-scalars.ts'

// A key on the line of its value may have 1,024 characters (YAML 1.2.2, section 7.4.2).
const MAX_KEY = 1000

/** A local tag, or a global one that is none of those that a reader resolves itself. */
const TAG =
  /^(![\w#;/?:@&=+$.~*'()%-]+|tag:(?!yaml\.org,2002:(null|bool|int|float|str|seq|map|set|omap|pairs|binary|timestamp|merge|value)$)[\w#;/?:@&=+$,.~*'()%-]+)$/

/** A value as JSON would see it, but that a `Map` is a mapping, and any other iterable a sequence. */
const simplified = (given: unknown): unknown => {
  const value =
    typeof Object(given).toJSON === 'function' && typeof given === 'object' ? (given as Date).toJSON() : given
  if (typeof value !== 'object' || !value || Array.isArray(value) || value instanceof Map) return value
  return Symbol.iterator in value ? [...(value as Iterable<unknown>)] : value
}

/** The text of a value that is no string and no collection. */
const scalarText = (value: unknown): string | undefined => {
  if (value == null) return 'null'
  if (typeof value === 'number') return numberText(value)
  if (typeof value === 'boolean' || typeof value === 'bigint') return String(value)
  if (typeof value === 'function' || typeof value === 'symbol')
    return refuseToEncode(`YAML cannot hold a ${typeof value}`)
  const digits = verbatimTextOf(value)
  return digits === undefined ? undefined : decimalText(digits)
}

const keyText = (key: unknown): string =>
  typeof key === 'string'
    ? inlineString(key)
    : (scalarText(key) ??
      refuseToEncode(`expected a key that is a scalar, got ${Array.isArray(key) ? 'an array' : 'an object'}`))

/** Whether a value is what a kept tag reads as. Where its `value` could not stand behind a tag, it is written as the object that it is. */
const isTagged = (value: unknown): value is { tag: string; value: unknown } => {
  if (!isDictionary(value) || Object.keys(value).sort().join() !== 'tag,value') return false
  const content = simplified(value.value)
  return (
    typeof value.tag === 'string' &&
    TAG.test(value.tag) &&
    !/%(?![\da-f]{2})/i.test(value.tag) &&
    scalarText(content) === undefined
  )
}

/** Writes a wire value in block style. */
export const write = (wire: unknown, { indent = 2, tags }: YamlOptions): string => {
  if (wire === undefined) refuseToEncode('YAML cannot hold an absent value')
  const step = ' '.repeat(indent)

  /** The members of a collection, one for each line, without the margin of the first. */
  const membersOf = (value: object, margin: string, depth: number): string[] => {
    if (depth >= MAX_NESTING) refuseToEncode(`nested more than ${MAX_NESTING} levels deep, or cyclic`)
    if (Array.isArray(value))
      return Array.from(value, (item) => `- ${node(item, `${margin}  `, '', depth + 1)}`)
    const entries = value instanceof Map ? [...value] : Object.entries(value)
    return entries
      .filter(([, item]) => item !== undefined)
      .map(([key, item]) => {
        // Psych merges a collection under `<<` even if the key is quoted, unless the key has this tag.
        const name = key === '<<' && typeof item === 'object' && item ? '!!str "<<"' : keyText(key)
        const text = node(item, margin + step, `\n${margin}${step}`, depth + 1)
        return `${name.length > MAX_KEY ? `? ${name}\n${margin}` : name}:${text[0] === '\n' ? '' : ' '}${text}`
      })
  }

  /** `margin` goes before each further line of the node, and `lead` before the first of a collection. */
  const node = (
    given: unknown,
    margin: string,
    lead: string,
    depth: number,
    mayBeTagged = tags === 'keep',
  ): string => {
    const value = simplified(given)
    if (typeof value === 'string') return blockString(value, margin || step) ?? inlineString(value)
    if (mayBeTagged && isTagged(value)) {
      const text = node(value.value, margin, `\n${margin}`, depth, false)
      return `${value.tag[0] === '!' ? value.tag : `!<${value.tag}>`}${text[0] === '\n' ? '' : ' '}${text}`
    }
    const scalar = scalarText(value)
    if (scalar !== undefined) return scalar
    const members = membersOf(value as object, margin, depth)
    return members.length ? lead + members.join(`\n${margin}`) : Array.isArray(value) ? '[]' : '{}'
  }

  return `${node(wire, '', '', 0)}\n`
}
