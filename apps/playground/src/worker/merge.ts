import { show } from '@unmarshal/core/extend'
import type { Field, Outline } from '../outline.ts'

const MAX_FIELDS = 120_000
const MAX_TYPES = 4

interface Draft {
  readonly key: string
  readonly types: Set<string>
  readonly children: Map<string, Draft>
  example: string
  /** How often the key was there, and how many objects it held. */
  seen: number
  objects: number
}

const draftOf = (key: string): Draft => ({
  key,
  types: new Set(),
  children: new Map(),
  example: '',
  seen: 0,
  objects: 0,
})

const stepFor = (key: string): string =>
  /^[\p{L}\d_$-]+$/u.test(key) ? `.${key}` : `[${JSON.stringify(key)}]`

/** `lists` counts the lists between the key and this value. */
const add = (draft: Draft, given: unknown, lists: number): void => {
  // In a sample, a number such as `10.0` is an object.
  const value = given instanceof Number ? Number(given) : given
  if (Array.isArray(value)) {
    if (!value.length) draft.types.add('[]')
    for (const item of value) add(draft, item, lists + 1)
    return
  }
  draft.types.add((value === null ? 'null' : typeof value) + '[]'.repeat(lists))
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

const typeOf = ({ types }: Draft): string => {
  const hasItems = [...types].some((type) => /.\[\]$/.test(type))
  const named = [...types].filter((type) => type !== 'null' && !(hasItems && type === '[]'))
  if (types.has('null')) named.push('null')
  return named.length > MAX_TYPES ? 'mixed' : named.join(' | ')
}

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
    })
  }
  return { fields, isCut }
}
