// Makes a wire value of the environment, by following the shape of what the codec reads.

import { setKey } from '@unmarshal/core/extend'
import type { Shape } from '@unmarshal/core/format'
import { markIndexed } from './tree.ts'
import { MAX_DEPTH, segmentOf } from './variables.ts'

/** A variable, with what is left of its name below some place: `''` if it names the place itself. */
interface Variable {
  readonly name: string
  readonly rest: string
  readonly value: string
}

export const itemsOf = (text: string): string[] =>
  text.trim() ? text.split(',').map((item) => item.trim()) : []

const below = (variables: readonly Variable[], segment: string): Variable[] =>
  variables
    .filter(({ rest }) => rest === segment || rest.startsWith(`${segment}_`))
    .map((variable) => ({ ...variable, rest: variable.rest.slice(segment.length + 1) }))

/** The variables by the key that `keyOf` finds at the start of each. */
const grouped = (
  variables: readonly Variable[],
  keyOf: (rest: string) => string,
): Map<string, Variable[]> => {
  const groups = new Map<string, Variable[]>()
  for (const variable of variables) {
    const key = keyOf(variable.rest)
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)?.push(...below([variable], key))
  }
  return groups
}

const firstSegment = (rest: string): string => rest.split('_', 1)[0]

const hasParts = (shape: Shape): boolean => shape.keys.size > 0 || !!shape.others || !!shape.items

/** A record's key ends where a field of its value starts: `READ_ONLY` in `READ_ONLY_HOST`. */
const keyBefore = (rest: string, value: Shape): string => {
  if (!value.keys.size) return rest
  const ends = [...value.keys].map(([key, child]) =>
    rest.search(new RegExp(`(?<=.)_${segmentOf(key)}${hasParts(child) ? '(_|$)' : '$'}`)),
  )
  const found = ends.filter((end) => end > 0)
  return found.length ? rest.slice(0, Math.min(...found)) : firstSegment(rest)
}

const INDEX = /^(0|[1-9]\d{0,2})$/

class Reading {
  /** The variables that have found a place. Only the others go to a record, or count as unknown keys. */
  readonly used = new Set<string>()
  takesOthers = false

  wireOf(variables: readonly Variable[], shape: Shape, depth: number): unknown {
    if (!variables.length || depth > MAX_DEPTH) return undefined
    const own = variables.find(({ rest }) => !rest)
    const list = shape.items && this.listOf(variables, shape.items, depth)
    const object = list ? undefined : this.objectOf(variables, shape, depth, this.takesOthers)
    if (object || !own) return object ?? list
    this.used.add(own.name)
    return list ? markIndexed(Object.assign(itemsOf(own.value), list)) : own.value
  }

  objectOf(
    variables: readonly Variable[],
    shape: Shape,
    depth: number,
    takesOthers: boolean,
  ): object | undefined {
    const object = {}
    const add = (key: string, group: readonly Variable[], child: Shape): void => {
      const value = this.wireOf(group, child, depth + 1)
      if (value !== undefined) setKey(object, key, value)
    }
    for (const [key, child] of shape.keys) add(key, below(variables, segmentOf(key)), child)
    const { others } = shape
    if (takesOthers && others) {
      const left = variables.filter(({ name, rest }) => rest && !this.used.has(name))
      for (const [key, group] of grouped(left, (rest) => keyBefore(rest, others))) add(key, group, others)
    }
    return Object.keys(object).length ? object : undefined
  }

  private listOf(variables: readonly Variable[], item: Shape, depth: number): unknown[] | undefined {
    const list: unknown[] = []
    for (const [index, group] of grouped(variables, firstSegment)) {
      const value = INDEX.test(index) ? this.wireOf(group, item, depth + 1) : undefined
      if (value !== undefined) list[Number(index)] = value
    }
    return list.length ? markIndexed(list) : undefined
  }
}

/** The wire value that the variables make for a codec of this shape. */
export const readVariables = (all: ReadonlyMap<string, string>, prefix: string, root: Shape): unknown => {
  const variables = [...all].map(([name, value]) => ({ name, rest: name, value }))
  const reading = new Reading()
  // Without a prefix, the other variables are other programs', unless the codec is a record and wants them all.
  const read = (): unknown =>
    prefix
      ? reading.wireOf(below(variables, prefix), root, 0)
      : reading.objectOf(variables, root, 0, reading.takesOthers && !root.keys.size)
  // The fields take theirs first, so that DB_MAX_SIZE, which is `dbMaxSize`, is not also a key that `db` does not know.
  read()
  reading.takesOthers = true
  return read() ?? {}
}
