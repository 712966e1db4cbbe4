import { refuseToEncode, show } from '@unmarshal/core/extend'
import { type Fault, type Format, nestsDeeperThan, verbatimTextOf } from '@unmarshal/core/format'
import type { JsonOptions } from './options.ts'
import { walk } from './syntax/walk.ts'

/** Throws unless a text is one value that could be read back with these options. */
export const requireJson = (text: string, { relaxed, nonFinite }: JsonOptions): string => {
  const faultOf = (json: string): Fault | undefined =>
    walk(json, { maxDepth: Infinity, relaxed, nonFinite }, { value: () => false })
  // A comment at its end would swallow what follows.
  const fault = faultOf(text) ?? (relaxed ? faultOf(`[${text}]`) : undefined)
  return fault ? refuseToEncode(`${show(text)} is not JSON (${fault.message})`) : text
}

/** The text of a value that `JSON.stringify` cannot write. */
const ownTextOf = (value: unknown, options: JsonOptions): string | undefined => {
  if (
    typeof value === 'bigint' ||
    (options.nonFinite && typeof value === 'number' && !Number.isFinite(value))
  )
    return String(value)
  const text = verbatimTextOf(value)
  return text === undefined ? undefined : requireJson(text, options)
}

/** Writes a marked string for each value with a text of its own, and then puts those texts in their places. */
const withOwnTexts = (wire: unknown, options: JsonOptions, mark = '#text'): string | undefined => {
  const texts: string[] = []
  function marking(this: Record<string, unknown>, key: string, value: unknown): unknown {
    // `value` has been through any `toJSON` that a program gave to bigints.
    const text = ownTextOf(this[key], options)
    if (text === undefined) return value
    texts.push(text)
    return mark
  }
  const parts = JSON.stringify(wire, marking, options.indent)?.split(`"${mark}"`)
  // A string of the user's looked like one of ours.
  if (parts && parts.length !== texts.length + 1) return withOwnTexts(wire, options, mark + mark)
  return parts?.map((part, index) => part + (texts[index] ?? '')).join('')
}

/** `JSON.stringify` throws for a cycle, and for a depth that the stack cannot hold. Both go deeper than this. */
const MAX_LEVELS = 1000

export const stringify: Format<JsonOptions>['write'] = (wire, { options, hasExact, hasText }) => {
  let text: string | undefined
  try {
    if (!hasExact && !hasText && !options.nonFinite) text = JSON.stringify(wire, undefined, options.indent)
  } catch {
    // There may be a bigint under `unknown` or a foreign codec. Any other error comes again.
  }
  try {
    text ??= withOwnTexts(wire, options)
  } catch (error) {
    if (nestsDeeperThan(wire, MAX_LEVELS)) refuseToEncode('nested too deep for JSON.stringify, or cyclic')
    throw error
  }
  return text ?? refuseToEncode(`JSON cannot hold ${show(wire)}`)
}
