// What is absent or empty in a form means different things, by what its place wants.

import { type Description, FAILED, isDictionary, isKind, once, type Run } from '@unmarshal/core/extend'
import { isRecordLike, withDelegates } from './layout.ts'
import { type Dialect, preparing } from './preparing.ts'
import { isFile, isRepeated } from './tree.ts'

/** Whether the test holds for the node, or for one that gets its input through wrappers, members and recursion. */
const reaches = (root: Description, test: (node: Description) => boolean): boolean =>
  withDelegates([root]).some(test)

const isNamed = (node: Description, name: string): boolean =>
  isKind(node, 'scalar', 'foreign') && node.name === name

const takesEmptyString = (node: Description): boolean =>
  isNamed(node, 'string') || node.name === 'unknown' || !!node.choices?.inputs.includes('')

/** Whether an empty string is a value of this codec, and so does not count as absent. */
export const keepsEmptyString = (node: Description): boolean => reaches(node, takesEmptyString)

/** A file input that was left empty sends a file without a name or bytes. */
const isEmptyFile = (input: unknown): boolean => isFile(input) && !input.size && !(input as File).name

/** Whether a field was sent, but left empty. */
export const isEmptyField = (input: unknown): boolean => input === '' || isEmptyFile(input)

/** Whether all the fields in a value were left empty. */
export const isBlank = (input: unknown): boolean =>
  input === undefined ||
  isEmptyField(input) ||
  ((isDictionary(input) || Array.isArray(input)) && Object.values(input).every(isBlank))

/** What stands for a required value that is not there. `wasSent`: it was there, but empty. */
const standIn = (inner: Description, { omitsUnticked }: Dialect, wasSent: boolean): unknown => {
  const isRequired = inner.admits('undefined') === false
  if (!isRequired) return undefined
  if (inner.admits('null')) return null
  if (omitsUnticked && reaches(inner, (node) => isNamed(node, 'boolean'))) return false
  // Each of its fields then reports its own absence.
  if (reaches(inner, (node) => isKind(node, 'struct'))) return inner.admits('object') ? {} : []
  // A variable that is not set is no empty list.
  if (!omitsUnticked && !wasSent) return undefined
  return inner.admits('array') ? [] : reaches(inner, isRecordLike) ? {} : undefined
}

/** A field or an item: what is empty there is absent, and what is absent may mean something. */
export const asPlace = (inner: Description, dialect: Dialect): Description => {
  const keepsEmpty = once(() => keepsEmptyString(inner))
  const mayBeLeftOut = once(() => inner.admits('undefined') === true || inner.admits('null') === true)

  const prepare = (input: unknown, run: Run): unknown => {
    if (input === undefined || isEmptyFile(input) || (input === '' && !keepsEmpty()))
      return standIn(inner, dialect, input !== undefined)
    // An optional group of fields that were all left empty.
    if (isDictionary(input) && mayBeLeftOut() && isBlank(input) && run.attempt(inner, input).value === FAILED)
      return standIn(inner, dialect, true)
    if (!isRepeated(input)) return input
    if (inner.admits('array') !== false) return [...input]
    return run.report('duplicate_key', `expected one value, got ${input.length}`, input, {
      params: { key: run.path.at(-1) },
    })
  }
  const admits: Description['admits'] = (kind) =>
    (kind === 'undefined' && standIn(inner, dialect, false) !== undefined) || inner.admits(kind)
  return preparing(inner, prepare, admits, (other) => asPlace(other, dialect))
}
