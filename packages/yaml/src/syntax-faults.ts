// Turns the place at which the parser gave up into the cause, at the place of the mistake.
// No message here quotes the text, so all of them can be shown for a codec that has secrets.
import type { Fault } from '@unmarshal/core/format'
import { namedFault } from './causes.ts'
import type { ParserError } from './events.ts'
import { closerOf, type Scene, sceneOf } from './scene.ts'
import { lineEndOf, lineStartOf, type Token } from './tokens.ts'
import { isUnicodeSpace, misplacedSpaceIn, unicodeSpaceMessage } from './unicode-spaces.ts'

const spansLines = (text: string, from: number, to: number): boolean =>
  lineEndOf(text, from) < Math.min(to, text.length)

/** Returns the end of the indentation of the line that holds `at`. */
const contentStartOf = (text: string, at: number): number => {
  const lineStart = lineStartOf(text, at)
  return lineStart + text.slice(lineStart, at + 1).search(/[^ \t]/)
}

/** Whether the token before the place ends on the same line. */
const followsOnLine = ({ text, previous, at }: Scene): boolean =>
  !!previous && !spansLines(text, previous.end, at)

const isMissingColon = (reason: string): boolean => /^expected ':' after|multiline key/.test(reason)

const quoteName = (text: string, { start }: Token): string =>
  text[start] === '"' ? 'double quote' : 'single quote'

const unclosedQuote = (text: string, token: Token, advice = ''): Fault =>
  namedFault(
    'quote',
    `this ${quoteName(text, token)} is not closed; add the closing quote${advice}`,
    token.start,
  )

const insideQuotes = ({ text, at, reason, current }: Scene): Fault | undefined => {
  if (current?.kind !== 'quoted' || current.start >= at) return undefined
  const isEscape = /escape|hexadecimal/.test(reason)
  if (
    current.end === Infinity &&
    (!isEscape || spansLines(text, current.start, at + 1) || at === text.length)
  )
    return unclosedQuote(text, current)
  if (!isEscape) return unclosedQuote(text, current, ', or indent the lines that continue the string')
  const message = 'this backslash starts no valid escape; write a backslash as \\\\, or use single quotes'
  return namedFault('escape', message, text.lastIndexOf('\\', at - 1))
}

const unicodeSpaceAt = (text: string, at: number): Fault =>
  namedFault('space', unicodeSpaceMessage(text[at]), at)

const unicodeSpace = ({ text, at, reason, current, previous }: Scene): Fault | undefined => {
  for (const token of [previous, current]) {
    if (token?.kind !== 'plain') continue
    const source = text.slice(token.start, token.end)
    // On the first line of a value, such a space is a part of the text. It can do harm only at the start.
    const from = token.isValue && !isUnicodeSpace(source[0]) ? lineEndOf(source, 0) : 0
    const index = misplacedSpaceIn(source.slice(from))
    const isInvolved =
      token === current ? token.start <= at : !spansLines(text, token.end, at) || isMissingColon(reason)
    if (index >= 0 && isInvolved) return unicodeSpaceAt(text, token.start + from + index)
  }
  // After a quoted key, the parser stops behind the colon.
  return isUnicodeSpace(text.charAt(at)) ? unicodeSpaceAt(text, at) : undefined
}

const afterQuotes = (scene: Scene): Fault | undefined => {
  const { text, at, reason, previous, current } = scene
  if (previous?.kind !== 'quoted') return undefined
  const isFollowed = followsOnLine(scene) && !!current && !spansLines(text, at, current.start)
  // A quote that was left open ends at the next quote, which was meant to open another string.
  if (spansLines(text, previous.start, previous.end))
    return isFollowed || isMissingColon(reason) ? unclosedQuote(text, previous) : undefined
  if (!isFollowed || current.kind === 'indicator' || current.kind === 'close' || text[current.start] === ':')
    return undefined
  if (scene.bracket && current.start > previous.end) return undefined
  const escaped = text[previous.start] === '"' ? '\\"' : "''"
  const message = `unexpected text after the closing quote; quote the whole value, and write a quote inside it as ${escaped}`
  return namedFault('quote', message, current.start)
}

const tab = ({ text, at, reason, bracket }: Scene): Fault | undefined => {
  if (bracket && !(bracket.isClosed && reason.startsWith('deficient'))) return undefined
  const lineStart = lineStartOf(text, at)
  const index = /^[ ?-]*\t/.exec(text.slice(lineStart, at + 1))?.[0].length
  const tabAt = reason.startsWith('tab') && text[at] === '\t' ? at : index && lineStart + index - 1
  return tabAt === undefined
    ? undefined
    : namedFault('tab', 'a tab cannot be used for indentation; replace it with spaces', tabAt)
}

const reservedCharacter = ({ text, at, current, bracket }: Scene): Fault | undefined =>
  current?.start === at && (bracket ? '@`%|>#' : '@`%,').includes(text[at])
    ? namedFault(
        'character',
        'an unquoted value cannot start with this character; put the value in quotes',
        at,
      )
    : undefined

const insideBrackets = ({ text, at, reason, bracket, previous }: Scene): Fault | undefined => {
  if (!bracket) return undefined
  const [opener, closer] = [text[bracket.start], closerOf(text[bracket.start])]
  if (!bracket.isClosed)
    return namedFault('bracket', `this "${opener}" is not closed; add the closing "${closer}"`, bracket.start)
  if (reason.startsWith('deficient'))
    return namedFault(
      'indentation',
      'bad indentation; indent a line inside brackets further than their key',
      at,
    )
  const advice =
    text[at] === ',' ? 'expected a value before this comma' : `expected a comma or "${closer}" here`
  // Without its comma, an unquoted value runs on into the key on the next line.
  const hasRunOn =
    text[at] === ':' && previous?.kind === 'plain' && spansLines(text, previous.start, previous.end)
  return namedFault('comma', advice, hasRunOn ? contentStartOf(text, at) : at)
}

const missingColon = (text: string, key: Token): Fault => {
  const colon =
    key.kind === 'plain'
      ? text.slice(key.start, Math.min(key.end, lineEndOf(text, key.start))).indexOf(':')
      : -1
  if (colon >= 0) return namedFault('colon', 'expected a space after this colon', key.start + colon)
  if (text[key.start] === '-') return namedFault('dash', 'expected a space after this dash', key.start)
  return namedFault(
    'colon',
    'expected a colon after this key; if the line continues a value, indent it',
    key.start,
  )
}

const colon = (scene: Scene): Fault | undefined => {
  const { text, at, reason, previous, keySpace } = scene
  if (reason.startsWith('a whitespace character'))
    return namedFault('colon', 'expected a space after this colon', at - 1)
  if (!previous) return undefined
  if (isMissingColon(reason)) return missingColon(text, previous)
  if (text[at] !== ':' || !followsOnLine(scene)) return undefined
  if (!spansLines(text, previous.start, previous.end))
    return namedFault(
      'colon',
      'unexpected colon inside a value; quote the value, or check for bad indentation',
      at,
    )
  if (!previous.isValue) return missingColon(text, previous)
  if (keySpace !== undefined && !spansLines(text, keySpace, previous.start))
    return unicodeSpaceAt(text, keySpace)
  const message = 'bad indentation; this key is indented under a key that already has a value'
  return namedFault('indentation', message, contentStartOf(text, at))
}

const strayToken = (scene: Scene): Fault | undefined => {
  const { text, at, current, previous } = scene
  if (current?.start !== at) return undefined
  if (/^\.\.\.\s/.test(text.slice(lineStartOf(text, at), at)))
    return namedFault('text', 'expected nothing after the "..." that ends a document', at)
  if (current.kind === 'close')
    return namedFault('bracket', 'this bracket closes nothing; remove it, or put the value in quotes', at)
  if (text[at] === '-' && current.kind === 'plain' && !followsOnLine(scene))
    return missingColon(text, current)
  if (!followsOnLine(scene)) return undefined
  return current.kind === 'indicator' && text[at] === '-' && previous?.kind !== 'close'
    ? namedFault('dash', 'a list cannot start on this line; move it to the next line, or quote the value', at)
    : namedFault('text', 'unexpected text here; if it is a part of the value, quote the whole value', at)
}

/** The parser's reasons that are about one token. The fault lies at the start of that token. */
const BAD_TOKENS: readonly [reason: RegExp, cause: string, message: string][] = [
  [
    /directive|declared suffix|YAML version/,
    'directive',
    'this directive is not valid; expected "%YAML 1.2" or "%TAG !name! prefix", each once, and then "---"',
  ],
  [
    /^undeclared tag/,
    'tag',
    'no %TAG directive declares the handle of this tag; quote a string that starts with "!"',
  ],
  [
    /^duplication of|^alias node/,
    'tag',
    'a value can have only one tag and one anchor, and an alias can have neither',
  ],
  [/\btag\b/, 'tag', 'this tag is not valid; quote a string that starts with "!"'],
  [
    /^name of an/,
    'anchor',
    'expected the name of an anchor here; quote a string that starts with "&" or "*"',
  ],
  [
    /^repeat of|^bad explicit|^a line break/,
    'block',
    'the text of a block must start on the next line; quote a string that starts with "|" or ">"',
  ],
]

const badToken = ({ text, at, reason, current, previous }: Scene): Fault | undefined => {
  const [, cause, message] = BAD_TOKENS.find(([pattern]) => pattern.test(reason)) ?? []
  if (!cause || !message) return undefined
  if (cause === 'directive') return namedFault(cause, message, text.lastIndexOf('\n%', at - 2) + 1)
  if (cause === 'block' && isUnicodeSpace(text[at])) return unicodeSpaceAt(text, at)
  return namedFault(
    cause,
    message,
    (current && current.start <= at && previous?.end !== at ? current : previous)?.start ?? at,
  )
}

const indentation = ({ text, at, keySpace }: Scene): Fault =>
  keySpace === undefined
    ? namedFault(
        'indentation',
        'bad indentation; line this up with the other keys of its mapping, or the other items of its list',
        at,
      )
    : unicodeSpaceAt(text, keySpace)

/** The more specific causes come first. */
const CAUSES = [
  insideQuotes,
  badToken,
  unicodeSpace,
  afterQuotes,
  tab,
  reservedCharacter,
  insideBrackets,
  colon,
  strayToken,
]

export const syntaxFaultOf = (text: string, error: ParserError): Fault => {
  const scene = sceneOf(text, error)
  for (const cause of CAUSES) {
    const fault = cause(scene)
    if (fault) return fault
  }
  return indentation(scene)
}
