// What is absent or empty in a form means different things, by what its place wants.

import type { Path } from '@unmarshal/core'
import {
  type Description,
  describe,
  FAILED,
  isDictionary,
  isKind,
  mapParts,
  once,
  type Run,
  type Source,
  setKey,
} from '@unmarshal/core/extend'
import { shapeOf } from '@unmarshal/core/format'
import { type Dialect, preparing } from './preparing.ts'
import { isFile, isRepeated } from './tree.ts'

/** Whether the test holds for something that gets the node's own input: through wrappers, members and recursion. */
const reaches = (root: Description, test: (node: Description) => boolean): boolean => {
  const nodes = new Set([root])
  for (const node of nodes)
    for (const [path, part] of node.reads?.().at ?? []) if (!path.length) nodes.add(part)
  return [...nodes].some(test)
}

const isNamed = (node: Description, name: string): boolean =>
  isKind(node, 'scalar', 'foreign') && node.name === name

const takesEmptyString = (node: Description): boolean =>
  isNamed(node, 'string') || node.name === 'unknown' || !!node.choices?.inputs.includes('')

/** A file input that was left empty sends a file without a name or bytes. */
const isEmptyFile = (input: unknown): boolean => isFile(input) && !input.size && !(input as File).name

const isBlank = (input: unknown): boolean =>
  input === undefined ||
  input === '' ||
  isEmptyFile(input) ||
  (isDictionary(input) && Object.values(input).every(isBlank))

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
  return inner.admits('array') ? [] : reaches(inner, (node) => isKind(node, 'record')) ? {} : undefined
}

/** A field or an item: what is empty there is absent, and what is absent may mean something. */
export const asPlace = (inner: Description, dialect: Dialect): Description => {
  const keepsEmpty = once(() => reaches(inner, takesEmptyString))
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

const withParent = (input: unknown, [key, ...path]: Path): unknown => {
  if (!isDictionary(input) || typeof key !== 'string' || typeof path[0] !== 'string') return input
  const copy = { ...input }
  setKey(copy, key, withParent(Object.hasOwn(input, key) ? input[key] : {}, path))
  return copy
}

/** A form has no way to send an empty parent. With one, a missing `db.host` is an issue at that name and not at `db`. */
export const asStruct = (inner: Description): Description => {
  const sources = inner.fields?.map((field) => field.sources[0]) ?? []
  const required = once(() =>
    sources.filter(({ path, description }) => path.length > 1 && !description.inner?.admits('undefined')),
  )
  const optionalGroups = sources.filter(
    ({ path, description }) => !path.length && description.inner?.admits('undefined'),
  )

  /** An inlined optional struct whose fields were all left empty is absent, unless it takes them so. */
  const withoutBlankGroup = (input: unknown, { description }: Source, run: Run): unknown => {
    const { keys } = shapeOf(description).root
    const entries = isDictionary(input) ? Object.entries(input) : []
    const own = entries.filter(([key]) => keys.has(key))
    const isLeftEmpty =
      own.length > 0 &&
      own.every(([, value]) => isBlank(value)) &&
      run.attempt(description, input).value === FAILED
    return isLeftEmpty ? Object.fromEntries(entries.filter(([key]) => !keys.has(key))) : input
  }

  const prepare = (input: unknown, run: Run): unknown =>
    required().reduce(
      (wire, { path }) => withParent(wire, path),
      optionalGroups.reduce((wire, group) => withoutBlankGroup(wire, group, run), input),
    )
  return sources.every(({ path }) => path.length === 1)
    ? inner
    : describe({
        ...inner,
        compileDecode: undefined,
        decode: (input, run) => run.decode(inner, prepare(input, run)),
        mapParts: (change) => asStruct(mapParts(inner, change)),
      })
}
