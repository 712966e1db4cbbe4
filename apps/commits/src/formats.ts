import { printable } from '@unmarshal/core/extend'
import stringWidth from 'string-width'
import type { Commit } from './commit.ts'
import type { Options } from './options.ts'

/** Turns commits into text as they come. */
export interface Format {
  add(commit: Commit): string
  end(): string
}

/** `JSON.stringify` leaves some characters raw that a terminal acts on. Their escapes are JSON too. */
const asJson = ({ sha, author, committer, message }: Commit, indent?: number): string[] =>
  JSON.stringify({ sha, author, committer, message }, null, indent).split('\n').map(printable)

const ndjson = (): Format => ({ add: (commit) => `${asJson(commit)}\n`, end: () => '' })

const jsonArray = (): Format => {
  let count = 0
  return {
    add: (commit) => `${count++ ? ',' : '['}\n  ${asJson(commit, 2).join('\n  ')}`,
    end: () => (count ? '\n]\n' : '[]\n'),
  }
}

// The first rows set the widths of the columns, so that a long input need not be held.
const SAMPLE = 200

const widthOf = (text: string): number => (/^[ -~]*$/.test(text) ? text.length : stringWidth(text))

const cellsOf = ({ sha, author, committer, signature, message }: Commit): string[] => {
  const [subject, ...body] = message.trim().split(/\r?\n/, 2)
  const reason = typeof signature === 'string' ? signature : (signature?.unknown ?? '')
  return [sha, author ?? '', committer ?? '', reason, body.length ? `${subject} …` : subject].map(printable)
}

const table = (): Format => {
  const waiting = [['SHA', 'AUTHOR', 'COMMITTER', 'SIGNATURE', 'MESSAGE']]
  let widths: number[] | undefined
  const flush = (): string => {
    widths ??= waiting[0].map((_, column) =>
      Math.min(Math.max(...waiting.map((row) => widthOf(row[column]))), 40),
    )
    const pad = (cell: string, column: number): string =>
      cell + ' '.repeat(Math.max((widths?.[column] ?? 0) - widthOf(cell), 0))
    return waiting
      .splice(0)
      .map((row) => `${row.map(pad).join('  ').trimEnd()}\n`)
      .join('')
  }
  return { add: (commit) => (waiting.push(cellsOf(commit)) > SAMPLE || widths ? flush() : ''), end: flush }
}

export const FORMATS: Record<Options['format'], () => Format> = { table, json: jsonArray, ndjson }
