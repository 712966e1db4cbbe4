import { isDictionary, refuseToEncode, show } from '@unmarshal/core/extend'
import { nestsDeeperThan, verbatimTextOf } from '@unmarshal/core/format'
import { isFile } from './tree.ts'

const MAX_DEPTH = 100

/** The text of a single value. */
export const textOf = (value: unknown): string => {
  if (/^(string|number|bigint|boolean)$/.test(typeof value))
    return Object.is(value, -0) ? '-0' : String(value)
  return verbatimTextOf(value) ?? refuseToEncode(`${show(value)} has no form as text`)
}

const isSingle = (value: unknown): boolean => !Array.isArray(value) && !isDictionary(value)

const nameOf = (parent: string | undefined, key: string, isWholeName: (name: string) => boolean): string => {
  if (parent === undefined && (isWholeName(key) || /^[^.[\]]*$/.test(key))) return key
  if (!key || /[[\]]/.test(key)) refuseToEncode(`the key ${show(key)} cannot stand in a form's name`)
  return `${parent ?? ''}[${key}]`
}

/** How the codec will read the names again. */
export interface Naming {
  readonly isWholeName: (name: string) => boolean
  /** Somewhere it takes a value as well as a list, so a list of one must be spelt as one. */
  readonly marksSingleItems: boolean
}

/** Writes a wire value as a form's fields. What is absent or `null` has none. */
export const writeForm = (
  wire: unknown,
  { isWholeName, marksSingleItems }: Naming,
): URLSearchParams | FormData => {
  if (isSingle(wire) && wire != null) refuseToEncode(`a form holds fields, got ${show(wire)}`)
  if (nestsDeeperThan(wire, MAX_DEPTH)) refuseToEncode(`nested more than ${MAX_DEPTH} levels deep, or cyclic`)
  const fields: [string, string | Blob][] = []

  const add = (name: string | undefined, value: unknown): void => {
    if (value == null) return
    if (isSingle(value)) fields.push([name as string, isFile(value) ? value : textOf(value)])
    else if (!Array.isArray(value))
      for (const [key, item] of Object.entries(value)) add(nameOf(name, key, isWholeName), item)
    else if (name === undefined || !value.every(isSingle))
      for (const [index, item] of value.entries()) add(`${name ?? ''}[${index}]`, item ?? '')
    else {
      const isMarked = value.length === 1 && (marksSingleItems || (value[0] ?? '') === '')
      for (const item of value) add(isMarked ? `${name}[]` : name, item ?? '')
    }
  }
  add(undefined, wire)

  if (fields.every(([, value]) => typeof value === 'string')) return new URLSearchParams(fields as string[][])
  const data = new FormData()
  for (const [name, value] of fields) data.append(name, value)
  return data
}
