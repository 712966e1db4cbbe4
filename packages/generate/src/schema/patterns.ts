import { createContext, Script } from 'node:vm'

const ESCAPE = /\\./gsu
/** An escape, a class, a quantifier in braces (`{,3}` is Python's), or a bracket that is none of those. */
const PIECE = /\\[pPu]\{[\w=]*\}|\\.|\[(?:\\.|[^\]\\])*\]?|\{(?:\d+,?\d*|,\d+)\}|[{}\]]/gsu
/** Inside a class: an escape, or a hyphen beside a set such as `\w`, which makes no range. */
const CLASS_PIECE = /\\.|(?<=[^\\]\\[dsw])-(?!\])|(?<!^\[\^?)-(?=\\[dsw])/gisu
/** `[[:alpha:]]`, `[a[b]]` and `[]a]` are each one class elsewhere, and end at their first `]` in JavaScript. */
const ENDS_EARLY = /^\[\^?\]|.\[/s

/** The `u` flag allows a backslash only before a character that has a meaning. */
const unescaped = (piece: string): string => piece.replace(/^\\([^a-z\d^$\\.*+?()[\]{}|/])$/iu, '$1')

/** Respells what other engines read as plain characters, and the `u` flag refuses: `\_`, `[\w-.]`, a lone `{`. */
const respelled = (source: string): string => {
  let mayBeInClass = false
  return source.replace(PIECE, (piece) => {
    if (piece.startsWith('[')) {
      mayBeInClass ||= ENDS_EARLY.test(piece.replace(ESCAPE, '_'))
      return piece.replace(CLASS_PIECE, (part) => (part.endsWith('-') ? '\\-' : unescaped(part)))
    }
    if (piece === ']' && mayBeInClass) return piece
    return piece.length === 1 ? `\\${piece}` : unescaped(piece)
  })
}

/** Always with the `u` flag. Without it, `\p{L}`, `\A` and the like would compile, but as plain letters. */
export const compilePattern = (source: string): RegExp | undefined => {
  for (const spelling of [source, respelled(source)])
    try {
      return new RegExp(spelling, 'u')
    } catch {}
  return undefined
}

/** `undefined` where it is not known. */
export type Matcher = (pattern: RegExp, text: string) => boolean | undefined

/** A pattern from a schema may backtrack for years. After the first that takes a second, none is tried. */
export const guardedMatcher = (): Matcher => {
  const [context, script] = [createContext(), new Script('pattern.test(text)')]
  let hasGivenUp = false
  return (pattern, text) => {
    try {
      return hasGivenUp
        ? undefined
        : script.runInContext(Object.assign(context, { pattern, text }), { timeout: 1000 })
    } catch {
      hasGivenUp = true
      return undefined
    }
  }
}
