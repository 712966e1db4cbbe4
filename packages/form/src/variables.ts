// Between a wire value and the environment's variables: `db.maxSize` is `PREFIX_DB_MAX_SIZE`.

import type { Path } from '@unmarshal/core'
import { isDictionary, refuseToEncode, restyle } from '@unmarshal/core/extend'
import { nestsDeeperThan, type Shape, shapeAt } from '@unmarshal/core/format'
import { textOf } from './write-form.ts'

/** A key as it stands in a variable's name. */
export const segmentOf = (key: string | number): string =>
  restyle(String(key), 'SCREAMING_SNAKE_CASE').replace(/\W/g, '_')

export const join = (name: string, segment: string): string => (name ? `${name}_${segment}` : segment)

/** The name of the variable for a place. The keys of a record stand in it as they are. */
export const nameAt = (prefix: string, root: Shape, path: Path): string => {
  let shape: Shape | undefined = root
  return path.reduce<string>((name, key) => {
    const isNamed = typeof key === 'string' && !!shape?.keys.has(key)
    shape = shape && shapeAt(shape, key)
    return join(name, isNamed ? segmentOf(key) : String(key))
  }, prefix)
}

/** A name that is nested deeper than this belongs to nothing. */
export const MAX_DEPTH = 32

const isSingle = (value: unknown): boolean => !Array.isArray(value) && !isDictionary(value)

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
