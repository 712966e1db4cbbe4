// A struct follows the paths of its fields itself, so the objects and arrays along those paths are prepared here.

import type { Path } from '@unmarshal/core'
import {
  type Description,
  describe,
  FAILED,
  isDictionary,
  once,
  type Run,
  setKey,
} from '@unmarshal/core/extend'
import { isIndex, layoutOf } from './layout.ts'
import { toList } from './lists.ts'
import { reach, without } from './overlay.ts'
import { isBlank, keepsEmptyString } from './place.ts'
import { type Dialect, preparing } from './preparing.ts'
import { isIndexed } from './tree.ts'

/** A form has no way to send an empty parent. With one, a missing `db.host` is an issue at that name and not at `db`. */
const withParent = (input: unknown, [key, ...path]: Path): unknown => {
  if (!isDictionary(input) || typeof key !== 'string' || typeof path[0] !== 'string') return input
  const copy = { ...input }
  setKey(copy, key, withParent(Object.hasOwn(input, key) ? input[key] : {}, path))
  return copy
}

/** Where a path has an index, as `tags[0]` does, a single value stands for a list. */
const withLists = (input: unknown, [key, ...path]: Path, dialect: Dialect): unknown => {
  if (key === undefined) return input
  const parent = typeof key === 'number' ? toList(input, dialect) : input
  if (!(isDictionary(parent) || Array.isArray(parent)) || !Object.hasOwn(parent, key)) return parent
  const child = (parent as Record<string | number, unknown>)[key]
  const changed = withLists(child, path, dialect)
  if (changed === child) return parent
  const copy = Array.isArray(parent) ? parent.slice() : { ...parent }
  setKey(copy, key, changed)
  return copy
}

type Sources = NonNullable<Description['fields']>[number]['sources']

/** An empty string counts as absent, so it must not hide a later path of `firstOf`. */
const withoutBlankChoices = (input: unknown, sources: Sources): unknown => {
  const texts = sources.map(({ path }) => {
    const [length, found] = reach(input, path)
    return length === path.length ? found : undefined
  })
  const filled = texts.findIndex((text) => text !== undefined && text !== '')
  return sources
    .slice(0, Math.max(filled, 0))
    .filter(
      ({ path, description }, index) =>
        texts[index] === '' && path.every((key) => typeof key === 'string') && !keepsEmptyString(description),
    )
    .reduce((wire, { path }) => without(wire as Record<string, unknown>, path), input)
}

/** Adapts a struct that has inlined fields, paths or numeric keys. Any other struct needs nothing. */
export const asStruct = (inner: Description, dialect: Dialect): Description => {
  const sources = inner.fields?.map((field) => field.sources[0]) ?? []
  const paths = inner.fields?.flatMap((field) => field.sources.map(({ path }) => path)) ?? []
  const pathsWithIndex = paths.filter((path) => path.some((key) => typeof key === 'number'))
  const numericKeys = new Set(
    paths.map(([key]) => key).filter((key) => typeof key === 'string' && isIndex(key)),
  )
  const choices = inner.fields?.map((field) => field.sources).filter((list) => list.length > 1) ?? []
  const isFlat = sources.every(({ path }) => path.length === 1) && !pathsWithIndex.length
  if (isFlat && !numericKeys.size && !choices.length) return inner

  const required = once(() =>
    sources.filter(({ path, description }) => path.length > 1 && !description.inner?.admits('undefined')),
  )
  const optionalGroups = sources
    .filter(({ path, description }) => !path.length && description.inner?.admits('undefined'))
    .map(({ description }) => ({ description, layout: once(() => layoutOf(description)) }))

  /** An inlined optional struct whose fields were all left empty is absent, unless it accepts them that way. */
  const withoutBlankGroup = (
    input: unknown,
    { description, layout }: (typeof optionalGroups)[number],
    run: Run,
  ): unknown => {
    const { keys } = layout()
    const entries = isDictionary(input) ? Object.entries(input) : []
    const own = entries.filter(([key]) => keys.has(key))
    const isLeftEmpty =
      own.length > 0 &&
      own.every(([, value]) => isBlank(value)) &&
      run.attempt(description, input).value === FAILED
    return isLeftEmpty ? Object.fromEntries(entries.filter(([key]) => !keys.has(key))) : input
  }

  const prepare = (input: unknown, run: Run): unknown => {
    // Where a union also accepts an array, numeric keys arrive as an array's indices.
    const hasOwnKeys = isIndexed(input) && Object.keys(input).every((key) => numericKeys.has(key))
    let wire: unknown = hasOwnKeys ? { ...input } : input
    for (const list of choices) wire = withoutBlankChoices(wire, list)
    for (const path of pathsWithIndex) wire = withLists(wire, path, dialect)
    for (const group of optionalGroups) wire = withoutBlankGroup(wire, group, run)
    for (const { path } of required()) wire = withParent(wire, path)
    return wire
  }

  const convertedKind = inner.admits('array') ? 'string' : numericKeys.size ? 'array' : undefined
  const admits: Description['admits'] = (kind) => (kind === convertedKind ? undefined : inner.admits(kind))
  // This is a wrapper and not a changed struct, because `strict` rebuilds every struct from its fields alone.
  // A tagged union and the checks on some fields still need those fields.
  return describe({
    ...preparing(inner, prepare, admits, (other) => asStruct(other, dialect)),
    fields: inner.fields,
  })
}
