import type { Emitter } from '../../ground/emitter.ts'
import type { Fields, Source } from '../../ground/field.ts'
import {
  canHold,
  type Dictionary,
  get,
  hasFields,
  isInherited,
  isObject,
  isTellingKey,
} from '../../ground/values.ts'
import type { Layout } from './layout.ts'

interface Step {
  readonly parent: number
  readonly key: string | number
  /** Every object inherits this key, so it counts only as the parent's own. */
  readonly own: boolean
}

/**
 * The values that a struct's paths pass through, numbered so that a shared parent is visited once.
 * 0 is the input, and `steps[n]` leads to the value `n + 1`.
 */
export interface Visits {
  readonly steps: readonly Step[]
  /** By field and source, the numbers of the values along its path. */
  readonly trails: readonly (readonly number[])[][]
  /** By number, the keys that are read from that value. */
  readonly keysOf: readonly (readonly string[])[]
}

export const planVisits = (fields: Fields, { claimed }: Layout): Visits => {
  const steps: Step[] = []
  const known: Record<string, number> = {}
  const keysOf = [[...claimed]]
  const trailOf = ({ path }: Source): number[] => {
    const trail = [0]
    let visit = 0
    for (const key of path) {
      const step = JSON.stringify([visit, key])
      keysOf[visit] ??= []
      if (visit) keysOf[visit].push(`${key}`)
      known[step] ??= steps.push({ parent: visit, key, own: isInherited(key) })
      visit = known[step]
      trail.push(visit)
    }
    return trail
  }
  return { trails: fields.map((field) => field.sources.map(trailOf)), steps, keysOf }
}

/** Whether the value with this number is the container that `key` leads into. */
export const holds = (
  { keysOf }: Visits,
  visit: number,
  value: unknown,
  key: string | number,
): value is Dictionary => (typeof key === 'number' ? Array.isArray(value) : hasFields(value, keysOf[visit]))

/** The visited values, by number. */
export const visitAll = ({ steps }: Visits, input: unknown): unknown[] => {
  const values = new Array(steps.length + 1)
  values[0] = input
  for (let index = 0; index < steps.length; index++) {
    const { parent, key, own } = steps[index]
    const holder = values[parent]
    if (canHold(holder, key)) values[index + 1] = own ? get(holder, key) : holder[key]
  }
  return values
}

export const emitGet = (emit: Emitter, parent: string, key: string | number): string =>
  isInherited(key)
    ? `${emit.constant(get)}(${parent}, ${JSON.stringify(key)})`
    : `${parent}[${JSON.stringify(key)}]`

export const emitCanHold = (parent: string, key: string | number): string =>
  typeof key === 'number'
    ? `Array.isArray(${parent})`
    : `typeof ${parent} === "object" && ${parent} !== null && !Array.isArray(${parent})`

/** The variables of compiled code that hold the visited values, and whether each is the container that its paths need. */
export interface EmittedVisits {
  readonly values: readonly string[]
  readonly held: (visit: number, key: string | number) => string
}

/** Emits all the visits, for an input that is known to be the container that `rootKey` leads into. */
export const emitVisits = (
  emit: Emitter,
  { steps }: Visits,
  input: string,
  rootKey: string | number,
): EmittedVisits => {
  const values = [input]
  // The engine does not see that two tests of one parent are the same, so each is made once.
  const tests: Record<string, string> = { [emitCanHold(input, rootKey)]: 'true' }
  const held = (visit: number, key: string | number): string => {
    const test = emitCanHold(values[visit], key)
    tests[test] ??= emit.variable(test)
    return tests[test]
  }
  for (const { parent, key } of steps)
    values.push(emit.variable(`${held(parent, key)} ? ${emitGet(emit, values[parent], key)} : undefined`))
  return { values, held }
}

/**
 * An expression that is true if each visited object passes `hasFields`. Asking an object for its class is slow where
 * objects vary, so one of the `required` values that was read from it settles that where it can.
 */
export const emitHaveFields = (
  emit: Emitter,
  { steps, keysOf }: Visits,
  { values }: EmittedVisits,
  required: readonly number[],
): string =>
  keysOf
    .flatMap((keys, visit) => {
      const telling = required.find(
        (child) => steps[child - 1]?.parent === visit && isTellingKey(steps[child - 1].key),
      )
      const found = telling && `${values[telling]} !== undefined`
      return `(${found} || !${emit.constant(isMisread)}(${values[visit]}, ${emit.constant(keys)}))`
    })
    .join(' && ')

const isMisread = (value: unknown, keys: readonly string[]): boolean =>
  isObject(value) && !hasFields(value, keys)
