import type { Errors } from 'io-ts'
import { headline, toFinding } from '../engine/errors.ts'
import type { Excerpt, Finding } from '../ground/issue.ts'
import { printable } from '../words/show.ts'

/** Options of `formatErrors`. */
export interface FormatOptions {
  /** Under each issue that came from text, also print its line with a caret. */
  readonly excerpts?: boolean
  /** How many terminal cells a text takes, to place the caret. By default one per character. */
  readonly width?: (text: string) => number
}

/** The path to a value that is too deep has hundreds of keys, and its start says enough. */
const shortened = (finding: Finding): Finding =>
  finding.code === 'too_deep' ? { ...finding, path: finding.path.slice(0, 16) } : finding

const drawExcerpt = ({ before, after }: Excerpt, width: (text: string) => number): string => {
  const [left, right] = [before, after].map((text) => printable(text.replaceAll('\t', ' ')))
  return `\n  ${left}${right}\n  ${' '.repeat(width(left))}^`
}

/**
 * Prints the errors of a Left, one line each.
 *
 * @example
 * const result = c.array(c.string).decode([null])
 * c.isLeft(result) && c.formatErrors(result.left) // => '$[0]: expected a string, got null'
 */
export const formatErrors = (
  errors: Errors,
  { excerpts, width = (text) => [...text].length }: FormatOptions = {},
): string =>
  errors
    .map(toFinding)
    .map(
      (finding) =>
        printable(headline(shortened(finding))) +
        (excerpts && finding.excerpt ? drawExcerpt(finding.excerpt, width) : ''),
    )
    .join('\n')
