import { printable } from '@unmarshal/core/extend'
import { Fault } from '@unmarshal/core/format'
import { EVENT_ID, type Event, parseEvents, YAMLException } from 'js-yaml'

/** js-yaml recurses. This stays well within the stack, also inside other codecs. */
export const MAX_NESTING = 600

/** What YAML does not allow in its text. Other parsers let it pass in scalars, and some write it. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const UNPRINTABLE = /[\0-\x08\v\f\x0e-\x1f\x7f-\x84\x86-\x9f\ufffe\uffff\p{Cs}]/gu

/** U+FEFF and a percent sign at the start of a line, which js-yaml takes for a directive. Our first release wrote keys so. */
const MARK_IN_TEXT = /\ufeff(?=%(?!YAML +\d\.|TAG +!))(?<=\n.)/g

/** A closing bracket at the start of a line, as in `a: [\n  1\n]`, unless that is the first line of a block scalar, which sets its indentation. */
const CLOSER = /(?<=\n *)(?=[\]}])(?<![|>][\d+-]{0,2}(?:[ \t]+#.*)?\s*)/g

const OFFSETS = ['start', 'valueStart', 'valueEnd', 'anchorStart', 'anchorEnd', 'tagStart', 'tagEnd']

const eventsOf = (text: string): Event[] | YAMLException => {
  try {
    // js-yaml counts a few more levels than there are collections. The exact limit is applied to the events.
    return parseEvents(text, { maxDepth: MAX_NESTING + 8 })
  } catch (error) {
    if (error instanceof YAMLException) return error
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

const faultOf = ({ reason }: YAMLException, at: number): Fault =>
  reason.startsWith('nesting exceeded')
    ? new Fault(
        'too_deep',
        `nested more than ${MAX_NESTING} levels deep, which is the most for YAML`,
        at,
        [],
        { max: MAX_NESTING },
      )
    : new Fault(
        'syntax',
        printable(reason.slice(0, 200)) +
          (reason === DEFICIENT ? '; or a quote or a bracket above is not closed' : ''),
        at,
      )

/**
 * People close a flow collection under its key, as in JSON. The standard wants that bracket one space further in.
 * So the text is parsed with that space, and the offsets are taken back to the text as it is.
 */
const withClosersIndented = (text: string): Event[] | Fault => {
  const added = [...text.matchAll(CLOSER)].map(({ index }, count) => index + count)
  const back = (offset: number): number => offset - countBelow(added, offset)
  const events = eventsOf(text.replace(CLOSER, ' '))
  if (events instanceof YAMLException) return faultOf(events, back(events.mark?.position ?? 0))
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
  const [, digit] = /[|>][+-]?([1-9])[+-]?\s*(?:#.*\s*)?$/.exec(text.slice(0, root.valueStart)) ?? []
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
export const parse = (given: string): Event[] | Fault => {
  const text = given.replace(UNPRINTABLE, '\ufffd').replace(MARK_IN_TEXT, '\ufffd')
  const events = eventsOf(text)
  if (!(events instanceof YAMLException)) return withRootIndent(text, events)
  const at = events.mark?.position ?? 0
  const isDeficient = events.reason === DEFICIENT
  const mended = isDeficient ? withInnerTabsAsSpaces(text) : text[at] === ':' ? withColonsAligned(text) : text
  if (mended !== text) return parse(mended)
  return isDeficient && /[\]}]/.test(text.charAt(at)) ? withClosersIndented(text) : faultOf(events, at)
}
