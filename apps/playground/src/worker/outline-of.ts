import { show } from '@unmarshal/core/extend'
import type { Field, Outline } from '../outline.ts'

const MAX_FIELDS = 120_000
const MAX_TYPES = 4

/** Numbers, dates, hashes, and codes such as `ORD-10234`. */
const ID = /^\d|\d{4}|^[\da-f-]{16,}$/i

/** All the values of one key, merged. */
interface Draft {
  readonly key: string
  /** What `typeof` gives, or `list` or `null`: first for the values, then for their items, and so on. */
  readonly kinds: Set<string>[]
  readonly children: Map<string, Draft>
  example: string
  /** How often the key was there, and how many objects it held. */
  seen: number
  objects: number
}

const draftOf = (key: string): Draft => ({
  key,
  kinds: [],
  children: new Map(),
  example: '',
  seen: 0,
  objects: 0,
})

const stepFor = (key: string): string =>
  /^[\p{L}\d_$-]+$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`

const kindOf = (value: unknown): string => {
  if (value === null) return 'null'
  return Array.isArray(value) ? 'list' : typeof value
}

/** `lists` counts the lists between the key and this value. */
const add = (draft: Draft, given: unknown, lists: number): void => {
  // In a sample, a number such as `10.0` is an object.
  const value = given instanceof Number ? Number(given) : given
  draft.kinds[lists] ??= new Set()
  draft.kinds[lists].add(kindOf(value))
  if (Array.isArray(value)) {
    for (const item of value) add(draft, item, lists + 1)
    return
  }
  if (value === null) return
  if (typeof value !== 'object') {
    draft.example ||= show(value)
    return
  }
  draft.objects++
  for (const [key, inner] of Object.entries(value)) {
    const step = '[*]'.repeat(lists) + stepFor(key)
    const child = draft.children.get(step) ?? draftOf(key)
    draft.children.set(step, child)
    child.seen++
    add(child, inner, 0)
  }
}

const typeOf = ({ kinds }: Draft): string => {
  const named = kinds.flatMap((level, lists) =>
    [...level].flatMap((kind) => {
      if (kind !== 'list') return kind + '[]'.repeat(lists)
      return kinds[lists + 1] ? [] : '[]'.repeat(lists + 1)
    }),
  )
  const nullLast = named.sort((one, other) => Number(one === 'null') - Number(other === 'null'))
  return named.length > MAX_TYPES ? 'mixed' : nullLast.join(' | ')
}

/** A path passes through `null`, so that mixes with anything. */
const isMixed = ({ kinds }: Draft): boolean =>
  kinds.some((level) => level.size - Number(level.has('null')) > 1)

const hasIds = ({ children }: Draft): boolean =>
  children.size > 1 && [...children.values()].every(({ key }) => ID.test(key))

/** Where the root is a list, paths run inside its items. Of too many keys, the deepest are left out. */
export const outlineOf = (value: unknown, maxFields = MAX_FIELDS): Outline => {
  const root = draftOf('')
  for (const item of Array.isArray(value) ? value : [value]) add(root, item, 0)
  const queue = [{ draft: root, step: '', parent: -1 }]
  const fields: Field[] = []
  let isCut = false
  for (const { draft, step, parent } of queue) {
    const first = queue.length
    for (const [step, child] of draft.children)
      if (queue.length > maxFields) isCut = true
      else queue.push({ draft: child, step, parent: fields.length })
    fields.push({
      key: draft.key,
      step,
      parent,
      first,
      count: queue.length - first,
      type: typeOf(draft),
      example: draft.example,
      isOptional: parent >= 0 && draft.seen < queue[parent].draft.objects,
      isMixed: isMixed(draft),
      isBlocked: parent >= 0 && (fields[parent].isMixed || fields[parent].isBlocked),
      hasIds: hasIds(draft),
    })
  }
  return { fields, isCut }
}
