import { LargeKeyMap } from './large-key-map.ts'
import type { Path } from './path.ts'
import { type Dictionary, get } from './values.ts'

/** The first place at which two values differ, and what each holds there. */
export interface Difference {
  readonly path: Path
  readonly left: unknown
  readonly right: unknown
}

interface Pair {
  readonly left: unknown
  readonly right: unknown
  readonly key?: string | number
  readonly parent?: Pair
}

const classNameOf = (value: object): unknown => Object.getPrototypeOf(value)?.constructor?.name ?? 'Object'

/** Whether an object is of a class other than `Object` and `Array`, in any realm. */
export const isInstance = (value: object): boolean => !Array.isArray(value) && classNameOf(value) !== 'Object'

/** Each realm has its own built-in classes, so across realms the name decides. */
const isSameClass = (a: object, b: object): boolean =>
  Object.getPrototypeOf(a) === Object.getPrototypeOf(b) ||
  (a instanceof Object !== b instanceof Object && classNameOf(a) === classNameOf(b))

/** What an instance holds, where its own keys do not show that. `other` gives a Set or a Map its order. */
const contentOf = (value: object, other: object): unknown => {
  const { toJSON, toString: print } = value as { toJSON?: unknown; toString?: unknown }
  if (typeof toJSON === 'function') return toJSON.call(value)
  const tag = (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]
  if (tag === 'ArrayBuffer') return new Uint8Array(value as ArrayBuffer)
  if (tag === 'Set' || tag === 'Map') {
    const own = new LargeKeyMap((value as Map<unknown, unknown>).entries())
    const order = [...(other as Map<unknown, unknown>).keys()]
    const keys = order.length === own.size && order.every((key) => own.has(key)) ? order : [...own.keys()]
    return tag === 'Set' ? keys : keys.map((key) => [key, own.get(key)])
  }
  return typeof print === 'function' && !Object.keys(value).length ? print.call(value) : value
}

const pathTo = (pair: Pair): Path => {
  const keys = []
  for (let at: Pair | undefined = pair; at; at = at.parent) if (at.key !== undefined) keys.push(at.key)
  return keys.reverse()
}

/**
 * Compares two values by content and class. A key that holds `undefined` counts as absent, 0 equals -0, and any
 * two functions are alike. An instance with `toJSON` is compared by that, so that its caches do not count.
 * `known` may give the answer for two objects, which are then not looked into.
 */
export const difference = (
  first: unknown,
  second: unknown,
  known?: (left: object, right: object) => boolean | undefined,
): Difference | undefined => {
  const pending: Pair[] = [{ left: first, right: second }]
  const seen = new Map<object, Set<object>>()

  /** False if the two differ in themselves. Their parts are compared later. */
  const open = (parent: Pair, left: object, right: object): boolean => {
    const answer = known?.(left, right)
    if (answer !== undefined) return answer
    const partners = seen.get(left) ?? new Set()
    if (partners.has(right)) return true
    seen.set(left, partners.add(right))
    if (!isSameClass(left, right)) return false
    const content = isInstance(left) ? contentOf(left, left) : left
    if (content !== left) return pending.push({ left: content, right: contentOf(right, left), parent }) > 0
    const isList = Array.isArray(left)
    if (isList && left.length !== (right as unknown[]).length) return false
    const keys = isList ? left.keys() : new Set([...Object.keys(left), ...Object.keys(right)])
    for (const key of [...keys].reverse()) {
      const pair = { left: get(left as Dictionary, key), right: get(right as Dictionary, key), key, parent }
      if (pair.left !== pair.right) pending.push(pair)
    }
    return true
  }

  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const { left, right } = pair
    if (left === right || Object.is(left, right)) continue
    const isAlike =
      left && right && typeof left === 'object' && typeof right === 'object'
        ? open(pair, left, right)
        : typeof left === 'function' && typeof right === 'function'
    if (!isAlike) return { path: pathTo(pair), left, right }
  }
  return undefined
}

export const equals = (first: unknown, second: unknown): boolean => !difference(first, second)
