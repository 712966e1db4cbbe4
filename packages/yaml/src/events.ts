import { EVENT_ID, type Event, parseEvents, YAMLException } from 'js-yaml'
import { lineEndOf, lineStartOf } from './tokens.ts'

/** Why js-yaml gave up, in its own words, and the offset at which it did. */
export interface ParserError {
  readonly reason: string
  readonly at: number
}

/** js-yaml recurses. This stays well within the stack, also inside other codecs. */
export const MAX_NESTING = 600

/** What YAML does not allow in its text. Other parsers let it pass in scalars, and some write it. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const UNPRINTABLE = /[\0-\x08\v\f\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff\p{Cs}]/gu

/** U+FEFF and a percent sign at the start of a line, which js-yaml takes for a directive. Our first release wrote keys so. */
const MARK_IN_TEXT = /\ufeff(?=%(?!YAML +\d\.|TAG +!))(?<=\n.)/g

/** A closing bracket at the start of a line, as in `a: [\n  1\n]`. */
const CLOSER = /[\]}](?<=\n *.)/g

/** The `|` or `>` that starts a block scalar, with its indicators, in a line of text. */
export const BLOCK_HEADER: RegExp = /(?<=^|[ \t])[|>][+-]?([1-9])?[+-]?(?=[ \t]+#|\s*$)/

const OFFSETS = ['start', 'valueStart', 'valueEnd', 'anchorStart', 'anchorEnd', 'tagStart', 'tagEnd']

/** js-yaml checks a tag with a regular expression, which overflows its stack on a word that is several times this long. */
const LONG_WORD = 1_000_000

const eventsOf = (text: string): Event[] | ParserError => {
  try {
    // js-yaml counts a few more levels than there are collections. The exact limit is applied to the events.
    return parseEvents(text, { maxDepth: MAX_NESTING + 8 })
  } catch (error) {
    if (error instanceof YAMLException) return { reason: error.reason, at: error.mark?.position ?? 0 }
    for (const { 0: word, index } of error instanceof RangeError ? text.matchAll(/\S+/g) : [])
      if (word.length > LONG_WORD) return { reason: 'the tag is too long', at: index }
    throw error
  }
}

/** How many of these ascending numbers are below `limit`. */
const countBelow = (numbers: readonly number[], limit: number): number => {
  let [low, high] = [0, numbers.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (numbers[middle] < limit) low = middle + 1
    else high = middle
  }
  return low
}

const DEFICIENT = 'deficient indentation'

/** The first line of a block scalar sets its indentation, so a bracket there must stay where it is. */
const startsBlock = (text: string, at: number): boolean => {
  let end = at
  while (end > 0 && ' \t\r\n'.includes(text[end - 1])) end--
  return BLOCK_HEADER.test(text.slice(lineStartOf(text, end), end))
}

/**
 * People close a flow collection under its key, as in JSON. The standard wants that bracket one space further in.
 * So the text is parsed with that space, and the offsets are taken back to the text as it is.
 */
const withClosersIndented = (text: string): Event[] | ParserError => {
  const added: number[] = []
  const indented = text.replace(CLOSER, (closer, at: number) => {
    if (startsBlock(text, at)) return closer
    added.push(at + added.length)
    return ` ${closer}`
  })
  const back = (offset: number): number => offset - countBelow(added, offset)
  const events = eventsOf(indented)
  if (!Array.isArray(events)) return { ...events, at: back(events.at) }
  for (const event of events as unknown as Record<string, number>[])
    for (const name of OFFSETS) if (event[name] > 0) event[name] = back(event[name])
  return events
}

/**
 * In a document that is one block scalar, js-yaml counts the indicator in `|2` from column -1, as the standard's grammar
 * does. PyYAML, libyaml and the yaml package write and read it as counted from 0.
 */
const withRootIndent = (text: string, events: Event[]): Event[] => {
  const root = events[1]
  if (root?.type !== EVENT_ID.SCALAR || root.indent < 0 || root.valueStart < 0) return events
  const headerStart = lineStartOf(text, root.valueStart - 1)
  const [, digit] = BLOCK_HEADER.exec(text.slice(headerStart, lineEndOf(text, headerStart))) ?? []
  if (!digit) return events
  const isIndented = !new RegExp(`(^|\\n) {0,${Number(digit) - 1}}\\S`).test(
    text.slice(root.valueStart, root.valueEnd),
  )
  if (isIndented) root.indent = Number(digit)
  return events
}

/** The colon that starts the line after `? key`, with the spaces before it, where the key is too long to stand without `?`. */
const LONG_KEY = /(?<=\n)(?= +:(?: |$))(?<=^([ :-]*)\? .{1024,}\n) +:/gm

/** With `indent` above 2, our first release wrote the colon of a long key inside another too far in. No offset moves by this. */
const withColonsAligned = (text: string): string =>
  text.replace(LONG_KEY, (spaced, before: string) =>
    before.length < spaced.length ? `${' '.repeat(before.length)}:`.padEnd(spaced.length) : spaced,
  )

/** js-yaml takes the tab in `ports:\t[80]` for indentation. No offset moves by this. */
const withInnerTabsAsSpaces = (text: string): string =>
  text.replace(/\S.*/g, (line) => line.replaceAll('\t', ' '))

/** The events of a text, with their offsets in it. Scalars are to be taken from that text too. */
export const parse = (given: string): Event[] | ParserError => {
  const text = given.replace(UNPRINTABLE, '\ufffd').replace(MARK_IN_TEXT, '\ufffd')
  const events = eventsOf(text)
  if (Array.isArray(events)) return withRootIndent(text, events)
  const { at } = events
  const isDeficient = events.reason === DEFICIENT
  const mended = isDeficient ? withInnerTabsAsSpaces(text) : text[at] === ':' ? withColonsAligned(text) : text
  if (mended !== text) return parse(mended)
  return isDeficient && /[\]}]/.test(text.charAt(at)) ? withClosersIndented(text) : events
}
