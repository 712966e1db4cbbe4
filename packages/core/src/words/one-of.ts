import type { Choices, FAILED } from '../ground/description.ts'
import type { Path } from '../ground/path.ts'
import type { Run } from '../ground/run.ts'
import { serialisable } from './params.ts'
import { show } from './show.ts'

const MAX_LISTED = 50

/** Edit distance, where swapping two neighbours is one edit. */
const distance = (a: string, b: string): number => {
  const rows = [Array.from({ length: b.length + 1 }, (_, column) => column)]
  for (let i = 1; i <= a.length; i++) {
    rows[i] = [i]
    for (let j = 1; j <= b.length; j++) {
      const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      rows[i][j] = Math.min(
        rows[i - 1][j] + 1,
        rows[i][j - 1] + 1,
        rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1),
        swap ? rows[i - 2][j - 2] + 1 : Infinity,
      )
    }
  }
  return rows[a.length][b.length]
}

/**
 * The candidate that a text is a near miss of, if any: for a "did you mean".
 *
 * @example
 * nearest('retrys', ['retries', 'delay']) // => 'retries'
 */
export const nearest = (input: string, candidates: readonly unknown[]): unknown => {
  const typed = input.trim().toLowerCase()
  let best: unknown
  let limit = Math.min(Math.floor(typed.length / 3), 3)
  for (const candidate of candidates) {
    const spelling = String(candidate).toLowerCase()
    if (candidate === undefined || Math.abs(spelling.length - typed.length) > limit) continue
    const edits = distance(typed, spelling)
    if (edits > limit) continue
    best = candidate
    limit = edits - 1
  }
  return best
}

/**
 * Words a list of allowed values.
 *
 * @example
 * oneOf(['a', 1]) // => 'one of "a", 1'
 */
export const oneOf = (values: readonly unknown[]): string => {
  if (values.length === 1) return show(values[0])
  const more = values.length > MAX_LISTED ? ` and ${values.length - MAX_LISTED} more` : ''
  return `one of ${values.slice(0, MAX_LISTED).map(show).join(', ')}${more}`
}

/** Reports an input that is none of the choices, with a "did you mean" for a near miss. */
export const reportChoice = (run: Run, choices: Choices, input: unknown, path: Path = []): typeof FAILED => {
  const allowed = choices.listed ?? choices.inputs
  const suggestion = typeof input === 'string' ? nearest(input, choices.inputs) : undefined
  const hint = suggestion === undefined ? '' : `; did you mean ${show(suggestion)}?`
  return run.report(
    input === undefined ? 'missing' : 'invalid_value',
    `expected ${oneOf(allowed)}, got ${show(input)}${hint}`,
    input,
    { path, params: serialisable(suggestion === undefined ? { allowed } : { allowed, suggestion }) },
  )
}
