// Nests a form's fields by their names.
import type { Path } from '@unmarshal/core'
import { LargeKeyMap, setKey, show } from '@unmarshal/core/extend'
import { tooDeep } from '@unmarshal/core/format'
import { areObjectKeys, isIndex, type Layout, publicPath } from './layout.ts'
import { ITEMS_AND_FIELDS, type Problem } from './problem.ts'

type Key = string | typeof APPEND

/** What `[]` stands for: a further item. */
const APPEND: unique symbol = Symbol('append')

export const isFile = (value: unknown): value is Blob =>
  /^\[object (File|Blob)]$/.test(Object.prototype.toString.call(value))

/** The values of a key that was given more than once. Other arrays have been spelt as such, with brackets. */
const repeated = new WeakSet<object>()

export const isRepeated = (value: unknown): value is unknown[] => repeated.has(value as object)

/** The arrays that indices have made. They may have gaps, and may be meant as records. */
const indexed = new WeakSet<object>()

export const isIndexed = (value: unknown): value is unknown[] => indexed.has(value as object)

export const markIndexed = (list: unknown[]): unknown[] => {
  indexed.add(list)
  return list
}

/** The ceiling for the option `maxDepth`, which keeps the recursion over a tree within the call stack. */
export const MAX_DEPTH = 1000

/** The ceiling for an index, whatever `maxFields` is. */
const MAX_LENGTH = 1e9

/** Whether the codec declares this very name as a key, so that its dots and brackets do not nest. */
export const isWholeName = ({ keys, flatKeys }: Layout, name: string): boolean =>
  keys.has(name) || flatKeys.has(name)

const isRead = (layout: Layout, key: Key): boolean =>
  key === APPEND ||
  !layout.keys.size ||
  layout.keys.has(key) ||
  layout.hasEntries ||
  layout.wantsAllKeys ||
  !!layout.separator ||
  (layout.hasItems && isIndex(key))

/** Splits a name such as `a.b[0][]` into keys, but stops after `limit` of them. Any other name is a single key. */
const splitName = (name: string, limit: number): Key[] => {
  const part = /\[([^[\]]*)]|(?:^|(?!^)\.)([^.[\]]+)/y
  const keys: Key[] = []
  while (part.lastIndex < name.length && keys.length < limit) {
    const match = part.exec(name)
    if (!match) return [name]
    keys.push(match[0] === '[]' ? APPEND : (match[1] ?? match[2]))
  }
  return keys.length ? keys : [name]
}

const keysOf = (name: string, root: Layout, limit: number): Key[] => {
  if (isWholeName(root, name)) return [name]
  const keys = splitName(name, limit)
  if (keys[0] === APPEND || root.keys.has(keys[0])) return keys
  // A declared key that contains dots or brackets can have fields of its own, as in `a.b[c]`.
  const parent = [...root.keys].find((key) => /[.[\]]/.test(key) && name.startsWith(`${key}[`))
  return parent ? [parent, ...splitName(name.slice(parent.length), limit)] : keys
}

/** A node of the tree while that is built. It has values or children, never both. */
interface Branch {
  readonly layout: Layout
  readonly values: unknown[]
  readonly children: LargeKeyMap<string | number, Branch>
  /** One more than its highest index. */
  length: number
  isAppended: boolean
}

const newBranch = (layout: Layout): Branch => ({
  layout,
  values: [],
  children: new LargeKeyMap(),
  length: 0,
  isAppended: false,
})

const toValue = ({ layout, values, children, isAppended }: Branch): unknown => {
  if (values.length > 1) repeated.add(values)
  if (values.length) return values.length === 1 ? values[0] : values
  const keys = [...children.keys()]
  const isList =
    keys.length > 0 &&
    keys.every((key) => typeof key === 'number') &&
    (isAppended || !areObjectKeys(layout, keys))
  const container = isList ? [] : {}
  for (const [key, child] of children.entries()) setKey(container, key, toValue(child))
  return Array.isArray(container) && !isAppended ? markIndexed(container) : container
}

/** Whether a key can only be meant as an array index. */
const isOnlyIndex = (layout: Layout, key: string | number): boolean =>
  layout.hasItems && isIndex(key) && !layout.keys.has(String(key)) && !layout.hasEntries && !layout.isOpaque

/** Whether a branch has an item and would get a field, or the reverse. A struct beside a list in a union would drop the item. */
const mixesItemsAndFields = ({ layout, children }: Branch, key: string | number): boolean => {
  const [first = key] = children.keys()
  return (
    layout.keys.size > 0 &&
    isOnlyIndex(layout, first) !== isOnlyIndex(layout, key) &&
    isIndex(first) !== isIndex(key)
  )
}

/** The limits of the tree, and what the codec reads in it. */
export interface Nesting {
  readonly maxFields: number
  readonly maxDepth: number
  readonly layout: Layout
  /** Whether a message may quote a field's name. */
  readonly showsNames: boolean
}

/** Adds one field to the tree, or returns why it does not fit. */
const addField = (
  root: Branch,
  keys: readonly Key[],
  value: unknown,
  maxFields: number,
): Problem | undefined => {
  const max = Math.min(maxFields, MAX_LENGTH)
  const path: (string | number)[] = []
  const conflict = (message: string): Problem => ({ code: 'conflict', message, path })
  let branch = root
  for (const given of keys) {
    if (branch.values.length) break
    const { layout, children } = branch
    const key =
      given === APPEND ? branch.length : isIndex(given) && Number(given) < max ? Number(given) : given
    if (typeof key === 'string' && isOnlyIndex(layout, key))
      return {
        code: 'too_large',
        message: `the list has an index of ${max} or more (maxFields)`,
        path,
        params: { max },
      }
    if (mixesItemsAndFields(branch, key)) return conflict(ITEMS_AND_FIELDS)
    branch.isAppended ||= given === APPEND
    if (typeof key === 'number') branch.length = Math.max(branch.length, key + 1)
    const child = children.get(key) ?? newBranch(layout.at(key))
    children.set(key, child)
    path.push(key)
    branch = child
  }
  if (branch.children.size || path.length < keys.length)
    return conflict('expected a value or fields below it, got both')
  branch.values.push(value)
  return undefined
}

/** Builds the tree of a form's fields, or returns why there is none. */
export const treeOf = (
  fields: Iterable<readonly [string, unknown]>,
  { maxFields, maxDepth: wantedDepth, layout, showsNames }: Nesting,
): { readonly wire?: unknown; readonly problem?: Problem } => {
  const maxDepth = Math.min(wantedDepth, MAX_DEPTH)
  const root = newBranch(layout)
  const path: Path = []
  let count = 0
  for (const [name, value] of fields) {
    if (++count > maxFields) {
      const message = `the form has more than ${maxFields} fields (maxFields)`
      return { problem: { code: 'too_large', message, path, params: { max: maxFields } } }
    }
    const keys = keysOf(name, layout, maxDepth + 1)
    if (keys.length > maxDepth) {
      const message = `${showsNames ? `the name ${show(name)}` : 'a name'} is ${tooDeep(maxDepth)}`
      return { problem: { code: 'too_deep', message, path, params: { max: maxDepth } } }
    }
    const problem = isRead(layout, keys[0]) ? addField(root, keys, value, maxFields) : undefined
    if (problem) return { problem: { ...problem, path: publicPath(layout, problem.path) } }
  }
  return { wire: toValue(root) }
}
