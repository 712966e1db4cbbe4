import { printable, show } from '@unmarshal/core/extend'

/** A place in a schema. It links to the one above, so that a deep schema needs no long lists. */
export type Spot = { readonly above: Spot; readonly key: string | number } | undefined

export const ROOT: Spot = undefined

export const isRoot = (spot: Spot): boolean => spot === ROOT

export const below = (spot: Spot, ...keys: readonly (string | number)[]): Spot =>
  keys.reduce<Spot>((above, key) => ({ above, key }), spot)

const MAX_SHOWN = 240

const shortened = (text: string): string =>
  printable(text.length > MAX_SHOWN ? `${text.slice(0, MAX_SHOWN / 2)}…${text.slice(-MAX_SHOWN / 2)}` : text)

/** Like `show`, but with room for a whole URI or pattern. */
export const quoted = (text: string): string => shortened(JSON.stringify(text))

/** The place as a JSON Pointer, as a `$ref` would name it. */
export const pointerTo = (spot: Spot): string => {
  const keys = []
  for (let at = spot; at; at = at.above) keys.push(String(at.key).replace(/~/g, '~0').replace(/\//g, '~1'))
  return shortened(['#', ...keys.reverse()].join('/'))
}

export const refuse = (spot: Spot, reason: string): never => {
  throw new TypeError(`${pointerTo(spot)}: ${reason}`)
}

export const malformed = (spot: Spot, expected: string, value: unknown, hint?: string): never => {
  const got = Array.isArray(value) && !value.length ? '[]' : show(value)
  return refuse(spot, `expected ${expected}, got ${got}${hint ? `; ${hint}` : ''}`)
}
