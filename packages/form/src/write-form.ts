import { show } from '@unmarshal/core/extend'
import { nestsDeeperThan } from '@unmarshal/core/format'
import type { Layout } from './layout.ts'
import { isFile, isWholeName, MAX_DEPTH } from './tree.ts'
import { isSingle, refuse, type Spelling, textOf, typeNameOf } from './wire-values.ts'

const nameOf = (parent: string | undefined, key: string, layout: Layout): string => {
  if (parent === undefined && (isWholeName(layout, key) || /^[^.[\]]*$/.test(key))) return key
  if (!key || /[[\]]/.test(key)) {
    const subject =
      layout.hidesKeys || layout.separator ? 'a key that is empty or has brackets' : `the key ${show(key)}`
    refuse(`${subject} cannot stand in a form's name`)
  }
  return `${parent ?? ''}[${key}]`
}

/** How the fields are named. */
export interface Naming {
  readonly layout: Layout
  readonly spelling: Spelling
  /** The codec accepts a single value as well as a list somewhere, so a list of one item needs brackets. */
  readonly marksSingleItems: boolean
}

/** Writes a wire value as a form's fields. An absent value or `null` has no field. */
export const writeForm = (
  wire: unknown,
  { layout: root, spelling, marksSingleItems }: Naming,
): URLSearchParams | FormData => {
  if (isSingle(wire) && wire != null) refuse(`a form holds fields, got a value of type ${typeNameOf(wire)}`)
  if (nestsDeeperThan(wire, MAX_DEPTH)) refuse(`nested more than ${MAX_DEPTH} levels deep, or cyclic`)
  const fields: [string, string | Blob][] = []

  const addList = (name: string | undefined, items: readonly unknown[], layout: Layout): void => {
    if (name === undefined || spelling === 'explicit' || !items.every(isSingle))
      for (const [index, item] of items.entries())
        add(`${name ?? ''}[${index}]`, item ?? '', layout.at(index))
    else {
      const isMarked = items.length === 1 && (marksSingleItems || (items[0] ?? '') === '')
      for (const item of items) add(isMarked ? `${name}[]` : name, item ?? '', layout)
    }
  }

  const add = (name: string | undefined, value: unknown, layout: Layout): void => {
    if (value == null) return
    if (isSingle(value)) fields.push([name as string, isFile(value) ? value : textOf(value)])
    else if (Array.isArray(value)) addList(name, value, layout)
    else if (spelling === 'explicit' && name !== undefined && !Object.keys(value).length)
      fields.push([name, ''])
    else for (const [key, item] of Object.entries(value)) add(nameOf(name, key, layout), item, layout.at(key))
  }
  add(undefined, wire, root)

  if (fields.every(([, value]) => typeof value === 'string')) return new URLSearchParams(fields as string[][])
  const data = new FormData()
  for (const [name, value] of fields) data.append(name, value)
  return data
}
