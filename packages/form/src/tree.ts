// Nests a form's fields by their names.
import { type Run, setKey, show } from '@unmarshal/core/extend'
import { tooDeep } from '@unmarshal/core/format'

type Key = string | number | typeof APPEND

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

const NAME = /^(?:[^.[\]]+|\[[^[\]]*])(?:\.[^.[\]]+|\[[^[\]]*])*$/

/** The keys that a name such as `a.b[0][]` stands for. One that is not of that form is a single key. */
const keysOf = (name: string, maxIndex: number): Key[] => {
  if (!NAME.test(name)) return [name]
  return [...name.matchAll(/\[([^\]]*)]|[^.[\]]+/g)].map(([whole, key = whole]) => {
    if (whole === '[]') return APPEND
    return /^(0|[1-9]\d{0,8})$/.test(key) && Number(key) < maxIndex ? Number(key) : key
  })
}

/** A place in the tree while it is built: it has values or further places, never both. */
interface Place {
  readonly values: unknown[]
  readonly below: Map<string | number, Place>
  /** One past its highest index, and whether all its keys are indices. */
  length: number
  isList: boolean
  isAppended: boolean
}

const newPlace = (): Place => ({ values: [], below: new Map(), length: 0, isList: true, isAppended: false })

const toValue = ({ values, below, isList, isAppended }: Place): unknown => {
  if (values.length > 1) repeated.add(values)
  if (values.length) return values.length === 1 ? values[0] : values
  const container = isList && below.size ? [] : {}
  for (const [key, place] of below) setKey(container, key, toValue(place))
  return Array.isArray(container) && !isAppended ? markIndexed(container) : container
}

/** What bounds the tree, and the names that the codec reads as they are. */
export interface Nesting {
  readonly maxFields: number
  readonly maxDepth: number
  readonly isWholeName: (name: string) => boolean
  readonly isRead: (firstKey: string) => boolean
}

/** The tree of a form's fields, or `FAILED` once the reason why there is none is reported. */
export const treeOf = (
  fields: Iterable<readonly [string, unknown]>,
  { maxFields, maxDepth, isWholeName, isRead }: Nesting,
  run: Run,
): unknown => {
  const root = newPlace()
  let count = 0
  for (const [name, value] of fields) {
    if (++count > maxFields)
      return run.report('too_large', `the form has more than ${maxFields} fields (maxFields)`, undefined, {
        params: { max: maxFields },
      })
    // Counting first keeps a name of any length cheap.
    if (!isWholeName(name) && name.split(/[.[]/, maxDepth + 1).length > maxDepth)
      return run.report('too_deep', `the name ${show(name)} is ${tooDeep(maxDepth)}`, undefined, {
        params: { max: maxDepth },
      })
    const keys = isWholeName(name) ? [name] : keysOf(name, maxFields)
    if (typeof keys[0] === 'string' && !isRead(keys[0])) continue
    const path: (string | number)[] = []
    let place = root
    for (const given of keys) {
      if (place.values.length) break
      const key = given === APPEND ? place.length : given
      place.isAppended ||= given === APPEND
      if (typeof key === 'number') place.length = Math.max(place.length, key + 1)
      else place.isList = false
      const next = place.below.get(key) ?? newPlace()
      place.below.set(key, next)
      path.push(key)
      place = next
    }
    const isLeaf = !place.below.size && path.length === keys.length
    if (!isLeaf)
      return run.report('conflict', 'expected a value or fields below it, got both', undefined, { path })
    place.values.push(value)
  }
  return toValue(root)
}
