// Between our findings and the errors of io-ts, both ways.
import type { Context, ContextEntry, Errors, ValidationError } from 'io-ts'
import type { Cache } from '../ground/description.ts'
import type { Finding, Issue } from '../ground/issue.ts'
import { isSamePath, type Path } from '../ground/path.ts'
import { kindOf } from '../ground/values.ts'
import { formatPath, show } from '../words/show.ts'

/** io-ts keys are strings, so our entries also carry the key as it was. */
type Entry = ContextEntry & { readonly step?: string | number }

/**
 * io-ts gives each member of a union or intersection a numbered entry, which is no place in the data.
 * A codec around the union may hide its tag, but the member has still been given its parent's own input.
 */
const isMember = ({ key, actual }: Entry, parent: Entry): boolean =>
  /Union|Intersection/.test(Object(parent.type)._tag) ||
  (/^\d+$/.test(key) && Object.is(actual, parent.actual))

export const pathOf = (context: readonly Entry[]): Path =>
  context.flatMap((entry, index) => {
    const { key, step } = entry
    const parent = context[index - 1]
    if (step !== undefined) return step
    if (!parent || isMember(entry, parent)) return []
    return Array.isArray(parent.actual) && /^\d+$/.test(key) ? Number(key) : key
  })

/** Extends a context down to `path`, which starts with the context's own path. There, `codec` read `actual`. */
export const contextAt = (base: Context, path: Path, actual: unknown, codec?: Entry['type']): Entry[] => {
  const context: Entry[] = [...base]
  const type = base.at(-1)?.type as Entry['type']
  for (const step of path.slice(pathOf(base).length))
    context.push({ key: String(step), type, actual: undefined, step })
  if (context.length > base.length)
    Object.assign(context[context.length - 1], { type: codec ?? type, actual })
  return context
}

export const headline = ({ path, message, line, column }: Finding): string =>
  `${formatPath(path)}: ${message}${line ? ` (line ${line}, column ${column})` : ''}`

/** An error's context holds the whole input, which must not end up in a log or a response. */
function toJSON(this: ValidationError): Issue {
  return issues([this])[0]
}

/** The findings before `end` that lie at this path. Looking only at the last 100 keeps the work linear under a raised `maxIssues`. */
export const earlierAt = (path: Path, findings: readonly Finding[], end: number): Finding[] =>
  findings.slice(Math.max(end - 100, 0), end).filter((other) => isSamePath(other.path, path))

export const toErrors = (findings: readonly Finding[], base: Context): Errors =>
  findings.map((finding, index) => {
    const { value, path, codec, reader } = finding
    const context = contextAt(base, path, value, codec ?? (reader?.cache as Cache | undefined)?.codec)
    // A reporter takes errors with one path for a union's, and prints none where it finds no union.
    // So each further one at a place is numbered, as io-ts numbers the members of an intersection.
    const count = earlierAt(path, findings, index).length
    if (count) context.push({ ...context[context.length - 1], key: String(count), step: undefined })
    // `PathReporter` prints an error's message alone, so the message holds the path.
    const message = headline(finding)
    return { value, context, message, unmarshal: { finding, message }, toJSON }
  })

export const toFinding = (
  error: ValidationError & { unmarshal?: { finding: Finding; message: string } },
): Finding => {
  const { value, context, message, unmarshal: ours } = error
  // A wrapper may have copied our error to give it another message.
  if (ours)
    return message === ours.message || !message
      ? ours.finding
      : { ...ours.finding, message, wording: 'computed', isSecret: false }
  const codec = context.at(-1)?.type
  return {
    code: value === undefined ? 'missing' : 'invalid_type',
    path: pathOf(context),
    message: message ?? `expected ${codec?.name}, got ${show(value)}`,
    value,
    params: { expected: codec?.name, received: kindOf(value) },
    wording: message ? 'computed' : undefined,
    codec,
  }
}

/**
 * The issues in a Left, as data. It also reads the errors of plain io-ts codecs.
 *
 * @example
 * const result = c.array(c.int).decode(['1'])
 * c.isLeft(result) && c.issues(result.left)[0] // => { code: 'invalid_type', path: [0], message: 'expected an integer, got "1"', params: { expected: 'integer', received: 'string' } }
 */
export const issues = (errors: Errors): Issue[] =>
  errors.map((error) => {
    const { code, path, message, params, line, column } = toFinding(error)
    return Object.assign({ code, path, message }, params && { params }, line && { line, column })
  })
