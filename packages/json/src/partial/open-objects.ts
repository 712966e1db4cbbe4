import { type Field, type Path, struct, unknown } from '@unmarshal/core'
import {
  type Description,
  descriptionOf,
  FAILED,
  type Fields,
  isDictionary,
  type Run,
  setKey,
} from '@unmarshal/core/extend'
import { type GrowingDocument, OpenString } from './growing.ts'
import { leniently, type Viewer } from './viewer.ts'

type Dictionary = Record<string, unknown>

/** `read` gives what one key adds to the result, as an object. */
export const showEntries = (
  viewer: Viewer,
  owner: object,
  input: Dictionary,
  read: (key: string) => unknown,
): Dictionary | typeof FAILED => {
  const progress = viewer.kept(owner, input, () => ({ done: {} as Dictionary, next: 0 }))
  const keys = viewer.document.keysOf(input)
  for (; progress.next < keys.length; progress.next++) {
    const key = keys[progress.next]
    const entry = read(key)
    if (entry === FAILED) return FAILED
    const isOpen = viewer.document.isOpen(input[key])
    const target = isOpen ? { ...progress.done } : progress.done
    for (const [name, value] of Object.entries(entry ?? {}))
      if (value !== undefined) setKey(target, name, value)
    if (isOpen) return target
  }
  return { ...progress.done }
}

/** An object that holds one entry of another. */
export const entryOf = (input: Dictionary, key: string): Dictionary => ({ [key]: input[key] })

/** Whether the value at a path has started, or can no longer come. */
const isReached = (document: GrowingDocument, input: unknown, path: Path): boolean => {
  let value = input
  for (const key of path) {
    if (!document.isOpen(value)) return true
    if (value instanceof OpenString) return false
    value = Object.hasOwn(value as object, key) ? (value as Dictionary)[key] : undefined
    if (value === undefined) return false
  }
  return true
}

/** A struct of this one field, which so follows its paths as the whole struct would. */
const readerOf = ({ live }: Viewer, field: Fields[number]): Description => {
  const sources = field.sources.map(({ path, description }) => ({ path, description: live(description) }))
  return descriptionOf(struct({ value: { sources } as unknown as Field }))
}

/** The fields that have started. A default waits for the object's end, as its key may still come. */
export const showStruct = (viewer: Viewer, node: Description, input: unknown, run: Run): unknown => {
  const { fields = [], unknownKeys } = node
  const output: Dictionary = {}
  const others = (owner: object, read: (key: string) => unknown): Dictionary | typeof FAILED => {
    const { except } = viewer.kept(fields, node, () => node.reads?.() ?? {})
    return showEntries(viewer, owner, input as Dictionary, (key) => (except?.has(key) ? {} : read(key)))
  }

  const showField = (field: Fields[number]): unknown => {
    const [first, ...later] = field.sources
    if (field.rest) {
      const rest = viewer.live(field.rest)
      return others(field, (key) => keyed(key, run.decode(rest, (input as Dictionary)[key], key)))
    }
    const reader = viewer.kept(field, node, () => readerOf(viewer, field))
    if (isReached(viewer.document, input, first.path)) return valueIn(run.decode(reader, input))
    // The first path may still come, so what stands at a later one is no fault yet.
    return later.some(({ path }) => isReached(viewer.document, input, path))
      ? valueIn(leniently(reader, input, run))
      : undefined
  }

  for (const field of fields) {
    const value = showField(field)
    if (value === FAILED) return FAILED
    // An inlined struct or a `rest` reads the parent itself, and shows from its first key on.
    const isUnstarted = !field.sources[0].path.length && isDictionary(value) && !Object.keys(value).length
    if (value !== undefined && !isUnstarted) setKey(output, field.name, value)
  }
  if (unknownKeys !== 'keep' || fields.some((field) => field.rest)) return output
  const anything = viewer.live(descriptionOf(unknown))
  const isKept = (key: string): boolean => !fields.some(({ name }) => name === key)
  return {
    ...(others(node, (key) =>
      isKept(key) ? keyed(key, run.decode(anything, (input as Dictionary)[key], key)) : {},
    ) as Dictionary),
    ...output,
  }
}

export const keyed = (key: string, value: unknown): unknown => (value === FAILED ? FAILED : { [key]: value })

const valueIn = (held: unknown): unknown =>
  held === FAILED ? FAILED : (held as Dictionary | undefined)?.value
