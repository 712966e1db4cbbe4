import type { FAILED } from '../ground/description.ts'
import type { Excerpt } from '../ground/issue.ts'
import type { Attempt, Run } from '../ground/run.ts'
import type { Fault } from './fault.ts'
import type { Parsed } from './format.ts'
import { finderFor, type Position, placeCounted } from './positions.ts'

/** The text that a value was read from, for the positions of its issues. */
export interface Origin {
  readonly text: string | Uint8Array
  /** `counted` is the position within the text, where that is known. */
  readonly positionAt: (offset: number, counted?: Position) => Position & { readonly excerpt: Excerpt }
}

/**
 * The origin for a string, or for UTF-8, whose offsets count bytes. `start` is its position, where it is a part of a longer text.
 * One origin serves all the documents of a text, and counts each line once if they come in order.
 *
 * @example
 * originOf('a\nb').positionAt(2).line // => 2
 */
export const originOf = (text: string | Uint8Array, start?: Position): Origin => {
  const count = finderFor(text, start)
  return {
    text,
    positionAt: (offset, counted) => (counted ? placeCounted(text, offset, counted, start) : count(offset)),
  }
}

const offsetOf = (text: string, { line, column }: Position): number => {
  let lineStart = 0
  for (let passed = 1; passed < line && text.includes('\n', lineStart); passed++)
    lineStart = text.indexOf('\n', lineStart) + 1
  return Math.min(lineStart + column - 1, text.length)
}

/** Without an origin, the fault's position is taken as it is. */
export const reportFault = (run: Run, fault: Fault, origin: Origin | undefined): typeof FAILED => {
  const { code, message, at, path, params, excerpt } = fault
  const text = origin?.text
  const offset = typeof at === 'number' ? at : typeof text === 'string' ? offsetOf(text, at) : undefined
  const place =
    origin && offset !== undefined
      ? origin.positionAt(offset)
      : { ...(typeof at === 'object' && at), ...(excerpt && { excerpt }) }
  return run.report(code, message, text ?? fault.value, { path, params, ...place })
}

/** Takes over the decode of a parsed text, with a line, a column and the format's hint for each of its issues. */
export const adoptLocated = (run: Run, attempt: Attempt, parsed: Parsed<never>, origin: Origin): unknown => {
  const findings = [...attempt.findings, ...attempt.asides.flatMap((deferred) => deferred.findings)]
  const spots = parsed.locate?.(
    findings.map((finding) => ({ ...finding, path: finding.path.slice(run.path.length) })),
    origin.text as never,
  )
  const located = new Map(
    (spots ?? [])
      .map((spot, index) => ({ ...spot, finding: findings[index] }))
      .sort((a, b) => a.offset - b.offset)
      .map(({ finding, offset, position, hint = '', cause, isShared }) => [
        finding,
        {
          ...finding,
          ...(!finding.wording && !finding.isSecret && (cause ?? { message: finding.message + hint })),
          ...(isShared && { isShared }),
          ...origin.positionAt(offset, position),
        },
      ]),
  )
  return run.adopt(attempt, (finding) => located.get(finding) ?? finding)
}
