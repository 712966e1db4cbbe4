// JSON Schema reads a pattern with the `u` flag, so an astral character (one beyond U+FFFF, such as an emoji) is one
// character. To an expression without that flag it is two halves, and `.` or `[^a]` matches one half at a time.
// This file writes the pattern that accepts what such an expression does. For most, that is the source as it is.
import { type Alternatives, parseTerms, type Term } from './pattern-terms.ts'

/** Matches an astral character. In a validator that does not use the `u` flag, it matches nothing. */
const ASTRAL = '[^\\u0000-\\uffff]'

/** Syntax that compiles both ways but changes its meaning: surrogates, the escapes of the flag, and groups with flags. */
const CHANGES_MEANING = /[\ud800-\udfff]|\\(?:u\{|u[dD][89a-fA-F]|[pP])|\(\?[ims-]+:/

/** The highest count that is spelt out. The pattern grows exponentially with it. */
const MAX_SPELT_OUT = 8

/**
 * How a term that matches halves can share an astral character with a neighbour, when each has matched one half.
 * A `flexible` term, like `.*`, can give its half away or take the other one. A `growing` term, like `.+`, can only take
 * the other half. A `fixed` term, like `.{2}`, can do neither.
 */
type Sharing = 'flexible' | 'growing' | 'fixed'

/** The terms that may have matched the first half of a character just before some position. */
type Before = readonly Sharing[]

const canShare = (first: Sharing, second: Sharing): boolean =>
  first === 'flexible' ? second !== 'fixed' : first === 'growing' && second === 'flexible'

/** The source names no surrogate, so an atom matches either all halves or none. */
const matchesHalves = (term: Term | undefined): boolean =>
  term?.kind === 'atom' && new RegExp(term.source).test('\ud800')

const isFlexible = (term: Term | undefined): boolean =>
  matchesHalves(term) && term?.min === 0 && term.max === Infinity

const holdsHalves = (term: Term): boolean => matchesHalves(term) || term.body.flat().some(holdsHalves)

/** Spells out a run of `min` to `max` halves, given the patterns for a character that counts once and one that counts twice. */
const spellOut = (single: string, double: string, min: number, max: number): string => {
  if (max === 0) return ''
  if (max === Infinity && min <= 1) return `(?:${single}|${double})${min === 1 ? '+' : '*'}`
  const rest = (count: number): string => spellOut(single, double, min - count, max - count)
  return `(?:${single}${rest(1)}${max > 1 ? `|${double}${rest(2)}` : ''})${min > 0 ? '' : '?'}`
}

/** Where a sequence of terms stands. An edge is open if the match may start or end anywhere there. */
interface Context {
  readonly opensLeft: boolean
  readonly opensRight: boolean
  /** Inside a negative lookaround, accepting more strings makes the whole pattern accept fewer. */
  readonly isNegated: boolean
}

class Translation {
  /** False once the pattern might reject a string that the expression accepts. */
  isFaithful = true
  private readonly hasReferences: boolean

  constructor(source: string) {
    this.hasReferences = /\\[1-9k]/.test(source)
  }

  /** Translates a whole expression, or the body of a lookaround. */
  search(alternatives: Alternatives, context: Context): string {
    const [text, after] = this.choice(alternatives, context.opensLeft ? ['flexible'] : [], context)
    if (context.opensRight) this.meet(after, 'flexible')
    return text
  }

  private meet(before: Before, next: Sharing): void {
    this.isFaithful &&= before.every((previous) => canShare(previous, next))
  }

  private choice(alternatives: Alternatives, before: Before, context: Context): [string, Before] {
    const results = alternatives.map((terms) => this.sequence(terms, before, context))
    return [results.map(([text]) => text).join('|'), [...new Set(results.flatMap(([, after]) => after))]]
  }

  private sequence(terms: readonly Term[], start: Before, context: Context): [string, Before] {
    let [text, before] = ['', start]
    for (const [index, term] of terms.entries()) {
      const own = {
        ...context,
        opensLeft: context.opensLeft && index === 0,
        opensRight: context.opensRight && index === terms.length - 1,
      }
      const [piece, after] = matchesHalves(term)
        ? this.halves(term, before, own, isFlexible(terms[index - 1]) || isFlexible(terms[index + 1]))
        : this.other(term, before, own)
      text += piece
      before = term.min === 0 ? [...new Set([...before, ...after])] : after
    }
    return [text, before]
  }

  private halves(term: Term, before: Before, context: Context, isBesideFlexible: boolean): [string, Before] {
    const { source, quantifier, min } = term
    const atom = new RegExp(source, 'u').test('\u{10000}') ? source : `(?:${source}|${ASTRAL})`
    // At an open edge a longer run also holds a match. Beside `.*`, that neighbour matches the other half.
    const isOpen =
      context.opensLeft || context.opensRight || (isBesideFlexible && term.max === 1 && min === 1)
    const max = isOpen && term.max > 0 ? Infinity : term.max
    const sharing = max < Infinity ? 'fixed' : min > 0 ? 'growing' : 'flexible'
    this.meet(before, sharing)
    if (max === Infinity && min <= 1) return [atom + quantifier, [sharing]]
    if ((max === Infinity ? min : max) <= MAX_SPELT_OUT)
      return [spellOut(`(?!${ASTRAL})${source}`, ASTRAL, min, max), [sharing]]
    // A high upper bound is left to count code points, which only accepts more.
    this.isFaithful &&= min <= 1 && !context.isNegated
    return [atom + quantifier, [sharing]]
  }

  private other(term: Term, before: Before, context: Context): [string, Before] {
    const { source, quantifier } = term
    switch (term.kind) {
      case 'atom': {
        const atom = new RegExp(source, 'u').test('\u{10000}') ? `(?:(?!${ASTRAL})${source})` : source
        return [atom + quantifier, []]
      }
      case 'anchor':
        return [source, []]
      case 'reference':
        return [source + quantifier, before]
      case 'group':
        return this.group(term, before, context)
      default:
        return this.lookaround(term, before, context)
    }
  }

  private group(term: Term, before: Before, context: Context): [string, Before] {
    // A back reference could repeat half of a character.
    if (this.hasReferences && term.source !== '(?:' && holdsHalves(term)) this.isFaithful = false
    const inner = term.max > 1 ? { ...context, opensLeft: false, opensRight: false } : context
    const [text, after] = this.choice(term.body, before, inner)
    // In a repetition, the end of one turn meets the start of the next.
    if (term.max > 1 && after.length) this.choice(term.body, after, inner)
    return [`${term.source}${text})${term.quantifier}`, after]
  }

  private lookaround({ source, body }: Term, before: Before, context: Context): [string, Before] {
    const isBehind = source.startsWith('(?<')
    const isNegated = context.isNegated || source.endsWith('!')
    const inner = this.search(body, { opensLeft: isBehind, opensRight: !isBehind, isNegated })
    // A lookahead like `(?=.*a)` that holds between two halves also holds before the first. Others may hold only there.
    const canMoveLeft =
      source === '(?=' && !before.includes('growing') && body.every(([first]) => isFlexible(first))
    return [body.length ? `${source}${inner})` : source, canMoveLeft || !before.length ? before : ['fixed']]
  }
}

const compilesWithUnicodeFlag = (source: string): boolean => {
  try {
    return !!new RegExp(source, 'u')
  } catch {
    return false
  }
}

/**
 * Returns the JSON Schema pattern for an expression, or `undefined` if there is none. The pattern accepts every string
 * that the expression does. Where no exact pattern is found, it also accepts other strings that have an astral character.
 */
export const schemaPatternOf = ({ source, flags }: RegExp): string | undefined => {
  if (/[^dgu]/.test(flags)) return undefined
  if (flags.includes('u')) return source
  if (CHANGES_MEANING.test(source) || !compilesWithUnicodeFlag(source)) return undefined
  const translation = new Translation(source)
  const text = translation.search(parseTerms(source), { opensLeft: true, opensRight: true, isNegated: false })
  return translation.isFaithful ? text : `${source}|${ASTRAL}`
}
