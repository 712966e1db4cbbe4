import { isDictionary, timeOf } from '@unmarshal/core/extend'

const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

/** Returns the content of a date, a URL or a typed array. */
const leafTextOf = (value: unknown): string | undefined => {
  if (timeOf(value) !== undefined) return `@${timeOf(value)}`
  if (tagOf(value) === 'URL') return `URL${JSON.stringify(value)}`
  return ArrayBuffer.isView(value) && 'join' in value
    ? `${tagOf(value)}[${(value as Uint8Array).join()}]`
    : undefined
}

/** Returns the members of an object, a `Set` or a `Map`, whose order does not count. */
const entriesOf = (value: unknown): [unknown, unknown][] | undefined => {
  if (isDictionary(value)) return Object.entries(value)
  if (tagOf(value) === 'Set') return [...(value as Set<unknown>)].map((item) => [item, true])
  return tagOf(value) === 'Map' ? [...(value as Map<unknown, unknown>)] : undefined
}

/**
 * Returns a text that is the same for values of the same content, so that a map finds repeats in linear time.
 * Any other object, and one that is cyclic or too deep, gets a number in `identities` and equals only itself.
 */
export const fingerprint = (root: unknown, identities: Map<unknown, number>): string => {
  const open = new Set<unknown>()

  const printMembers = (value: unknown): string | undefined => {
    if (Array.isArray(value)) return `[${value.map(print)}]`
    const members = entriesOf(value)?.map(([key, item]) => `${print(key)}:${print(item)}`)
    return members ? `${tagOf(value)}{${members.sort()}}` : leafTextOf(value)
  }

  const print = (value: unknown): string => {
    if (typeof value === 'string') return JSON.stringify(value)
    if (value == null || /number|bigint|boolean/.test(typeof value)) return `${typeof value}${value}`
    if (!open.has(value) && open.size <= 512) {
      open.add(value)
      const text = printMembers(value)
      open.delete(value)
      if (text !== undefined) return text
    }
    if (!identities.has(value)) identities.set(value, identities.size)
    return `#${identities.get(value)}`
  }

  return print(root)
}
