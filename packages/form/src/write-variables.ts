import type { Path } from '@unmarshal/core'
import { isDictionary } from '@unmarshal/core/extend'
import { nestsDeeperThan } from '@unmarshal/core/format'
import { type Layout, publicPath } from './layout.ts'
import { MAX_DEPTH } from './read-variables.ts'
import { nameAt } from './variable-names.ts'
import { isSingle, refuse, type Spelling, textOf } from './wire-values.ts'

const fitsBetweenCommas = (text: string): boolean => !!text && text === text.trim() && !text.includes(',')

/** Writes a wire value as variables. An absent value or `null` has no variable. */
export const writeVariables = (
  wire: unknown,
  prefix: string,
  layout: Layout,
  spelling: Spelling,
): Record<string, string> => {
  if (nestsDeeperThan(wire, MAX_DEPTH)) refuse(`nested more than ${MAX_DEPTH} levels deep, or cyclic`)
  const variables = new Map<string, { readonly text: string; readonly isPublic: boolean }>()

  /** Two fields may share a variable, as `db.host` and `dbHost` do, as long as they have the same value. */
  const set = (path: Path, text: string): void => {
    const name = nameAt(prefix, layout, path)
    const isPublic = publicPath(layout, path).length === path.length
    const earlier = variables.get(name)
    if (earlier && earlier.text !== text)
      refuse(
        `two different values are both written as ${isPublic && earlier.isPublic ? name : 'one variable'}`,
      )
    variables.set(name, { text, isPublic })
  }

  const addList = (path: Path, items: readonly unknown[]): void => {
    const mayJoin = items.every(isSingle) && (spelling === 'short' || !items.length)
    const texts = mayJoin ? items.map((item) => textOf(item ?? '')) : undefined
    if (texts?.every(fitsBetweenCommas)) set(path, texts.join(','))
    else for (const [index, item] of items.entries()) add([...path, index], item ?? '')
  }

  const add = (path: Path, value: unknown): void => {
    if (value == null) return
    if (Array.isArray(value)) addList(path, value)
    else if (!isDictionary(value)) set(path, textOf(value))
    else if (spelling === 'explicit' && path.length && !Object.keys(value).length) set(path, '')
    else for (const [key, item] of Object.entries(value)) add([...path, key], item)
  }

  add([], wire)
  return Object.fromEntries([...variables].map(([name, { text }]) => [name, text]))
}
