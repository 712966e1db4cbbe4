import type { Description } from '../../ground/description.ts'
import type { Attempt, Run } from '../../ground/run.ts'
import { kindOf } from '../../ground/values.ts'
import { formatPath, show } from '../../words/show.ts'

const MAX_REASON = 120

export const expectedOf = (members: readonly Description[]): string =>
  [...new Set(members.map((member) => member.expected))].join(' or ')

/**
 * Reports why no member fits. A member is out if it refused the input as a whole or by a literal field;
 * of those left, one that finds none of its keys missing is more likely. If one remains, its issues are the answer.
 */
export const reportUnion = (
  members: readonly Description[],
  attempts: Attempt[],
  input: unknown,
  run: Run,
): unknown => {
  const { length } = run.path
  const lacks = (codes: string[], depth: number) => (attempt: Attempt) =>
    !attempt.findings.some(({ code, path }) => path.length === length + depth && codes.includes(code))
  const fitting = attempts.filter(lacks(['invalid_type', 'invalid_value', 'missing'], 0))
  const possible = fitting.filter(lacks(['invalid_value'], 1))
  const likely = possible.length > 1 ? possible.filter(lacks(['missing'], 1)) : possible
  if (likely.length === 1) return run.adopt(likely[0])

  const reasons = fitting.flatMap(({ findings }) =>
    findings.slice(0, 1).map(({ path, message }) => {
      const place = formatPath(path.slice(length, length + MAX_REASON)).replace(/^\$\.?/, '')
      const reason = place ? `${place}: ${message}` : message
      return reason.length > MAX_REASON ? `${reason.slice(0, MAX_REASON)}…` : reason
    }),
  )
  const message = reasons.length
    ? `expected a match for one member of the union, got ${show(input)} (${reasons.join('; or ')})`
    : `expected ${expectedOf(members)}, got ${show(input)}`
  return run.report(input === undefined ? 'missing' : 'no_match', message, input, {
    params: {
      reasons,
      expected: members.map(({ expected }) => expected.replace(/^an? /, '')).join(' or '),
      received: kindOf(input),
    },
  })
}
