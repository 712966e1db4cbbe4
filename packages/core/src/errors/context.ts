import type { Context, ContextEntry, Errors, ValidationError } from 'io-ts'
import type { Path } from '../description.ts'
import type { Finding, Issue } from './issue.ts'
import { formatPath, show } from './show.ts'

/** io-ts keys are strings, so our entries also carry the key as it was. */
type Entry = ContextEntry & { readonly step?: string | number }

type Wrapper = { readonly _tag?: string; readonly type?: Wrapper }

/** io-ts gives each member of a union or intersection an entry of its own, which is no place in the data. */
const hasMembers = ({ _tag = '', type }: Wrapper): boolean =>
  /Recursive|ReadonlyType|Exact|Refinement/.test(_tag)
    ? !!type && hasMembers(type)
    : /Union|Intersection/.test(_tag)

export const pathOf = (context: readonly Entry[]): Path =>
  context.flatMap(({ key, step }, index) => {
    const parent = context[index - 1]
    if (step !== undefined) return step
    if (!parent || hasMembers(parent.type as Wrapper)) return []
    return Array.isArray(parent.actual) && /^\d+$/.test(key) ? Number(key) : key
  })

/** Extends a context down to `path`, which starts with the context's own path. */
export const contextAt = (base: Context, path: Path, actual: unknown): Entry[] => {
  const context: Entry[] = [...base]
  const type = base.at(-1)?.type as Entry['type']
  for (let index = base.length > 1 ? pathOf(base).length : 0; index < path.length; index++) {
    const step = path[index]
    context.push({ key: String(step), type, actual: index === path.length - 1 ? actual : undefined, step })
  }
  return context
}

export const headline = ({ path, message, line, column }: Finding): string =>
  `${formatPath(path)}: ${message}${line ? ` (line ${line}, column ${column})` : ''}`

/** `PathReporter` prints an error's message alone, so the message holds the path. */
export const toErrors = (findings: readonly Finding[], base: Context): Errors =>
  findings.map((finding) => {
    const { value, path } = finding
    const message = headline(finding)
    return { value, context: contextAt(base, path, value), message, unmarshal: { finding, message } }
  })

export const toFinding = (
  error: ValidationError & { unmarshal?: { finding: Finding; message: string } },
): Finding => {
  const { value, context, message, unmarshal: ours } = error
  // A wrapper may have copied our error to give it another message.
  if (ours) return message === ours.message || !message ? ours.finding : { ...ours.finding, message }
  return {
    code: value === undefined ? 'missing' : 'invalid_type',
    path: pathOf(context),
    message: message ?? `expected ${context.at(-1)?.type.name}, got ${show(value)}`,
    value,
  }
}

/**
 * The issues in a Left, as data. It also reads the errors of plain io-ts codecs.
 *
 * @example
 * const result = c.array(c.int).decode(['1'])
 * c.isLeft(result) && c.issues(result.left) // => [{ code: 'invalid_type', path: [0], message: 'expected an integer, got "1"' }]
 */
export const issues = (errors: Errors): Issue[] =>
  errors.map((error) => {
    const { code, path, message, params, line, column } = toFinding(error)
    return Object.assign({ code, path, message }, params && { params }, line && { line, column })
  })
