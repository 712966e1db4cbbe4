// Between a wire value and the environment's variables: `db.maxSize` is `PREFIX_DB_MAX_SIZE`.

import type { Path } from '@unmarshal/core'
import { isDictionary, refuseToEncode, restyle, setKey } from '@unmarshal/core/extend'
import { nestsDeeperThan, type Shape, shapeAt } from '@unmarshal/core/format'
import { textOf } from './write-form.ts'

/** A key as it stands in a variable's name. */
export const segmentOf = (key: string | number): string =>
  restyle(String(key), 'SCREAMING_SNAKE_CASE').replace(/\W/g, '_')

const join = (name: string, segment: string): string => (name ? `${name}_${segment}` : segment)

/** The name of the variable for a place. The keys of a record stand in it as they are. */
export const nameAt = (prefix: string, root: Shape, path: Path): string => {
  let shape: Shape | undefined = root
  return path.reduce<string>((name, key) => {
    const isNamed = typeof key === 'string' && !!shape?.keys.has(key)
    shape = shape && shapeAt(shape, key)
    return join(name, isNamed ? segmentOf(key) : String(key))
  }, prefix)
}

/** Variables by what is left of their names below some place; `''` for the one that names the place itself. */
type Variables = ReadonlyMap<string, string>

const below = (variables: Variables, segment: string): Variables =>
  new Map(
    [...variables].flatMap(([name, value]) =>
      name === segment || name.startsWith(`${segment}_`)
        ? [[name.slice(segment.length + 1), value] as const]
        : [],
    ),
  )

/** The variables by the first segment of their names. */
const grouped = (variables: Iterable<readonly [string, string]>): Map<string, Map<string, string>> => {
  const groups = new Map<string, Map<string, string>>()
  for (const [name, value] of variables) {
    const [first, ...rest] = name.split('_')
    groups.set(first, (groups.get(first) ?? new Map()).set(rest.join('_'), value))
  }
  return groups
}

const hasFields = (shape: Shape | undefined): shape is Shape =>
  !!shape && (shape.keys.size > 0 || !!shape.others)

const MAX_INDEX = 1000

const listOf = (variables: Variables, item: Shape, depth: number): unknown[] | undefined => {
  const list: unknown[] = []
  for (const [index, group] of grouped(variables))
    if (/^(0|[1-9]\d*)$/.test(index) && Number(index) < MAX_INDEX)
      list[Number(index)] = wireOf(group, item, depth)
  return list.length ? list : undefined
}

const objectOf = (
  variables: Variables,
  shape: Shape,
  depth: number,
  takesOthers: boolean,
): object | undefined => {
  const object = {}
  const others = new Map(variables)
  // The longest first, so that DB_MAX_SIZE goes to `dbMaxSize` and not also to what `db` does not know.
  const keys = [...shape.keys].sort(([a], [b]) => segmentOf(b).length - segmentOf(a).length)
  for (const [key, child] of keys) {
    const segment = segmentOf(key)
    const own = below(others, segment)
    const value = own.size ? wireOf(own, child, depth) : undefined
    if (value === undefined) continue
    setKey(object, key, value)
    for (const name of own.keys())
      if (typeof value !== 'string' || !name) others.delete(join(segment, name).replace(/_$/, ''))
  }
  others.delete('')
  if (takesOthers && shape.others?.keys.size)
    for (const [key, group] of grouped(others)) setKey(object, key, wireOf(group, shape.others, depth))
  else if (takesOthers && shape.others) for (const [name, value] of others) setKey(object, name, value)
  return Object.keys(object).length ? object : undefined
}

const wireOf = (variables: Variables, shape: Shape, depth: number): unknown => {
  if (!depth) return variables.get('')
  const parts =
    (hasFields(shape) ? objectOf(variables, shape, depth - 1, true) : undefined) ??
    (shape.items && listOf(variables, shape.items, depth - 1))
  return parts ?? variables.get('')
}

// A name that is nested deeper than this belongs to nothing.
const MAX_DEPTH = 32

/** The wire value that the variables make for a codec of this shape. */
export const readVariables = (all: Variables, prefix: string, root: Shape): unknown => {
  if (!prefix) {
    // Without a prefix, the other variables are other programs', unless the codec is a record and wants them all.
    return objectOf(all, root, MAX_DEPTH, !root.keys.size) ?? {}
  }
  return wireOf(below(all, prefix), root, MAX_DEPTH) ?? {}
}

const isSingle = (value: unknown): boolean => typeof value !== 'object' || value === null

/** The variables for a wire value. What is absent or `null` has none. */
export const writeVariables = (wire: unknown, prefix: string, root: Shape): Record<string, string> => {
  if (nestsDeeperThan(wire, MAX_DEPTH)) refuseToEncode(`nested more than ${MAX_DEPTH} levels deep, or cyclic`)
  const variables = new Map<string, string>()
  const set = (path: Path, text: string): void => {
    const name = nameAt(prefix, root, path)
    if (variables.has(name)) refuseToEncode(`two values are both written as ${name}`)
    variables.set(name, text)
  }
  const add = (path: Path, value: unknown): void => {
    if (value == null) return
    const texts =
      Array.isArray(value) && value.every(isSingle) ? value.map((item) => textOf(item ?? '')) : undefined
    // An item that commas cannot hold apart gets a variable of its own.
    if (texts?.every((text) => text && text === text.trim() && !text.includes(',')))
      set(path, texts.join(','))
    else if (Array.isArray(value))
      for (const [index, item] of value.entries()) add([...path, index], item ?? '')
    else if (isDictionary(value)) for (const [key, item] of Object.entries(value)) add([...path, key], item)
    else set(path, textOf(value))
  }
  add([], wire)
  return Object.fromEntries(variables)
}
