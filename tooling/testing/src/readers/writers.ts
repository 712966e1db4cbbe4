// These write any wire value, also one that fits no codec or that passes a limit.
import * as c from '@unmarshal/core'
import { json } from '@unmarshal/json'
import { yaml } from '@unmarshal/yaml'

export const jsonOf: (wire: unknown) => string = json(c.unknown).encode
export const yamlOf: (wire: unknown) => string = yaml(c.unknown).encode

type Leaf = readonly [path: string[], text: string]

const leavesOf = (wire: unknown, path: string[] = []): Leaf[] =>
  typeof wire === 'object' && wire
    ? Object.entries(wire).flatMap(([key, value]) => leavesOf(value, [...path, key]))
    : [[path, String(wire)]]

export const formOf = (wire: unknown): string =>
  leavesOf(wire)
    .map(([[first = '', ...rest], text]) => `${first}${rest.map((key) => `[${key}]`).join('')}=${text}`)
    .join('&')

/** The name of a field is written in upper case. The tests keep their records under `map`, and those keys stay as they are. */
const variableNameOf = (path: readonly string[]): string => {
  const fieldName = (key: string): string =>
    key
      .replace(/(?<=[a-z])(?=[A-Z])/g, '_')
      .replace(/_+$/, '')
      .toUpperCase()
  return ['APP', ...path.map((key, index) => (path[index - 1] === 'map' ? key : fieldName(key)))].join('_')
}

export const variablesOf = (wire: unknown): Record<string, string> =>
  Object.fromEntries(leavesOf(wire).map(([path, text]) => [variableNameOf(path), text]))
