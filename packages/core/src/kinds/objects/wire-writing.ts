// Puts what a struct's fields encoded to into one wire value.

import type { Path } from '../../ground/path.ts'
import { type Dictionary, get, setKey } from '../../ground/values.ts'

/** The arrays that paths with an index have made. Each stands only for some items, where a list's stands for all. */
const madeByIndex = new WeakSet<object>()

export const isMadeByIndex = (value: unknown): value is unknown[] => madeByIndex.has(value as object)

export const newContainer = (key: string | number): Dictionary => {
  const container = (typeof key === 'number' ? [] : {}) as Dictionary
  if (typeof key === 'number') madeByIndex.add(container)
  return container
}

/** What a field encoded to is never changed: other values may hold it too. */
const copyOf = (container: unknown): Dictionary => {
  const copy = (Array.isArray(container) ? [...container] : { ...(container as object) }) as Dictionary
  if (madeByIndex.has(container as object)) madeByIndex.add(copy)
  return copy
}

/**
 * Finds an array that a field wrote, at any depth, and that is longer in `merged` because another field wrote more
 * items. Returns both lengths.
 */
export const growthOf = (own: unknown, merged: unknown): [own: number, merged: number] | undefined => {
  if (own === merged || typeof own !== 'object' || !own || !merged) return undefined
  if (Array.isArray(own) && Array.isArray(merged) && own.length < merged.length && !madeByIndex.has(own))
    return [own.length, merged.length]
  for (const [key, item] of Object.entries(own)) {
    const growth = growthOf(item, get(merged as Dictionary, key))
    if (growth) return growth
  }
  return undefined
}

const mergeInto = (target: unknown, value: unknown): unknown => {
  if (target == null || value == null) return target ?? value
  const merged = copyOf(target)
  if (Array.isArray(value) && !madeByIndex.has(value)) madeByIndex.delete(merged)
  for (const [key, item] of Object.entries(value)) setKey(merged, key, mergeInto(get(merged, key), item))
  return merged
}

/**
 * Writes a value at a path, merged with what is there, and gives the target or its replacement.
 * With `isShared`, the containers below the target may be some field's own, and are copied.
 */
export const put = (target: unknown, path: Path, value: unknown, isShared: boolean): unknown => {
  const [key, ...tail] = path
  if (key === undefined) return mergeInto(target, value)
  const container = (target ?? newContainer(key)) as Dictionary
  // An array has no gaps in JSON.
  if (Array.isArray(container)) while (container.length < Number(key)) container.push(null)
  const child = get(container, key)
  setKey(container, key, put(isShared && tail.length && child ? copyOf(child) : child, tail, value, isShared))
  return container
}
